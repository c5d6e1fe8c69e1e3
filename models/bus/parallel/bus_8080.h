#pragma once

#include "models/bus/bus.h"
#include "models/bus/stopwatch.h"
#include "models/bus/strobe_line.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// The T6963C's bus, on which a strobe is the overlap of /CE with /WR or /RD.
class Bus8080 final : public Bus {
 public:
  Bus8080(const Profile& profile, BusTarget& target, Ledger& ledger);

  void begin(Pins pins) override;
  void apply(Time now, Pins before, Pins after) override;
  ReadRequest read_with(Pins pins) const override;
  bool in_transfer() const override { return write_.line.active() || read_.line.active(); }

 private:
  /// The write strobe or the read strobe.
  struct Overlap {
    PinSet pins;
    StrobeLine line{};
    StrobeLine own_pulse{};  ///< Of /WR or /RD, whatever /CE does.
    Time start{};
    PinSet begun_by = 0;  ///< The pins whose fall began it.
  };

  /// Whether the strobe ended.
  bool follow(Overlap& strobe, Time now, Pins before, Pins after);
  void time_chip_enable(Time now, Pins after);
  void write_ended(Time now, PinSet changed, Pins pins);
  void read_ended(Time now, PinSet changed, Pins pins);
  void time_width(Rule rule, Figure figure, const Overlap& strobe, Time now, PinSet changed);
  void latch(const Overlap& strobe, Time now, Pins pins, bool read);
  void check_overlap(Time now, Pins after);

  const Profile& profile_;
  BusTarget& target_;
  Ledger& ledger_;

  Overlap write_{set_of(Pin::kCeN, Pin::kWrN)};
  Overlap read_{set_of(Pin::kCeN, Pin::kRdN)};
  StrobeLine chip_enable_;
  Time chip_enable_fall_;
  bool overlapped_ = false;  ///< This read met a write, and so is no read.

  Mark command_change_;
  Mark data_change_;
  Hold command_hold_;
  Hold data_hold_;
};

}  // namespace lcdcheck
