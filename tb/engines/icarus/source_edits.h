#pragma once

#include <set>
#include <string>

namespace lcdcheck {

inline constexpr const char* kHarnessModule = "lcdcheck_harness";

/// How a design's own code passes time.
struct TimeUse {
  bool delays = false;  ///< With #.
  bool waits = false;   ///< For an event, in the middle of a process.
};

/// Of the `modules` in preprocessed Verilog.
TimeUse time_use_of(const std::string& verilog, const std::set<std::string>& modules);

/// Preprocessed Verilog as `run` simulates it in Icarus, with every line in its place:
///  - without its # delays, unless it is to `keep_delays`;
///  - $finish, $stop, $error, $fatal, $readmem and a failed assertion go through lcdcheck, and
///    $dumpvars is ignored;
///  - each combinational block runs at time 0.
std::string edited_for_icarus(const std::string& verilog, bool keep_delays);

}  // namespace lcdcheck
