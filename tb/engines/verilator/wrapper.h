#pragma once

#include <set>
#include <string>

#include "tb/engines/verilator/pin_states.h"

namespace lcdcheck {

inline constexpr const char* kWrapperModule = "lcdcheck_top";

/// The Verilog around the user's top module. It gives every design the same few ports, those of
/// a DesignLink, and resolves an inout data bus, which C++ cannot do at a model's boundary.
struct Wrapper {
  std::string verilog{};
  std::string glue{};  ///< The definitions that runtime/loop.h needs in order to reach its ports.
  /// Whether the design shows when it drives DB. If not, it is taken to let go for each read.
  bool shows_drive = true;
  PinStates states{};
};

/// `parameters` are those that -G sets. Throws Error.
Wrapper wrapper_for(const Harness& harness, const std::set<std::string>& parameters,
                    const PinStates& states);

}  // namespace lcdcheck
