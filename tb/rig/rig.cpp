#include "tb/rig/rig.h"

#include <algorithm>
#include <utility>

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
      length_(std::move(length)),
      next_look_(std::min(end(), kBetweenLooks)),
      repetition_(length_.clocks) {}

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

bool Rig::is_over(Time now, RunningDesign& design) {
  if (now < next_look_) return false;
  if (!ending_.empty()) return true;
  catch_up(now);
  if (on_look_) on_look_(now);
  if (const std::string reason = reason_to_end(now, design); !reason.empty()) {
    end_for(reason);
    return true;
  }
  next_look_ = std::min(end(), next_look_ + kBetweenLooks);
  return false;
}

/// `now` if a host has a change in store.
std::optional<Time> Rig::last_input(Time now) const {
  if (host_ == nullptr) return length_.last_input;
  const Time by_host = host_->sleep().until == Time::never() ? host_->last_awake() : now;
  return std::max(by_host, length_.last_input.value_or(Time()));
}

/// Empty while there is none.
std::string Rig::reason_to_end(Time now, RunningDesign& design) {
  const Host::State host = host_ != nullptr ? host_->state() : Host::State::kDone;
  if (host == Host::State::kFailed) return "the host had failed";
  if (length_.has_seen_enough && length_.has_seen_enough(now, design)) return "the trial was over";
  if (length_.duration) return now >= end() ? "the time given with --for had passed" : "";

  const std::optional<Time> input = last_input(now);
  if (!rest_ && module_.has_settled(now) && host == Host::State::kDone &&
      (!input || now >= *input + kAnswerToInput)) {
    rest_ = now;
    module_.keep_screen(now);
  }
  // An answer of the module's that is still to come is an input too.
  const Time pins_still_since =
      module_.drive(now).until == Time::never() ? module_.last_change_before(now) : now;
  if (repetition_.is_proved(now, std::max(pins_still_since, input.value_or(Time())), design)) {
    return "the design had nothing new to do";
  }
  if (now >= end()) return to_string(end()) + " had passed, the most without --for";
  if (rest_ && design.has_spent_budget()) {
    return "the budget of cycles after the screen's first rest was spent; --for checks further";
  }
  return "";
}

void Rig::end_for(const std::string& reason) {
  ending_ = reason;
  if (!length_.duration) module_.demand_display_data();
}

bool Rig::end_early(const std::string& cause) {
  if (rest_) end_for(cause + ", after the screen's first rest");
  return rest_.has_value();
}

std::vector<std::string> Rig::notes(Time end) {
  if (rest_ && module_.has_left_kept_screen()) {
    return {"the screen is that of its first rest, at " + timestamp(*rest_) +
            "; it changed later, and --for shows it at any time"};
  }
  if (length_.duration && !ending_.empty() && module_.is_being_drawn(end)) {
    return {
        "the master was still writing when the time was up, so the screen may be caught in "
        "mid-redraw; try another --for, or none"};
  }
  return {};
}

std::uint64_t Rig::transfers_before(Time now) {
  catch_up(now);
  return module_.transfers_before(now);
}

std::size_t Rig::findings_before(Time now) {
  catch_up(now);
  return module_.findings_before(now);
}

Result Rig::result(Time end) {
  catch_up(end);
  if (host_ != nullptr && host_->state() != Host::State::kDone) module_.leave_screen_unjudged();
  Result result = module_.result(end);
  for (RuleResult& rule : result.rules) {
    const bool unseen = std::count(unseen_.begin(), unseen_.end(), rule.rule) != 0;
    if (unseen && rule.status == Status::kPass) rule = {rule.rule, rule.severity};
  }
  return result;
}

}  // namespace lcdcheck
