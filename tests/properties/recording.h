#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "models/core/pins.h"

namespace lcdcheck {

/// One event for each timestamp, in order. The first is the state in which the bus is found.
using Recording = std::vector<PinEvent>;

/// The event in which any of `pins` last changed, up to and including event `at`.
inline std::optional<std::size_t> last_change(const Recording& events, PinSet pins,
                                              std::size_t at) {
  for (std::size_t i = at; i > 0; --i) {
    if ((events[i - 1].pins.changes_to(events[i].pins) & pins) != 0) return i;
  }
  return std::nullopt;
}

/// The event in which any of `pins` next changes, from and including event `at`.
inline std::optional<std::size_t> next_change(const Recording& events, PinSet pins,
                                              std::size_t at) {
  for (std::size_t i = at; i < events.size(); ++i) {
    if ((events[i - 1].pins.changes_to(events[i].pins) & pins) != 0) return i;
  }
  return std::nullopt;
}

}  // namespace lcdcheck
