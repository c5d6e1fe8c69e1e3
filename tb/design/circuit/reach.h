#pragma once

#include <set>
#include <string>

#include "tb/design/circuit/circuit.h"

namespace lcdcheck {

/// The variables whose values matter to nothing: not to `ends`, and not to anything that the design
/// does besides assigning variables, such as printing, stopping or never settling. No
/// statement that assigns one of them does anything that matters.
///
/// Whatever is not understood matters. So does each variable and function that has one of
/// `far_names`, by which it may be reached from another scope. The statements of a clocked block
/// are told apart, and so are the words of an array and the bits of a vector.
Variables out_of_reach(const Circuit& circuit, const Variables& ends,
                       const std::set<std::string>& far_names);

}  // namespace lcdcheck
