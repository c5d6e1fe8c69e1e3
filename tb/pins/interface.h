#pragma once

#include <vector>

#include "models/core/pins.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// One way to wire a module. kDb0 stands for all of DB, and kCs1 for all of a KS0108's selects.
struct Interface {
  Pin strobe{};
  Pin anchor{};  ///< The pin with the most telling name, by which a bus is found.
  PinSet required = 0;
  PinSet optional = 0;
  int selects = 0;                  ///< How many of CS1 to CS3 there are.
  bool selects_active_low = false;  ///< As far as their names would say.

  PinSet pins() const { return required | optional; }
  bool has(Pin pin) const { return (pins() & set_of(pin)) != 0; }
  bool is_active_low(Pin pin) const;
};

/// The interfaces of a module. Only an ST7920 has a second, the serial one.
std::vector<Interface> interfaces_of(const Profile& profile);

/// The members of `set`, in the order in which people list them: controls first, then DB.
std::vector<Pin> pins_in(PinSet set);

}  // namespace lcdcheck
