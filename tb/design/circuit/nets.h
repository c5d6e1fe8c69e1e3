#pragma once

#include "tb/design/circuit/circuit.h"
#include "tb/design/design.h"

namespace lcdcheck {

/// The top's ports, and the nets and arrays in and below it but for those that an edit has added.
Design design_of(const Circuit& circuit);

}  // namespace lcdcheck
