#include "tests/support/bench.h"

#include <algorithm>
#include <functional>
#include <map>
#include <stdexcept>

namespace lcdcheck {

CheckSetup setup_of(const std::string& profile, PinSet wires) {
  CheckSetup setup;
  setup.settings.profile = profile;
  setup.profile = load_profile(setup.settings);
  constexpr PinSet kExtras = set_of(Pin::kRstN, Pin::kDbOe);
  constexpr PinSet kWires8080 =
      kDbPins | set_of(Pin::kCd, Pin::kWrN, Pin::kRdN, Pin::kCeN, Pin::kFs);
  PinSet all = kExtras | (setup.profile.chip == ChipKind::kT6963c ? kWires8080 : kWires6800);
  for (const ChipSelect& select : setup.profile.selects) all |= select.pins;
  setup.wiring.connected = wires != 0 ? wires : all;
  return setup;
}

CheckSetup powered(const std::string& profile, PinSet wires) {
  CheckSetup setup = setup_of(profile, wires);
  setup.settings.powered_for = 1_s;
  return setup;
}

Bench::Bench(const CheckSetup& setup, Observer* observer)
    : bus_8080_(setup.profile.chip == ChipKind::kT6963c), module_(setup, observer) {
  pins_ = {set_of(Pin::kCs1, Pin::kWrN, Pin::kRdN, Pin::kCeN, Pin::kRstN), kDbPins};
  publish();
}

Bench& Bench::publish() {
  module_.set_pins(now_, pins_);
  return *this;
}

Bench& Bench::wait(Time interval) {
  now_ += interval;
  return *this;
}

Bench& Bench::set(Pin pin, Level level) {
  pins_.set(pin, level);
  return publish();
}

Bench& Bench::drive(std::uint8_t byte) { return answer(byte).set(Pin::kDbOe, true); }

Bench& Bench::answer(std::uint8_t byte) {
  pins_.copy(kDbPins, {byte, 0});
  return set(Pin::kDbOe, false);
}

Bench& Bench::release() {
  pins_.copy(kDbPins, Pins{});
  return set(Pin::kDbOe, false);
}

Bench& Bench::strobe(bool active, bool read) {
  if (!bus_8080_) return set(Pin::kE, active);
  return set(Pin::kCeN, !active).set(read ? Pin::kRdN : Pin::kWrN, !active);
}

Bench& Bench::address(Access access) {
  return set(Pin::kRs, is_data(access))
      .set(Pin::kRw, is_read(access))
      .set(Pin::kCd, !is_data(access));
}

std::uint8_t Bench::transfer(Access access, std::uint8_t byte, const Cycle& cycle) {
  const bool read = is_read(access);
  const Access opposite = access_of(read, !is_data(access));
  const Time lead =
      now_ + std::max({cycle.address_setup, cycle.data_setup - cycle.width, 1_us}) + 1_us;
  const Time trail = lead + cycle.width;
  std::uint8_t answered = 0;

  std::multimap<Time, std::function<void()>> steps;
  steps.emplace(now_ + 1_ps, [&] { address(opposite); });
  steps.emplace(lead - cycle.address_setup, [&] { address(access); });
  steps.emplace(lead, [&] { strobe(true, read); });
  steps.emplace(trail - 1_ps, [&] { answered = driven().byte; });
  steps.emplace(trail, [&] { strobe(false, read); });
  steps.emplace(trail + cycle.address_hold, [&] { address(opposite); });
  if (!read) {
    steps.emplace(trail - cycle.data_setup, [&] { drive(byte); });
    steps.emplace(trail + cycle.data_hold, [&] { release(); });
  }
  for (const auto& [time, step] : steps) {
    now_ = time;
    step();
  }
  now_ = std::max(now_, trail + cycle.after);
  return answered;
}

Bench& Bench::instruction(std::uint8_t byte, const Cycle& cycle) {
  transfer(Access::kWriteInstruction, byte, cycle);
  return *this;
}

Bench& Bench::data(std::uint8_t byte, const Cycle& cycle) {
  transfer(Access::kWriteData, byte, cycle);
  return *this;
}

std::uint8_t Bench::nibbles(Access access, std::uint8_t byte) {
  const std::uint8_t high = transfer(access, byte & 0xF0, Cycle().with(&Cycle::after, 2_us));
  return (high & 0xF0) | transfer(access, byte << 4) >> 4;
}

Bench& Bench::shift(std::string_view bits) {
  for (const char bit : bits) {
    if (bit != '0' && bit != '1') continue;
    wait(500_ns).set(Pin::kSid, bit == '1').wait(500_ns).set(Pin::kSclk, true);
    wait(1_us).set(Pin::kSclk, false);
  }
  return *this;
}

std::vector<Rule> Bench::failures() {
  std::vector<Rule> failed;
  for (const RuleResult& outcome : result().rules) {
    if (outcome.status == Status::kFail) failed.push_back(outcome.rule);
  }
  return failed;
}

Finding Bench::finding(Rule which) {
  for (const Finding& found : result().findings) {
    if (found.rule == which) return found;
  }
  throw std::runtime_error("no finding of " + std::string(id_of(which)));
}

}  // namespace lcdcheck
