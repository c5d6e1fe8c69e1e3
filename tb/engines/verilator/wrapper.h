#pragma once

#include <set>
#include <string>

#include "tb/engines/verilator/idle_pins.h"

namespace lcdcheck {

inline constexpr const char* kWrapperModule = "lcdcheck_top";

/// The Verilog around the user's top module. It gives every design the same few ports, those of
/// a DesignLink, and resolves an inout data bus, which C++ cannot do at a model's boundary.
struct Wrapper {
  std::string verilog{};
  std::string glue{};  ///< The definitions that runtime/loop.h needs in order to reach its ports.
  /// Whether the design shows when it drives DB. If not, it is taken to let go for each read.
  bool shows_drive = true;
  IdlePins idle{};
};

/// `parameters` are those that -G sets. Throws Error.
Wrapper wrapper_for(const Harness& harness, const std::set<std::string>& parameters, IdlePins idle);

/// "#(...)" with `pattern` for each of the `parameters`, or nothing if there are none.
std::string for_parameters(const std::set<std::string>& parameters, std::string_view pattern);

/// A parameter with no type takes that of its value, so -G means what it would to the design.
inline constexpr std::string_view kDeclareParameter = "parameter {0} = 0";
inline constexpr std::string_view kPassParameter = ".{0}({0})";

}  // namespace lcdcheck
