#pragma once

#include <set>
#include <string>

#include "tb/engines/harness.h"

namespace lcdcheck {

inline constexpr const char* kWrapperModule = "lcdcheck_top";

/// The Verilog around the user's top module. It gives every design the same few ports, those of
/// a DesignLink, and resolves an inout data bus, which C++ cannot do at a model's boundary.
struct Wrapper {
  const Harness& harness;
  std::set<std::string> parameters{};  ///< Those that -G sets.
  bool sees_z = true;                  ///< False when a Z in a variable is taken as 0.

  /// Whether the design shows when it drives DB. If not, it is taken to let go for each read.
  bool shows_drive() const;
};

std::string verilog_of(const Wrapper& wrapper);

/// The definitions that runtime/loop.h needs in order to reach the wrapper's ports.
std::string glue_of(const Wrapper& wrapper);

}  // namespace lcdcheck
