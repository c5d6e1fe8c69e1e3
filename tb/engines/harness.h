#pragma once

#include <string>
#include <vector>

#include "tb/design/design.h"
#include "tb/pins/pin_map.h"
#include "tb/rig/stimulus.h"

namespace lcdcheck {

/// All that is wired to a design: the module's pins, and what drives its inputs.
struct Harness {
  Design design{};
  Stimulus stimulus{};
  PinMap pins{};

  /// What `pin` is wired to.
  const Signal& signal_of(const PinSource& pin) const { return design.top.ports[pin.signal]; }

  bool has_enable() const;
  bool has_input() const;
};

inline bool is_wired_to_signal(const PinSource& pin) {
  return pin.kind == PinSource::Kind::kSignal;
}

// For the Verilog that an engine writes around a design.

/// Any name is safe as an escaped identifier, a keyword too.
std::string escaped(const std::string& name);

/// `bits` has the least significant first.
std::string concatenation(const std::vector<std::string>& bits);

/// The level of `pin`, where signal N is on a wire [WIDTH-1:0] called port_N.
std::string level_of(const PinSource& pin);

/// Whether the master has asked for a read, in the same terms.
std::string reading(const PinMap& pins);

/// The terms that, ORed, are what the wires clock_N and input_N put on the top's `port`.
std::vector<std::string> stimulus_terms(const Stimulus& stimulus, std::size_t port, int width);

}  // namespace lcdcheck
