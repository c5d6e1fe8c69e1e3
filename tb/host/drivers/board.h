#pragma once

#include "lcdcheck/time.h"
#include "models/core/bus_table.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// The data wires between master and module.
enum class Link { kEightBit, kFourBit, kSerial };

/// What firmware knows about its hardware.
struct Board {
  Profile profile{};
  Frequency clock = 1_Hz;  ///< The master's.
  Link link = Link::kEightBit;
  bool write_only = false;  ///< R/W is tied low, or /RD high.
  Time skew{};              ///< The most by which one wire may lag another.
  Time powered_for{};       ///< How long the module has had power when the firmware starts.

  const BusInfo& bus() const {
    return link == Link::kSerial ? info_of(BusKind::kSerial) : usual_bus_of(profile.chip);
  }
  bool can_read() const { return !write_only && bus().read.has_value(); }
};

}  // namespace lcdcheck
