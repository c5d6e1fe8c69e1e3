#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lcdcheck/result.h"
#include "lcdcheck/rule.h"
#include "models/core/pins.h"

namespace lcdcheck {

inline constexpr std::size_t kRuleCount = static_cast<std::size_t>(Rule::kDisplayOff) + 1;

/// How a rule judges.
enum class Bound {
  kNone,        ///< A condition holds or does not.
  kAtLeast,     ///< An interval has a minimum.
  kAcrossPins,  ///< An interval between two pins has a minimum, and board skew shortens it.
  kAtMost,      ///< An interval has a maximum.
};

/// A row of the rule table, which feeds the checks, `explain`, the reports and docs/rules.md.
struct RuleInfo {
  Rule rule;
  std::string_view id;
  Severity severity;  ///< The usual one. RuleResult has the one for the module at hand.
  Bound bound;
  PinSet pins;               ///< What a timing diagram of it shows, where connected.
  std::string_view meaning;  ///< A sentence.
  std::string_view advice;   ///< A sentence or two.
  std::string_view symptom;  ///< With {} for the measure: "E was high for {}".
  std::string_view cure;     ///< With {} for an interval: "hold E high for {}".
};

/// In the order of the enum.
const std::array<RuleInfo, kRuleCount>& rule_table();

inline const RuleInfo& info_of(Rule rule) { return rule_table()[static_cast<std::size_t>(rule)]; }

/// Throws Error, with the nearest ids, for an unknown one. Letter case does not matter.
Rule parse_rule(std::string_view id);

/// The rule's cure, for an interval in words, such as "23 cycles", that begins at `from`.
std::string cure_for(Rule rule, std::string_view interval, Time from);

/// The margin of the rule's worst check; negative when it broke the limit.
std::optional<Time> slack_of(const RuleResult& result);

/// The words of report.json.
std::string_view name_of(Status status);
std::string_view name_of(Severity severity);

}  // namespace lcdcheck
