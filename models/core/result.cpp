#include "lcdcheck/result.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ostream>

#include "lcdcheck/error.h"
#include "models/core/rule_table.h"
#include "models/core/units.h"

namespace lcdcheck {

bool Result::passed() const {
  return std::none_of(rules.begin(), rules.end(),
                      [](const RuleResult& rule) { return rule.status == Status::kFail; });
}

const RuleResult& Result::operator[](Rule rule) const {
  for (const RuleResult& result : rules) {
    if (result.rule == rule) return result;
  }
  throw Error(fmt::format("the rule {} does not apply to this {}", id_of(rule), lcd));
}

std::optional<Time> slack_of(const RuleResult& result) {
  if (!result.limit || !result.measured) return std::nullopt;
  return info_of(result.rule).bound == Bound::kAtMost ? *result.limit - *result.measured
                                                      : *result.measured - *result.limit;
}

std::string_view name_of(Status status) {
  constexpr std::array<std::string_view, 6> kNames = {"pass",   "fail",      "warn",
                                                      "waived", "uncertain", "unchecked"};
  return kNames[static_cast<std::size_t>(status)];
}

std::string_view name_of(Severity severity) {
  return severity == Severity::kError ? "error" : "warning";
}

std::ostream& operator<<(std::ostream& stream, Rule rule) { return stream << id_of(rule); }
std::ostream& operator<<(std::ostream& stream, Status status) { return stream << name_of(status); }
std::ostream& operator<<(std::ostream& stream, Severity severity) {
  return stream << name_of(severity);
}

std::ostream& operator<<(std::ostream& stream, const Finding& finding) {
  return stream << finding.severity << '[' << finding.rule << "] at " << timestamp(finding.time)
                << ": " << finding.message;
}

}  // namespace lcdcheck
