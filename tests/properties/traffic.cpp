#include "tests/properties/traffic.h"

#include <array>
#include <deque>
#include <sstream>

#include "models/core/rule_table.h"
#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

bool suits(ChipKind chip, BusKind bus) {
  if (bus == BusKind::kSerial) return chip == ChipKind::kSt7920;
  return (chip == ChipKind::kT6963c) == (bus == BusKind::k8080);
}

bool has_nibbles(const CheckSetup& setup) {
  const ChipKind chip = setup.profile.chip;
  return !setup.wiring.serial() && (chip == ChipKind::kHd44780 || chip == ChipKind::kSt7920);
}

CheckSetup any_module(Dice& dice, BusKind bus) {
  static const std::vector<CheckSetup> built_in = [] {
    std::vector<CheckSetup> all;
    for (const std::string& name : built_in_profiles()) all.push_back(setup_of(name));
    return all;
  }();
  const CheckSetup* chosen = &dice.pick(built_in);
  while (!suits(chosen->profile.chip, bus)) chosen = &dice.pick(built_in);

  CheckSetup setup = *chosen;
  // It depends on what the status said, which the naive reference does not model.
  setup.profile.limits[static_cast<std::size_t>(Figure::kBusyRecovery)].reset();
  if (bus == BusKind::kSerial) setup.wiring.connected = kSerialWires | set_of(Pin::kRstN);
  if (has_nibbles(setup) && dice.one_in(3)) setup.wiring.connected &= ~kDbLowPins;
  if (dice.one_in(3)) setup.settings.skew = 3_ns;
  return setup;
}

void add_any_settings(CheckSetup& setup, Dice& dice) {
  Settings& settings = setup.settings;
  if (dice.one_in(2)) settings.powered_for = 1_us * dice.roll(50'000);
  if (dice.one_in(4)) settings.random_ram = dice.roll(100);
  settings.strict = dice.one_in(4);
  settings.stuck_busy = dice.one_in(8);
  settings.mid_byte = has_nibbles(setup) && dice.one_in(4);
  if (dice.one_in(4)) settings.waivers = {{dice.pick(rule_table()).rule, "", 10_us, 5_ms}};
  if (dice.one_in(8)) settings.expected_failures = {Rule::kBusy};
  if (dice.one_in(8)) {
    settings.oscillator = Frequency::from_hz(setup.profile.oscillator.hz() * 9 / 10);
    setup.profile = load_profile(settings);
  }

  setup.recorded = dice.one_in(2);
  if (setup.recorded && dice.one_in(2)) setup.sample_period = 1_ns * (1 + dice.roll(500));
  if (setup.recorded && dice.one_in(3)) {
    setup.midstream = {has_nibbles(setup) && dice.one_in(2), dice.one_in(2)};
  }
  if (setup.profile.chip == ChipKind::kHd44780 && dice.one_in(4)) {
    setup.expectation = {{"A"}, {}, dice.one_in(2)};
  }
  for (const Pin pin : {Pin::kRw, Pin::kCs, Pin::kCs2, Pin::kRdN, Pin::kCeN, Pin::kDbOe}) {
    if (dice.one_in(8)) setup.wiring.connected &= ~set_of(pin);
  }
}

/// Makes one event after another.
class Master {
 public:
  Master(const CheckSetup& setup, BusKind bus, Dice& dice) : setup_(setup), bus_(bus) {
    for (const std::optional<Limit>& limit : setup.profile.limits) {
      if (limit) (limit->value < 2_us ? bus_limits_ : waits_).push_back(limit->value);
    }
    pins_ = {set_of(Pin::kRstN, Pin::kWrN, Pin::kRdN), 0};
    for (const Pin pin : {Pin::kE, Pin::kCs1, Pin::kCs, Pin::kSclk, Pin::kCeN, Pin::kWrN}) {
      maybe_toggle(pin, 2, dice);
    }
    events.push_back({Time(), pins_});
  }

  void step(Dice& dice) {
    if (bus_ == BusKind::k6800) step_6800(dice);
    if (bus_ == BusKind::k8080) step_8080(dice);
    if (bus_ == BusKind::kSerial) step_serial(dice);
    events.push_back({next_time(dice), pins_});
  }

  Recording events;

 private:
  Time next_time(Dice& dice) const {
    const Time now = events.back().time;
    const Time anchor = events[events.size() - 1 - dice.roll(4) % events.size()].time;
    const Time skew = dice.one_in(2) ? setup_.settings.skew : Time();
    const Time limit =
        dice.pick(dice.one_in(bus_ == BusKind::kSerial ? 64 : 4) ? waits_ : bus_limits_);
    const Time aimed = anchor + limit + skew + 1_ps * dice.roll(3) - 1_ps;
    return aimed > now ? aimed : now + 1_ps * (1 + dice.roll(50'000));
  }

  void toggle(Pin pin) { pins_.set(pin, !pins_.is_high(pin)); }

  void maybe_toggle(Pin pin, int odds, Dice& dice) {
    if (dice.one_in(odds) && setup_.wiring.has(pin)) toggle(pin);
  }

  void maybe_change_data(Dice& dice) {
    if (!dice.one_in(3)) return;
    // Short codes are as likely as long ones, so that clear and home come up.
    const Pins byte{dice.roll(256) >> dice.roll(2) * dice.roll(8), 0};
    const bool released = dice.one_in(8);
    pins_.copy(kDbPins & setup_.wiring.connected, released ? Pins{} : byte);
    pins_.set(Pin::kDbOe, !released);
  }

  void step_6800(Dice& dice) {
    if (pins_[Pin::kE] == Level::kUnknown) {
      pins_.set(Pin::kE, enable_goes_high_);
    } else if (dice.one_in(16)) {
      enable_goes_high_ = pins_.is_low(Pin::kE);
      pins_.set(Pin::kE, Level::kUnknown);
    } else if (!dice.one_in(3)) {
      toggle(Pin::kE);
    }
    for (const Pin pin : {Pin::kRs, Pin::kCs1, Pin::kCs2, Pin::kCs3}) maybe_toggle(pin, 10, dice);
    maybe_toggle(Pin::kRw, pins_.is_high(Pin::kRw) ? 6 : 20, dice);
    maybe_change_data(dice);
  }

  void step_8080(Dice& dice) {
    maybe_toggle(Pin::kCeN, pins_.is_high(Pin::kCeN) ? 2 : 5, dice);
    maybe_toggle(Pin::kCd, 4, dice);
    maybe_toggle(Pin::kWrN, 2, dice);
    maybe_toggle(Pin::kRdN, 3, dice);
    if (pins_.is_low(Pin::kWrN)) pins_.set(Pin::kRdN, true);
    maybe_change_data(dice);
  }

  /// Whatever the timing, the bits that are latched make whole frames until CS falls.
  void step_serial(Dice& dice) {
    if (bits_.empty()) queue_frame(dice);
    const bool was_selected = pins_.is_high(Pin::kCs);
    maybe_toggle(Pin::kCs, was_selected ? 60 : 3, dice);
    if (pins_.is_high(Pin::kSclk)) {
      maybe_toggle(Pin::kSid, 8, dice);
      if (!dice.one_in(6)) toggle(Pin::kSclk);
    } else if (pins_.is_high(Pin::kSid) != bits_.front()) {
      toggle(Pin::kSid);
    } else if (!dice.one_in(6)) {
      toggle(Pin::kSclk);
      maybe_toggle(Pin::kSid, 12, dice);
      if (was_selected || pins_.is_high(Pin::kCs)) bits_.pop_front();
    }
    if (!pins_.is_high(Pin::kCs)) bits_.clear();
  }

  void queue_frame(Dice& dice) {
    queue(dice.one_in(2) ? 0xF8 : 0xFA);
    for (std::uint32_t bytes = 1 + dice.roll(3); bytes > 0; --bytes) {
      const std::uint32_t byte = dice.roll(256) >> dice.roll(8);
      queue(byte & 0xF0);
      queue(byte << 4);
    }
  }

  void queue(std::uint32_t byte) {
    for (int bit = 7; bit >= 0; --bit) bits_.push_back((byte >> bit & 1) != 0);
  }

  const CheckSetup& setup_;
  BusKind bus_;
  std::vector<Time> bus_limits_;
  std::vector<Time> waits_;
  Pins pins_;
  bool enable_goes_high_ = false;
  std::deque<bool> bits_;
};

}  // namespace

Traffic careless_master(const Seeds& seeds, BusKind bus) {
  Dice dice(seeds.setup);
  const CheckSetup setup = any_module(dice, bus);
  Master master(setup, bus, dice);
  for (const std::uint64_t seed : seeds.steps) {
    Dice step(seed);
    master.step(step);
  }
  return {setup, master.events};
}

Traffic wild_master(const Seeds& seeds) {
  constexpr std::array kBuses = {BusKind::k6800, BusKind::k6800, BusKind::k8080, BusKind::kSerial};
  Dice dice(~seeds.setup);
  Traffic traffic = careless_master(seeds, dice.pick(kBuses));
  add_any_settings(traffic.setup, dice);

  PinSet stuck = 0;
  Pins levels;
  for (PinEvent& event : traffic.events) {
    if (dice.one_in(4)) stuck = 0;
    while (dice.one_in(3)) {
      const auto pin = static_cast<Pin>(dice.roll(kPinCount));
      stuck |= set_of(pin);
      levels.set(pin, static_cast<Level>(dice.roll(4)));
    }
    event.pins.copy(stuck, levels);
  }
  return traffic;
}

std::string describe(const Traffic& traffic) {
  std::ostringstream text;
  text << traffic.setup.profile.name << ", skew " << traffic.setup.settings.skew;
  const PinEvent* last = nullptr;
  for (const PinEvent& event : traffic.events) {
    text << "\n" << event.time << ":";
    const PinSet changed = last != nullptr ? last->pins.changes_to(event.pins) : kAllPins;
    for (int at = 0; at < kPinCount; ++at) {
      const auto pin = static_cast<Pin>(at);
      if ((changed & traffic.setup.wiring.connected & set_of(pin)) == 0) continue;
      text << " " << name_of(pin) << "="
           << "01ZX"[static_cast<int>(event.pins[pin])];
    }
    last = &event;
  }
  return text.str();
}

}  // namespace lcdcheck
