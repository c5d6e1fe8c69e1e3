#pragma once

#include <lcd_master.h>

#include <string>
#include <vector>

#include "models/core/bus_table.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// The reference master, and how a module is wired to it.
struct Board {
  Profile profile{};
  Frequency clock = 1_Hz;  ///< The master's.
  lcd_master_link link = LCD_MASTER_8_BIT;
  bool write_only = false;  ///< R/W is tied low, or /RD high.
  Time skew{};              ///< The most by which one wire may lag another.
  Time powered_for{};       ///< How long the module has had power when the firmware starts.

  const BusInfo& bus() const {
    return link == LCD_MASTER_SERIAL ? info_of(BusKind::kSerial) : usual_bus_of(profile.chip);
  }
  bool can_read() const { return !write_only && bus().read.has_value(); }

  /// The port of the master that each control pin is on.
  std::vector<std::pair<Pin, std::string>> control_pins() const;

  /// What the driver needs to know of the profile. Throws Error for one that it cannot serve.
  lcd_master_module module() const;
};

}  // namespace lcdcheck
