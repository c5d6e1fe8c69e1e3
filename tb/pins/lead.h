#pragma once

#include <map>
#include <string>
#include <vector>

#include "models/profiles/interface.h"
#include "tb/pins/connection.h"
#include "tb/pins/pin_names.h"

namespace lcdcheck {

/// A signal, or a run of numbered ones such as D4 to D7, whose name suggests a pin.
struct Lead {
  PinName name{};
  Bits bits{};
  Signal::Direction port = Signal::Direction::kUnknown;

  /// By its port if it has one, else by its name.
  bool is_input() const {
    return (port == Signal::Direction::kUnknown ? name.direction : port) ==
           Signal::Direction::kInput;
  }
};

/// What one level of the hierarchy holds.
struct LeadScope {
  std::vector<Lead> leads{};
  bool clocked = false;  ///< It has a clock, so it is a design and holds more than the LCD's wires.
};

/// The scopes that have leads to pins of `interface`, by path.
std::map<std::string, LeadScope> gather_leads(const std::vector<Signal>& signals,
                                              const Interface& interface);

}  // namespace lcdcheck
