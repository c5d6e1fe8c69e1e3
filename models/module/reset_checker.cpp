#include "models/module/reset_checker.h"

#include <algorithm>

#include "models/core/units.h"

namespace lcdcheck {

ResetChecker::ResetChecker(const CheckSetup& setup, Ledger& ledger)
    : setup_(setup), ledger_(ledger) {
  restart();
}

void ResetChecker::restart() {
  low_ = false;
  fall_.reset();
  longest_.reset();
  long_pulse_due_ = setup_.cold() && setup_.wiring.has(Pin::kRstN) &&
                    setup_.profile.has(Figure::kPowerOnReset) &&
                    setup_.settings.powered_for < setup_.profile[Figure::kPowerOnReset].value;
}

void ResetChecker::found_low() {
  fall_.reset();
  if (setup_.cold()) fall_ = setup_.power_on();
}

void ResetChecker::fell(Time now) {
  low_ = true;
  fall_ = now;
}

void ResetChecker::rose(Time now) {
  low_ = false;
  if (!fall_) return;
  const Pulse pulse{*fall_, now};
  // A register that starts at 0 makes a runt pulse, which a chip's own power-on reset covers.
  const bool covered =
      pulse.from <= std::max(Time(), setup_.power_on()) && setup_.profile.has(Figure::kPowerOn);
  if (covered && pulse.width() < setup_.profile[Figure::kReset].value) {
    warn(now,
         {"/RST rose " + to_string(pulse.width()) + " after power-on, too soon to reset the chip",
          "hold /RST low for " + to_string(setup_.profile[Figure::kReset].value) +
              " or more, or tie it high"});
    return;
  }
  if (!long_pulse_due_) {
    measure(pulse, Figure::kReset);
    return;
  }
  if (!longest_ || pulse.width() > longest_->width()) longest_ = pulse;
  if (pulse.width() >= setup_.profile[Figure::kPowerOnReset].value) judge_power_on_pulse(now);
}

bool ResetChecker::admit(Access access, Time now) {
  if (low_ && access == Access::kReadData) {
    ledger_.require(Rule::kStaleRead, false, now, [] {
      return Complaint{"data was read while /RST was low", "during reset, read only the status"};
    });
    return false;
  }
  if (is_read(access)) return true;
  if (low_) {
    ledger_.require(Rule::kReset, false, now, [] {
      return Complaint{"a write came while /RST was low, and was dropped",
                       "release /RST, which is active low, before the first write"};
    });
    return false;
  }
  if (long_pulse_due_) judge_power_on_pulse(now);
  return true;
}

void ResetChecker::judge_power_on_pulse(Time now) {
  long_pulse_due_ = false;
  if (longest_) {
    measure(*longest_, Figure::kPowerOnReset);
    return;
  }
  if (setup_.reset_may_be_open) return;
  warn(now, {"the first write came without a pulse on /RST",
             "hold /RST low after power-on; if the board does that, leave the pin out"});
}

// What came between power-on and a capture's start may have made up for a short pulse.
void ResetChecker::measure(Pulse pulse, Figure figure) {
  const bool rests_on_power_on = pulse.from <= Time() || figure == Figure::kPowerOnReset;
  if (setup_.power_on_unknown && rests_on_power_on) ledger_.doubt(Rule::kReset, kPowerOnUnknown);
  ledger_.measure(Rule::kReset, pulse.from, pulse.to, setup_.profile[figure]);
  ledger_.doubt(Rule::kReset, "");
}

void ResetChecker::warn(Time now, const Complaint& complaint) {
  const std::string_view earlier =
      ledger_.doubt(Rule::kInitSequence, setup_.power_on_unknown ? kPowerOnUnknown : "");
  ledger_.require(Rule::kInitSequence, false, now, [&] { return complaint; });
  ledger_.doubt(Rule::kInitSequence, earlier);
}

}  // namespace lcdcheck
