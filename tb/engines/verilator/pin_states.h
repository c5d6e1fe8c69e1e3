#pragma once

#include <set>

#include "tb/design/circuit/circuit.h"
#include "tb/design/text/source_text.h"
#include "tb/engines/harness.h"

namespace lcdcheck {

/// What the design says of its pins beyond the two states that Verilator shows.
struct PinStates {
  Pins pulled{};                    ///< A pin with no pull floats.
  PinSet unassigned = 0;            ///< Nothing ever drives these.
  std::set<std::size_t> twinned{};  ///< The signals whose twins show an X.
};

/// `circuit` is that of `text`.
PinStates pin_states_of(const Harness& harness, const Circuit& circuit, const SourceText& text);

}  // namespace lcdcheck
