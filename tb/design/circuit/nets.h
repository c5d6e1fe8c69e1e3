#pragma once

#include <vector>

#include "tb/design/circuit/circuit.h"
#include "tb/design/design.h"

namespace lcdcheck {

/// The nets of the top and of all its instances, without those that an edit has added.
std::vector<Net> nets_of(const Circuit& circuit);

}  // namespace lcdcheck
