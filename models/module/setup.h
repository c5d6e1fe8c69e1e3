#pragma once

#include <optional>
#include <string_view>

#include "lcdcheck/settings.h"
#include "models/core/bus_table.h"
#include "models/core/evidence.h"
#include "models/core/pins.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// Where a recording joins a bus that was set up earlier.
struct Midstream {
  bool four_bit = false;
  bool second_half_first = false;  ///< The first strobe ends a byte whose start was missed.
  bool second_half_first_on_e2 = false;
};

/// For Ledger::doubt(), where CheckSetup::power_on_unknown is set.
inline constexpr std::string_view kPowerOnUnknown =
    "the capture may have begun after power-on; say how long after with --powered-for, which may "
    "be 0s";

/// All that a Module needs to know before its first pin change.
struct CheckSetup {
  Settings settings{};
  Profile profile{};  ///< load_profile(settings)
  Expectation expectation{};
  Wiring wiring{};

  /// DB holds a recording, so read data is compared with the model's instead of coming from it.
  bool recorded = false;
  /// Set for a sampled capture of real hardware, whose measures have error bars.
  std::optional<Time> sample_period{};
  std::optional<Midstream> midstream{};
  /// A /RST that never goes low may be a port that was left open, and so earns no warning.
  bool reset_may_be_open = false;
  /// A capture may have been triggered at any time after power-on.
  bool power_on_unknown = false;
  /// Only what the observer hears is wanted, so no evidence is gathered, and no screen watched.
  bool only_observed = false;

  const BusInfo& bus() const { return bus_of(profile.chip, wiring); }
  /// Whether bytes may come in halves.
  bool has_nibbles() const { return bus().has_nibbles(profile.chip); }
  /// After time 0 if a switch has given the power.
  Time power_on() const { return Time() - settings.powered_for; }
  /// Whether the check sees the module come up from power-on.
  bool cold() const { return !midstream && !settings.mid_byte; }
};

}  // namespace lcdcheck
