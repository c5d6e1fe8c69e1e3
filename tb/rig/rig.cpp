#include "tb/rig/rig.h"

#include <algorithm>

#include "models/core/units.h"

namespace lcdcheck {
namespace {

constexpr Time kLongestOpenRun = 10_s;
constexpr Time kBetweenLooks = 10_ms;
// As long as the screen is given to show something new.
constexpr Time kAnswerToInput = 500_ms;

}  // namespace

Rig::Rig(const CheckSetup& setup, Observer* observer, RunLength length)
    : module_(setup, observer),
      wiring_(setup.wiring),
      length_(length),
      next_look_(std::min(end(), kBetweenLooks)) {}

Drive Rig::step(Time now, Pins master) {
  catch_up(now);
  master_ = master;
  answer(now);
  return drive_;
}

/// Makes the changes of the module's own drive that come before `now`.
void Rig::catch_up(Time now) {
  while (drive_.until < now) answer(drive_.until);
}

void Rig::answer(Time now) {
  module_.set_pins(now, resolved());
  drive_ = module_.drive(now);
  drive_.pins &= wiring_.connected;
  module_.set_pins(now, resolved());
}

Pins Rig::resolved() const {
  // A level that the master is known not to drive is a pull-up's, and yields.
  const bool released = master_.is_low(Pin::kDbOe) && !master_.is_high(Pin::kDbOeLow);
  const PinSet differs =
      (master_.indeterminate | (master_.high ^ drive_.byte)) & ~master_.floating();
  const PinSet unknown = !drive_.valid ? kDbPins : released ? 0 : differs;
  Pins pins = master_;
  pins.copy(drive_.pins, {drive_.byte | unknown, unknown});
  return pins;
}

Time Rig::end() const { return length_.duration.value_or(kLongestOpenRun); }

bool Rig::is_over(Time now) {
  if (now < next_look_) return false;
  catch_up(now);
  settled_ = !length_.duration && module_.has_settled(now) &&
             (!length_.last_input || now >= *length_.last_input + kAnswerToInput);
  if (settled_ || now >= end()) return true;
  next_look_ = std::min(end(), next_look_ + kBetweenLooks);
  return false;
}

std::string Rig::ending() const {
  if (settled_) return "the screen had shown nothing new for a while";
  return length_.duration ? "the time given with --for had passed"
                          : to_string(end()) + " had passed, the most without --for";
}

std::uint64_t Rig::transfers_before(Time now) {
  catch_up(now);
  return module_.transfers_before(now);
}

Result Rig::result(Time end) {
  catch_up(end);
  Result result = module_.result(end);
  for (RuleResult& rule : result.rules) {
    const bool unseen = std::count(unseen_.begin(), unseen_.end(), rule.rule) != 0;
    if (unseen && rule.status == Status::kPass) rule = {rule.rule, rule.severity};
  }
  return result;
}

}  // namespace lcdcheck
