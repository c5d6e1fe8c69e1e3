#pragma once

#include <string>

namespace lcdcheck {

/// The value of an environment variable. Empty if it is not set.
std::string environment(const char* name);

}  // namespace lcdcheck
