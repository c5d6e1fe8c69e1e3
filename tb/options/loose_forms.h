#pragma once

#include <string>
#include <vector>

// What people type that has only one reading.

namespace lcdcheck {

/// Reads `help run` as `run --help`, and `version`, `-v` and `-V` as `--version`.
std::vector<std::string> with_flags_for_help(std::vector<std::string> arguments);

/// Reads `-o` as `--out`, and joins each unit to its number, as in `--for 10 ms`.
std::vector<std::string> in_usual_form(const std::vector<std::string>& arguments);

}  // namespace lcdcheck
