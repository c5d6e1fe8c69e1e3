#pragma once

#include <memory>
#include <utility>

#include "models/bus/bus.h"

namespace lcdcheck {

/// An HD44780's bus behind a backpack, whose outputs are high or unknown until the first write.
///
/// An E that is found so is no strobe, and its fall latches nothing. But if a write leaves it high
/// with R/W low, the master means a strobe, and that begins there.
class BusBehind final : public Bus {
 public:
  explicit BusBehind(std::unique_ptr<Bus> bus) : bus_(std::move(bus)) {}

  void begin(Pins pins) override {
    unwritten_ = (pins.high | pins.indeterminate) & kEnablePins;
    bus_->begin(heard(pins));
  }

  void apply(Time now, Pins before, Pins after) override {
    if ((before.changes_to(after) & ~kBackpackLines) == 0) return;
    Pins found = heard(before);
    // Nothing tells when an unknown output took its level, so no setup is timed from that.
    found.copy(before.unknown() & ~kEnablePins, after);
    unwritten_ &= after.is_high(Pin::kRw) ? after.high : after.indeterminate;
    bus_->apply(now, found, heard(after));
  }

  ReadRequest read_with(Pins pins) const override { return bus_->read_with(heard(pins)); }
  bool in_transfer() const override { return bus_->in_transfer(); }

 private:
  Pins heard(Pins pins) const {
    pins.copy(unwritten_, {0, 0});
    return pins;
  }

  std::unique_ptr<Bus> bus_;
  PinSet unwritten_ = 0;  ///< The enables that are still as they were found.
};

}  // namespace lcdcheck
