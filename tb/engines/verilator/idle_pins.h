#pragma once

#include "tb/design/circuit/circuit.h"
#include "tb/design/text/source_text.h"
#include "tb/engines/harness.h"

namespace lcdcheck {

/// What the pins are when the design does not drive them, which Verilator does not show.
struct IdlePins {
  Pins pulled{};          ///< A pin with no pull floats.
  PinSet unassigned = 0;  ///< Nothing ever drives these.
};

/// `circuit` is that of `text`.
IdlePins idle_pins_of(const Harness& harness, const Circuit& circuit, const SourceText& text);

}  // namespace lcdcheck
