#pragma once

#include "models/bus/bus.h"
#include "models/bus/serial/serial_framer.h"
#include "models/bus/stopwatch.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// The ST7920's write-only serial bus. SID is latched when SCLK rises while CS is high.
class SerialBus final : public Bus {
 public:
  SerialBus(const Profile& profile, bool joined_late, BusTarget& target, Ledger& ledger);

  void begin(Pins pins) override { clock_ = pins[Pin::kSclk]; }
  void apply(Time now, Pins before, Pins after) override;
  ReadRequest read_with(Pins /*pins*/) const override { return {}; }
  bool in_transfer() const override { return framer_.in_transfer(); }
  void reset() override { framer_.reset(); }

 private:
  void follow_clock(Time now, Pins before, Pins after);
  void select_changed(Time now, Pins before, Pins after);
  void clock_rose(Time now, Pins pins);
  void clock_fell(Time now);
  void clock_rose_unselected(Time now, Pins pins);

  const Profile& profile_;
  BusTarget& target_;
  Ledger& ledger_;
  SerialFramer framer_;

  Level clock_ = Level::kUnknown;  ///< SCLK's last level. X leaves it as it was.
  bool own_pulse_ = false;         ///< SCLK's last rise latched a bit.
  int idle_clocks_ = 0;  ///< Rises of SCLK since CS changed, up to the one that is reported.
  Mark select_rise_;
  Mark rise_;
  Mark fall_;
  Mark data_change_;
  Hold select_hold_;
  Hold data_hold_;
};

}  // namespace lcdcheck
