#pragma once

#include "models/bus/bus.h"
#include "models/bus/serial_framer.h"
#include "models/bus/stopwatch.h"
#include "models/bus/strobe_line.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// The ST7920's write-only serial bus. SID is latched when SCLK rises while CS is high.
class SerialBus final : public Bus {
 public:
  SerialBus(const Profile& profile, bool joined_late, BusTarget& target, Ledger& ledger);

  void begin(Pins pins) override { clock_.begin(pins[Pin::kSclk]); }
  void apply(Time now, Pins before, Pins after) override;
  std::optional<ReadRequest> read_with(Pins /*pins*/) const override { return std::nullopt; }
  bool in_transfer() const override { return framer_.in_transfer(); }
  void reset() override { framer_.reset(); }

 private:
  void select_rose(Time now);
  void select_fell(Time now);
  void clock_rose(Time now, Pins pins);
  void clock_fell(Time now);
  void clock_rose_unselected(Time now, Pins pins);

  const Profile& profile_;
  BusTarget& target_;
  Ledger& ledger_;
  SerialFramer framer_;

  StrobeLine clock_;
  int idle_clocks_ = 0;  ///< Rises of SCLK since CS fell, up to the one that is reported.
  Mark select_rise_;
  Mark rise_;
  Mark fall_;
  Mark data_change_;
  Hold data_hold_;
};

}  // namespace lcdcheck
