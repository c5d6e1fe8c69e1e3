#pragma once

#include <string>

namespace lcdcheck {

/// `verilog` with 0 for each Z in a literal that a variable is given, and all else in its place.
/// A net, a parameter, a comparison and a `casez` pattern keep theirs.
std::string without_z_in_variables(std::string verilog);

}  // namespace lcdcheck
