#pragma once

#include <string>

namespace lcdcheck {

/// Whether the future of a program for vvp follows from its inputs and from the variables and nets
/// that VPI shows. It does not with a delay, the time, a random number, a file, or a process that
/// waits anywhere but at its head. The harness's own processes are left out.
bool has_only_visible_state(const std::string& program);

}  // namespace lcdcheck
