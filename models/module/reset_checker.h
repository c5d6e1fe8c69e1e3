#pragma once

#include <optional>

#include "models/core/ledger.h"
#include "models/module/setup.h"

namespace lcdcheck {

/// Follows /RST, and checks `reset`.
class ResetChecker {
 public:
  ResetChecker(const CheckSetup& setup, Ledger& ledger);

  /// Forgets all pulses, and begins as the setup now has it.
  void restart();

  bool in_reset() const { return low_; }

  /// After fell(): /RST was found low, and may have been since power-on.
  void found_low();
  void fell(Time now);
  void rose(Time now);

  /// Checks an access that is latched at `now`, and tells whether the chip takes it.
  bool admit(Access access, Time now);

 private:
  struct Pulse {
    Time from;
    Time to;
    Time width() const { return to - from; }
  };

  void judge_power_on_pulse(Time now);
  void measure(Pulse pulse, Figure figure);
  void warn(Time now, const Complaint& complaint);

  const CheckSetup& setup_;
  Ledger& ledger_;
  bool low_ = false;
  std::optional<Time> fall_;

  // The T6963C wants one long pulse before its first write. Microcontrollers often make a short
  // one first, as they set their pins up, so the longest is judged when that write comes.
  bool long_pulse_due_ = false;
  std::optional<Pulse> longest_;
};

}  // namespace lcdcheck
