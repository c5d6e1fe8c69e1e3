#include "models/bus/parallel/bus_6800.h"

#include <fmt/format.h>

namespace lcdcheck {
namespace {

constexpr PinSet kRegisterPins = set_of(Pin::kRs, Pin::kRw);

/// An unknown RS is taken for data and an unknown R/W for a write, as was most likely meant.
Access access_at(Pins pins) { return access_of(pins.is_high(Pin::kRw), !pins.is_low(Pin::kRs)); }

std::string_view label_among(PinSet address_pins) {
  if ((address_pins & set_of(Pin::kRs)) != 0) return label_of(Pin::kRs);
  return (address_pins & set_of(Pin::kRw)) != 0 ? label_of(Pin::kRw) : "a chip select";
}

}  // namespace

Bus6800::Bus6800(const Profile& profile, Wiring wiring, BusTarget& target, Ledger& ledger,
                 Pin strobe)
    : profile_(profile),
      wiring_(wiring),
      target_(target),
      ledger_(ledger),
      strobe_(strobe),
      cycle_from_fall_(profile.chip == ChipKind::kKs0108),
      select_pins_(profile.select_pins()),
      address_hold_(Rule::kTah, profile[Figure::kTah]),
      data_hold_(Rule::kTh, profile[Figure::kTh]) {}

void Bus6800::begin(Pins pins) { enable_.begin(pins[strobe_]); }

void Bus6800::apply(Time now, Pins before, Pins after) {
  const PinSet changed = before.changes_to(after);
  if ((changed & set_of(strobe_)) != 0) time_slope(now, before, after);

  // In this order, a pin that changes with an edge of E has a setup or a hold of 0.
  const StrobeLine::Edge edge = enable_.step(after[strobe_]);
  if (edge == StrobeLine::Edge::kTrailing) enable_fell(now, before);
  note_changes(now, changed);
  if (edge == StrobeLine::Edge::kLeading) {
    enable_rose(now, after);
  } else if (const PinSet moved = changed & (kRegisterPins | select_pins_);
             moved != 0 && enable_.active()) {
    address_moved(now, moved, after);
  }
}

ReadRequest Bus6800::read_with(Pins pins) const {
  if (!pins.is_high(Pin::kRw) || !enable_.active_at(pins[strobe_])) return {};
  return {access_at(pins), chips_selected_by(pins)};
}

// A select that is X or Z may select, so that it cannot hide a transfer from the checks.
std::uint8_t Bus6800::chips_selected_by(Pins pins) const {
  if (profile_.selects.empty()) return strobe_ == Pin::kE2 ? 2 : 1;
  std::uint8_t chips = 0;
  for (std::size_t chip = 0; chip < profile_.selects.size(); ++chip) {
    const ChipSelect& select = profile_.selects[chip];
    if (((pins.high ^ select.high) & select.pins & ~pins.indeterminate) == 0) chips |= 1 << chip;
  }
  return chips;
}

void Bus6800::time_slope(Time now, Pins before, Pins after) {
  const Level to = after[strobe_];
  if (to == Level::kUnknown) {
    if (before[strobe_] != Level::kFloating) slope_start_.set(now);
    return;
  }
  // An X that borders no strobe, or another device's, breaks no rule.
  const bool borders_a_strobe =
      in_transfer() || (enable_.active_at(to) && chips_selected_by(after) != 0);
  if (to != Level::kFloating && borders_a_strobe) {
    slope_start_.measure(ledger_, Rule::kTedge, now, profile_[Figure::kTedge]);
  }
  slope_start_.clear();
}

void Bus6800::note_changes(Time now, PinSet changed) {
  address_hold_.on_change(ledger_, now, changed);
  data_hold_.on_change(ledger_, now, changed);
  if ((changed & kRegisterPins) != 0) address_change_.set(now);
  if ((changed & select_pins_) != 0) select_change_.set(now);
  if ((changed & kDbHighPins) != 0) high_nibble_change_.set(now);
  if ((changed & kDbLowPins) != 0) low_nibble_change_.set(now);
}

void Bus6800::enable_rose(Time now, Pins pins) {
  rise_ = now;
  chips_ = chips_selected_by(pins);
  address_moved_ = false;
  address_hold_.cancel();

  const Mark settled = chips_ != 0 ? latest(address_change_, select_change_) : select_change_;
  settled.measure(ledger_, Rule::kTas, now, profile_[Figure::kTas]);
  if (chips_ == 0) return;
  if (profile_.has(Figure::kPwel))
    fall_.measure(ledger_, Rule::kPwel, now, profile_[Figure::kPwel]);
  if (!cycle_from_fall_) {
    cycle_start_.measure(ledger_, Rule::kTcyce, now, profile_[Figure::kTcyce]);
    cycle_start_.set(now);
  }
}

void Bus6800::address_moved(Time now, PinSet moved, Pins pins) {
  if (const std::uint8_t chips = chips_selected_by(pins); chips != 0) chips_ = chips;
  if (chips_ == 0 || address_moved_) return;
  address_moved_ = true;
  ledger_.require(Rule::kAddressChange, false, now, [&] {
    return Complaint{fmt::format("{} moved while E was high", label_among(moved)),
                     "let E idle low, and change the address lines only while it is low"};
  });
}

void Bus6800::enable_fell(Time now, Pins pins) {
  if (chips_ == 0) {
    address_hold_.start(now, select_pins_);
    return;
  }
  Strobe strobe = strobe_of(rise_, now, access_at(pins), pins);
  strobe.chips = chips_;
  const PinSet data_pins = data_pins_of(strobe, pins);
  const PinSet address_pins = kRegisterPins | select_pins_;

  time_strobe(now, is_read(strobe.access));
  if (!address_moved_) ledger_.pass(Rule::kAddressChange);
  require_known(ledger_, now, pins, address_pins | heeded_pins(strobe, data_pins, target_));
  if (data_pins != 0) {
    const Mark settled = data_pins == kDbPins ? latest(high_nibble_change_, low_nibble_change_)
                                              : high_nibble_change_;
    settled.measure(ledger_, Rule::kTdsw, now, profile_[Figure::kTdsw]);
  }
  address_hold_.start(now, address_pins);
  data_hold_.start(now, data_pins);
  target_.latch(strobe);
}

void Bus6800::time_strobe(Time now, bool read) {
  const Figure width = read && profile_.has(Figure::kPwehRead) ? Figure::kPwehRead : Figure::kPweh;
  ledger_.measure(Rule::kPweh, rise_, now, profile_[width]);
  if (read) ledger_.measure(Rule::kTddr, rise_, now, profile_[Figure::kTddr]);
  if (cycle_from_fall_) fall_.measure(ledger_, Rule::kTcyce, now, profile_[Figure::kTcyce]);
  fall_.set(now);
}

/// The DB pins that the strobe latches. Marks it if DB3-0 are open.
PinSet Bus6800::data_pins_of(Strobe& strobe, Pins pins) const {
  if (is_read(strobe.access)) return 0;
  if (target_.four_bit()) return kDbHighPins;
  const PinSet floating = pins.floating() & kDbPins;
  const bool nibble = (floating & kDbLowPins) == kDbLowPins && floating != kDbPins;
  strobe.low_nibble_open =
      wiring_.four_wires() || (nibble && target_.takes_lone_nibble(strobe.access, strobe.db));
  return strobe.low_nibble_open ? kDbHighPins : kDbPins;
}

}  // namespace lcdcheck
