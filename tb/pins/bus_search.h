#pragma once

#include <string>
#include <vector>

#include "tb/pins/named_bus.h"

namespace lcdcheck {

/// The one LCD bus among some signals.
struct FoundBus {
  NamedBus bus{};
  std::vector<Twins> twins{};
};

/// Finds the pins that `requests` leave open. Throws Error if there is no bus, if there are two,
/// or if a pin is in doubt.
FoundBus find_bus(const std::vector<Signal>& signals, const Requests& requests,
                  const std::string& origin);

}  // namespace lcdcheck
