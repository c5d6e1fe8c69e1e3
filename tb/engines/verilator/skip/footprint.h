#pragma once

#include <cstddef>
#include <optional>
#include <set>

#include "tb/engines/verilator/skip/code/program.h"

namespace lcdcheck::skip {

/// What the two ways of a choice touch, whichever way the choices within them go.
struct Footprint {
  std::set<std::size_t> written;  ///< Slots.
  /// The slots on whose earlier values the outcome can depend. One that is not always written is
  /// among them.
  std::set<std::size_t> read;
  std::set<std::size_t> arrays;  ///< Those that are read at an index that is not constant.
};

/// None if a way can loop, jump, write at an index that is not constant, or reach a kUnknown.
std::optional<Footprint> footprint_of(const Node& choice);

}  // namespace lcdcheck::skip
