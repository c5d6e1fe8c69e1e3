#pragma once

#include <string>

namespace lcdcheck {

/// `verilog` with 0 for the Z in each "<= 8'bz;", and all else in its place. --bbox-unsup does the
/// same, but not where Verilator has already merged the two arms of an if.
std::string without_registered_z(std::string verilog);

}  // namespace lcdcheck
