#include "models/bus/parallel/bus_8080.h"

namespace lcdcheck {
namespace {

constexpr PinSet kChipEnable = set_of(Pin::kCeN);
constexpr PinSet kCommand = set_of(Pin::kCd);

// C/D is high for a command or the status: the opposite of RS on the other chips.
Access access_at(Pins pins, bool read) { return access_of(read, !pins.is_high(Pin::kCd)); }

}  // namespace

Bus8080::Bus8080(const Profile& profile, BusTarget& target, Ledger& ledger)
    : profile_(profile),
      target_(target),
      ledger_(ledger),
      command_hold_(Rule::kTcdh, profile[Figure::kTcdh]),
      data_hold_(Rule::kTdh, profile[Figure::kTdh]) {}

void Bus8080::begin(Pins pins) {
  for (Overlap* strobe : {&write_, &read_}) {
    strobe->line.begin(all_low(pins, strobe->pins));
    strobe->own_pulse.begin(all_low(pins, strobe->pins & ~kChipEnable));
  }
  chip_enable_.begin(all_low(pins, kChipEnable));
}

void Bus8080::apply(Time now, Pins before, Pins after) {
  const PinSet changed = before.changes_to(after);
  if ((changed & (write_.pins | read_.pins)) != 0) {
    time_chip_enable(now, after);
    if (follow(read_, now, before, after) && !overlapped_) read_ended(now, changed, before);
    if (follow(write_, now, before, after)) write_ended(now, changed, before);
    check_overlap(now, after);
  }
  command_hold_.on_change(ledger_, now, changed);
  data_hold_.on_change(ledger_, now, changed);
  if ((changed & kCommand) != 0) command_change_.set(now);
  if ((changed & kDbPins) != 0) data_change_.set(now);
}

ReadRequest Bus8080::read_with(Pins pins) const {
  if (!read_.line.active_at(all_low(pins, read_.pins))) return {};
  if (overlapped_ || write_.line.active_at(all_low(pins, write_.pins))) return {};
  return {access_at(pins, true), 1};
}

bool Bus8080::follow(Overlap& strobe, Time now, Pins before, Pins after) {
  // A /CE that is X or Z may enable, so it must not hide a pulse from the checks.
  const bool pulsed = strobe.own_pulse.step(all_low(after, strobe.pins & ~kChipEnable)) ==
                      StrobeLine::Edge::kTrailing;
  if (pulsed && !strobe.line.active() && (before.indeterminate & kChipEnable) != 0) {
    require_known(ledger_, now, before, kChipEnable);
  }

  const StrobeLine::Edge edge = strobe.line.step(all_low(after, strobe.pins));
  if (edge == StrobeLine::Edge::kLeading) {
    strobe.start = now;
    strobe.begun_by = before.changes_to(after) & strobe.pins;
  }
  return edge == StrobeLine::Edge::kTrailing;
}

void Bus8080::time_chip_enable(Time now, Pins after) {
  const StrobeLine::Edge edge = chip_enable_.step(all_low(after, kChipEnable));
  if (edge == StrobeLine::Edge::kLeading) chip_enable_fall_ = now;
  if (edge == StrobeLine::Edge::kTrailing) {
    ledger_.measure(Rule::kTce, chip_enable_fall_, now, profile_[Figure::kTce]);
  }
}

void Bus8080::write_ended(Time now, PinSet changed, Pins pins) {
  time_width(Rule::kTwr, Figure::kTwr, write_, now, changed);
  data_change_.measure(ledger_, Rule::kTds, now, profile_[Figure::kTds]);
  data_hold_.start(now, kDbPins);
  latch(write_, now, pins, false);
}

void Bus8080::read_ended(Time now, PinSet changed, Pins pins) {
  time_width(Rule::kTrd, Figure::kTrd, read_, now, changed);
  time_width(Rule::kTacc, Figure::kTacc, read_, now, changed);
  data_hold_.cancel();
  latch(read_, now, pins, true);
}

// Skew shortens an overlap that one pin can begin and the other end.
void Bus8080::time_width(Rule rule, Figure figure, const Overlap& strobe, Time now,
                         PinSet changed) {
  const bool across_pins = (strobe.begun_by | (changed & strobe.pins)) == strobe.pins;
  ledger_.measure(rule, strobe.start, now, profile_[figure], across_pins);
}

void Bus8080::latch(const Overlap& strobe, Time now, Pins pins, bool read) {
  command_change_.measure(ledger_, Rule::kTcds, now, profile_[Figure::kTcds]);
  command_hold_.start(now, kCommand);
  Strobe latched = strobe_of(strobe.start, now, access_at(pins, read), pins);
  const PinSet data_pins = heeded_pins(latched, read ? 0 : kDbPins, target_);
  require_known(ledger_, now, pins, kCommand | write_.pins | read_.pins | data_pins);
  target_.latch(latched);
}

void Bus8080::check_overlap(Time now, Pins after) {
  const bool all_three_low = all_low(after, write_.pins | read_.pins) == Level::kHigh;
  // Strobes that have all been low from the start are registers waiting for their reset.
  if (all_three_low && in_transfer() && !overlapped_) {
    overlapped_ = true;
    ledger_.require(Rule::kContention, false, now, [] {
      return Complaint{"/RD and /WR were low together",
                       "raise one strobe at least a clock cycle before lowering the other"};
    });
  }
  if (!read_.line.active() && !all_three_low) overlapped_ = false;
}

}  // namespace lcdcheck
