#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "models/core/pins.h"

namespace lcdcheck {

/// What each pin has done, for a module that was given nothing to show.
class PinHistory {
 public:
  void on_event(PinEvent event);

  /// "E stayed low; RS changed 4 times; /RST rose at 2 ms". DB is told as one.
  std::string told(PinSet pins) const;

 private:
  std::string course_of(Pin pin) const;
  std::string course_of_db(PinSet pins) const;

  bool begun_ = false;
  Pins pins_;
  PinSet moved_ = 0;
  // DB is left out of these.
  std::array<std::uint64_t, kPinCount> changes_{};
  std::array<Time, kPinCount> last_change_{};
};

}  // namespace lcdcheck
