#include "models/bus/serial/serial_bus.h"

#include <utility>

namespace lcdcheck {
namespace {

constexpr PinSet kData = set_of(Pin::kSid);
constexpr PinSet kSelect = set_of(Pin::kCs);

// One rise is a master moving SCLK to its idle level.
constexpr int kIdleClocksOfNote = 2;

}  // namespace

SerialBus::SerialBus(const Profile& profile, bool joined_late, BusTarget& target, Ledger& ledger)
    : profile_(profile),
      target_(target),
      ledger_(ledger),
      framer_(ledger, joined_late),
      select_hold_(Rule::kTcsh, profile[Figure::kTcsh]),
      data_hold_(Rule::kTsdh, profile[Figure::kTsdh]) {}

void SerialBus::apply(Time now, Pins before, Pins after) {
  const PinSet changed = before.changes_to(after);

  // In this order, a clock edge that comes with an edge of CS counts, with a setup or hold of 0.
  if (after.is_high(Pin::kCs) && !before.is_high(Pin::kCs)) select_rise_.set(now);
  if ((changed & set_of(Pin::kSclk)) != 0) follow_clock(now, before, after);
  data_hold_.on_change(ledger_, now, changed);
  select_hold_.on_change(ledger_, now, after.is_high(Pin::kCs) ? 0 : kSelect);
  if ((changed & kData) != 0) data_change_.set(now);
  if ((changed & kSelect) != 0) select_changed(now, before, after);
}

void SerialBus::follow_clock(Time now, Pins before, Pins after) {
  const Level to = after[Pin::kSclk];
  if (to == Level::kUnknown || to == clock_) return;
  const Level from = std::exchange(clock_, to);
  const bool selected = before.is_high(Pin::kCs) || after.is_high(Pin::kCs);

  if (to == Level::kHigh) {
    // SCLK may idle high, so pins that leave X or Z together are only coming out of reset.
    const bool waking = from != Level::kLow && (before.indeterminate & (kData | kSelect)) != 0;
    own_pulse_ = selected && !waking;
    if (own_pulse_) {
      clock_rose(now, before);
      return;
    }
    if (!selected) clock_rose_unselected(now, before);
  } else if (to == Level::kLow && from == Level::kHigh && (selected || own_pulse_)) {
    clock_fell(now);
    return;
  }
  // What is not this module's edge begins no interval.
  rise_.clear();
  fall_.clear();
}

void SerialBus::select_changed(Time now, Pins before, Pins after) {
  if (before.is_high(Pin::kCs)) framer_.deselect(now);
  if (after.is_high(Pin::kCs) && idle_clocks_ < kIdleClocksOfNote) ledger_.pass(Rule::kIdleClock);
  idle_clocks_ = 0;
}

void SerialBus::clock_rose(Time now, Pins pins) {
  select_rise_.measure(ledger_, Rule::kTcss, now, profile_[Figure::kTcss]);
  select_rise_.clear();
  fall_.measure(ledger_, Rule::kTslw, now, profile_[Figure::kTslw]);
  data_change_.measure(ledger_, Rule::kTsds, now, profile_[Figure::kTsds]);
  const bool ignored = (pins.indeterminate & kData) != 0 && framer_.next_bit_is_ignored(target_);
  require_known(ledger_, now, pins, ignored ? 0 : kData);
  rise_.set(now);
  select_hold_.start(now, kSelect);
  data_hold_.start(now, kData);
  if (const auto byte = framer_.push(now, pins.is_high(Pin::kSid))) target_.latch(*byte);
}

void SerialBus::clock_fell(Time now) {
  rise_.measure(ledger_, Rule::kTshw, now, profile_[Figure::kTshw]);
  fall_.measure(ledger_, Rule::kTscyc, now, profile_[Figure::kTscyc]);
  fall_.set(now);
}

void SerialBus::clock_rose_unselected(Time now, Pins pins) {
  if (idle_clocks_ == kIdleClocksOfNote || ++idle_clocks_ < kIdleClocksOfNote) return;
  if (!pins.is_low(Pin::kCs)) {
    require_known(ledger_, now, pins, set_of(Pin::kCs));
    return;
  }
  ledger_.require(Rule::kIdleClock, false, now, [] {
    return Complaint{"SCLK ran while CS was low",
                     "CS is active high; if the clock was for another device, gate it with CS"};
  });
}

}  // namespace lcdcheck
