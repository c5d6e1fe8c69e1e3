#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "lcdcheck/rule.h"
#include "models/module/setup.h"
#include "tests/properties/recording.h"

namespace lcdcheck {

/// How a rule fared.
struct Tally {
  std::uint64_t checks = 0;
  std::uint64_t violations = 0;
  std::optional<Time> least_slack{};
  bool undecided = false;  ///< The answer depends on more than the pins.
};

/// Judges the timing rules, address-change and busy in the slowest and plainest way: it lists the
/// strobes, then searches the whole recording backwards and forwards from each.
///
/// It shares no code with the checkers. It expects a cold start with /RST high, and control pins
/// that are 0 or 1, except that E may pass through X on its way to the other level.
std::map<Rule, Tally> judge_naively(const CheckSetup& setup, const Recording& events);

}  // namespace lcdcheck
