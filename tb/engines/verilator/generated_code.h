#pragma once

#include <string>

// What can be learnt from the C++ that Verilator writes. That C++ is no promised interface, so
// whatever is not recognised gives the answer that changes nothing.

namespace lcdcheck {

/// Whether Vdesign::eval, once started, does nothing for the model but call the root's eval.
bool has_plain_eval(const std::string& code);

/// Whether it does nothing else that could change a variable. It may mark the model as active for a
/// trace, or leave the order of the root's regions to the library.
bool evaluates_only_the_root(const std::string& code);

}  // namespace lcdcheck
