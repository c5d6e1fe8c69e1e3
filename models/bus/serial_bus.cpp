#include "models/bus/serial_bus.h"

namespace lcdcheck {
namespace {

constexpr PinSet kData = set_of(Pin::kSid);

// One rise is a master moving SCLK to its idle level.
constexpr int kIdleClocksOfNote = 2;

}  // namespace

SerialBus::SerialBus(const Profile& profile, bool joined_late, BusTarget& target, Ledger& ledger)
    : profile_(profile),
      target_(target),
      ledger_(ledger),
      framer_(ledger, joined_late),
      data_hold_(Rule::kTsdh, profile[Figure::kTsdh]) {}

void SerialBus::apply(Time now, Pins before, Pins after) {
  const bool was_selected = before.is_high(Pin::kCs);
  const bool is_selected = after.is_high(Pin::kCs);
  const PinSet changed = before.changes_to(after);
  const bool rose = clock_.step(after[Pin::kSclk]) == StrobeLine::Edge::kLeading;
  const bool fell = (changed & set_of(Pin::kSclk)) != 0 && after.is_low(Pin::kSclk) &&
                    before[Pin::kSclk] != Level::kFloating;

  // In this order, a clock edge that comes with an edge of CS counts, with a setup or hold of 0.
  if (is_selected && !was_selected) select_rose(now);
  if (was_selected || is_selected) {
    if (rose) clock_rose(now, before);
    if (fell) clock_fell(now);
  } else if (rose) {
    clock_rose_unselected(now, before);
  }
  data_hold_.on_change(ledger_, now, changed);
  if ((changed & kData) != 0) data_change_.set(now);
  if (was_selected && !is_selected) select_fell(now);
}

void SerialBus::select_rose(Time now) {
  select_rise_.set(now);
  if (idle_clocks_ < kIdleClocksOfNote) ledger_.pass(Rule::kIdleClock);
  idle_clocks_ = 0;
}

void SerialBus::select_fell(Time now) {
  rise_.measure(ledger_, Rule::kTcsh, now, profile_[Figure::kTcsh]);
  rise_.clear();
  fall_.clear();
  framer_.deselect(now);
}

void SerialBus::clock_rose(Time now, Pins pins) {
  select_rise_.measure(ledger_, Rule::kTcss, now, profile_[Figure::kTcss]);
  select_rise_.clear();
  fall_.measure(ledger_, Rule::kTslw, now, profile_[Figure::kTslw]);
  data_change_.measure(ledger_, Rule::kTsds, now, profile_[Figure::kTsds]);
  require_known(ledger_, now, pins, kData);
  rise_.set(now);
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
