#pragma once

#include <string>
#include <vector>

// What can be learnt from the C++ that Verilator writes. That C++ is no promised interface, so
// whatever is not recognised gives the answer that changes nothing.

namespace lcdcheck {

/// Whether Vdesign::eval, once started, does nothing for the model but call the root's eval.
bool has_plain_eval(const std::string& code);

/// The root's members that hold the last level of each asynchronous reset.
///
/// In hardware such a reset acts by its level, but Verilog waits for its edge. One that the design
/// makes itself, active from the start and with the clock stopped, would never act. Inverting the
/// last level gives it an edge to the level that it has.
std::vector<std::string> last_reset_levels(const std::string& code);

}  // namespace lcdcheck
