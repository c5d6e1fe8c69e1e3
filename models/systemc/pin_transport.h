#pragma once

#include <cstdint>
#include <systemc>

#include "models/core/pins.h"

namespace lcdcheck {

/// What a two-state master reads of a module.
struct Readback {
  std::uint8_t db = 0xFF;  ///< As BusTap::two_state() has it, but for a pin that is pulled down.
  bool pulls_sda = false;

  friend bool operator!=(Readback a, Readback b) {
    return a.db != b.db || a.pulls_sda != b.pulls_sda;
  }
};

/// A module's pins for a master that runs ahead of the kernel, in the manner of TLM's temporal
/// decoupling: each call bears its own time.
class PinTransport : public virtual sc_core::sc_interface {
 public:
  struct Reply {
    Readback reading{};
    bool is_settled = true;      ///< If not, the timestamp needs another delta cycle.
    Time until = Time::never();  ///< When to call again, even if no pin changes.
  };

  /// One delta cycle, in which the master has `pins` on the bus. As with signals, the reading is
  /// that of the cycle's start: the module's answer to `pins` shows in the next.
  virtual Reply transport(Time now, Pins pins) = 0;
};

}  // namespace lcdcheck
