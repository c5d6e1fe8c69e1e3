#include "tb/report/diagnosis/slack_table.h"

#include <fmt/format.h>

#include "models/core/rule_table.h"
#include "models/core/units.h"
#include "tb/report/diagnosis/cycles.h"

namespace lcdcheck {
namespace {

std::string with_sign(Time slack) {
  return slack < Time() ? "-" + to_string(Time() - slack) : "+" + to_string(slack);
}

std::string clock_sentence(const Report& report) {
  const std::optional<HighestClock> highest = highest_clock(report);
  if (!highest || !report.clock) return "";
  const std::string opening = to_string(*report.clock) + "; ";
  if (!highest->clock) {
    return opening +
           fmt::format("no clock is slow enough while {} has 0 cycles", id_of(highest->rule));
  }
  return opening + fmt::format("these cycle counts meet every timing limit up to {} (set by {})",
                               to_string(*highest->clock), id_of(highest->rule));
}

}  // namespace

SlackTable slack_table_of(const Report& report) {
  SlackTable table{{"checks", "limit", "worst", "slack"}, {}, clock_sentence(report)};
  if (report.clock) table.headings.insert(table.headings.end(), {"cycles", "needed"});

  for (std::size_t index = 0; index < report.result.rules.size(); ++index) {
    const RuleResult& rule = report.result.rules[index];
    const std::optional<Time> slack = slack_of(rule);
    if (!slack || !rule.limit || !rule.measured) continue;
    const bool at_most = info_of(rule.rule).bound == Bound::kAtMost;
    std::vector<std::string> figures = {std::to_string(rule.checks),
                                        (at_most ? "max " : "") + to_string(*rule.limit),
                                        to_string(*rule.measured), with_sign(*slack)};
    if (const std::optional<CycleBudget> budget = cycle_budget(report, index)) {
      figures.insert(figures.end(), {budget->taken, std::to_string(budget->needed)});
    }
    figures.resize(table.headings.size());
    table.rows.push_back({rule.rule, rule.status, std::move(figures)});
  }
  return table;
}

}  // namespace lcdcheck
