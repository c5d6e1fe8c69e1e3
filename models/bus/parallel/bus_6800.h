#pragma once

#include "models/bus/bus.h"
#include "models/bus/stopwatch.h"
#include "models/bus/strobe_line.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// The E-strobed bus of the HD44780, the ST7920 and the KS0108.
class Bus6800 final : public Bus {
 public:
  /// With Pin::kE2 as `strobe`, it leads to the second chip.
  Bus6800(const Profile& profile, Wiring wiring, BusTarget& target, Ledger& ledger,
          Pin strobe = Pin::kE);

  void begin(Pins pins) override;
  void apply(Time now, Pins before, Pins after) override;
  ReadRequest read_with(Pins pins) const override;
  bool in_transfer() const override { return enable_.active() && chips_ != 0; }

 private:
  std::uint8_t chips_selected_by(Pins pins) const;
  void time_slope(Time now, Pins before, Pins after);
  void note_changes(Time now, PinSet changed);
  void enable_rose(Time now, Pins pins);
  void enable_fell(Time now, Pins pins);
  void address_moved(Time now, PinSet moved, Pins pins);
  void time_strobe(Time now, bool read);
  PinSet data_pins_of(Strobe& strobe, Pins pins) const;

  const Profile& profile_;
  const Wiring wiring_;
  BusTarget& target_;
  Ledger& ledger_;
  const Pin strobe_;
  const bool cycle_from_fall_;
  const PinSet select_pins_;

  StrobeLine enable_;
  Time rise_;
  std::uint8_t chips_ = 0;  ///< The last chips that were selected during this strobe.
  bool address_moved_ = false;

  Mark cycle_start_;
  Mark fall_;
  Mark slope_start_;
  Mark address_change_;
  Mark select_change_;
  Mark high_nibble_change_;
  Mark low_nibble_change_;
  Hold address_hold_;
  Hold data_hold_;
};

}  // namespace lcdcheck
