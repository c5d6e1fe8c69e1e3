#include "models/core/ledger.h"

#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tests/support/findings.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;
using testing::Optional;

class LedgerTest : public testing::Test {
 protected:
  /// Reports on pulses of these widths, one each millisecond from 1 ms on.
  RuleResult pulses(const std::vector<Time>& widths, Severity severity = Severity::kError) {
    Ledger ledger(settings, sample_period);
    Time end;
    for (const Time width : widths) {
      end += 1_ms;
      ledger.measure(Rule::kPweh, end - width, end, limit);
    }
    return report(ledger, {Rule::kPweh, severity});
  }

  RuleResult report(const Ledger& ledger, RuleResult rule) {
    result = {};
    evidence = {};
    ledger.report({rule}, 1_s, result, evidence);
    return result.rules[0];
  }

  Limit limit{450_ns, "PWEH", "a sheet"};
  Settings settings;
  std::optional<Time> sample_period;
  Result result;
  Evidence evidence;
};

TEST_F(LedgerTest, KeepsTheLeastSlackOfAPassingRule) {
  const RuleResult rule = pulses({500_ns, 460_ns, 470_ns});
  EXPECT_EQ(rule.status, Status::kPass);
  EXPECT_EQ(rule.checks, 3U);
  EXPECT_EQ(rule.measured, 460_ns);
  EXPECT_EQ(slack_of(rule), 10_ns);
  EXPECT_TRUE(result.passed());
}

TEST_F(LedgerTest, CountsEveryViolationAndKeepsTheFirstFew) {
  EXPECT_EQ(pulses(std::vector<Time>(40, 360_ns)).violations, 40U);
  EXPECT_FALSE(result.passed());
  ASSERT_EQ(result.findings.size(), 5U);
  const Finding& first = result.findings[0];
  EXPECT_EQ(first.time, 1_ms);
  EXPECT_EQ(first.message, "E was high for 360 ns, and the module needs 450 ns");
  EXPECT_EQ(first.help, "hold E high for 450 ns or more");
  EXPECT_EQ(first.source, "a sheet");
}

TEST_F(LedgerTest, WarningsFailOnlyWhenStrict) {
  EXPECT_EQ(pulses({1_ns}, Severity::kWarning).status, Status::kWarn);
  EXPECT_TRUE(result.passed());
  settings.strict = true;
  EXPECT_EQ(pulses({1_ns}, Severity::kWarning).status, Status::kFail);
}

TEST_F(LedgerTest, ErrorBarsAreOneSamplePeriodEachWay) {
  sample_period = 100_ns;
  EXPECT_EQ(pulses({350_ns}).status, Status::kFail);
  EXPECT_EQ(pulses({350_ns + 1_ps}).status, Status::kUncertain);
  EXPECT_EQ(pulses({550_ns - 1_ps}).status, Status::kUncertain);
  EXPECT_EQ(pulses({550_ns}).status, Status::kPass);
  EXPECT_EQ(pulses({400_ns, 300_ns}).status, Status::kFail);
}

TEST_F(LedgerTest, AnUncertainRuleDoesNotFailAndNamesARateThatDecides) {
  sample_period = 100_ns;
  settings.strict = true;
  pulses({400_ns});
  EXPECT_TRUE(result.passed());
  EXPECT_EQ(evidence.rules[0].deciding_rate, 20_MHz);
  pulses({350_ns + 1_ps, 450_ns});
  EXPECT_EQ(evidence.rules[0].uncertain, 2U);
  pulses({460_ns});
  EXPECT_EQ(evidence.rules[0].deciding_rate, 100_MHz);
  pulses({470_ns});
  EXPECT_EQ(evidence.rules[0].deciding_rate, 50_MHz);
}

TEST_F(LedgerTest, SurelyShortMindsTheErrorBars) {
  EXPECT_FALSE(Ledger().surely_short(5_us, 5_us));
  EXPECT_TRUE(Ledger().surely_short(5_us - 1_ps, 5_us));
  EXPECT_FALSE(Ledger({}, 1_us).surely_short(4_us + 1_ps, 5_us));
  EXPECT_TRUE(Ledger({}, 1_us).surely_short(4_us, 5_us));
}

TEST_F(LedgerTest, AWaiverCoversItsRuleWithinItsWindow) {
  settings.waivers = {{Rule::kPweh, "known", 2_ms, 3_ms}, {Rule::kTas}};
  const RuleResult rule = pulses({1_us, 1_ns, 1_ns});
  EXPECT_EQ(rule.status, Status::kWaived);
  EXPECT_EQ(rule.violations, 2U);
  EXPECT_EQ(evidence.waivers[0].count, 2U);
  EXPECT_EQ(evidence.waivers[1].count, 0U);
  EXPECT_EQ(pulses({1_ns, 1_ns}).status, Status::kFail);
  EXPECT_EQ(pulses({1_us, 1_ns, 1_ns, 1_ns}).status, Status::kFail);
}

TEST_F(LedgerTest, WaivedFindingsDoNotCrowdOutTheOthers) {
  settings.waivers = {{Rule::kPweh, "known", 0_ms, 20_ms}};
  pulses(std::vector<Time>(21, 1_ns));
  EXPECT_FALSE(result.findings.back().waived);
  EXPECT_EQ(result.findings.back().time, 21_ms);
}

TEST_F(LedgerTest, AnExpectedFailureMustHappen) {
  settings.expected_failures = {Rule::kPweh};
  EXPECT_EQ(pulses({1_ns}).status, Status::kWaived);
  EXPECT_EQ(pulses({1_us}).status, Status::kFail);
  EXPECT_THAT(result.findings.at(0).message, HasSubstr("expected to fail"));
  EXPECT_THAT(result.findings.at(0).help, HasSubstr("stop expecting"));
}

TEST_F(LedgerTest, TheTightestCheckNeedNotHaveTheLeastSlack) {
  const Limit ordinary{40_us};
  const Limit clear{1640_us};
  Ledger ledger;
  ledger.measure(Rule::kBusy, 0_us, 50_us, ordinary);
  ledger.measure(Rule::kBusy, 50_us, 1750_us, clear);
  EXPECT_EQ(report(ledger, {Rule::kBusy}).measured, 50_us);
  EXPECT_EQ(evidence.rules[0].least_ratio->taken, 1700_us);
}

TEST_F(LedgerTest, OfEqualChecksTheFirstIsKept) {
  const Limit longer{900_ns};
  Ledger ledger;
  ledger.measure(Rule::kPweh, 0_ns, 450_ns, limit);
  ledger.measure(Rule::kPweh, 1000_ns, 1900_ns, longer);
  EXPECT_EQ(report(ledger, {Rule::kPweh}).measured, 450_ns);
  EXPECT_EQ(evidence.rules[0].least_ratio->taken, 450_ns);
}

TEST_F(LedgerTest, TheMasterMustMakeUpForSkewButNotForTimeBeforeItStarted) {
  settings.skew = 5_ns;
  Ledger ledger(settings);
  ledger.measure(Rule::kTas, 100_ns, 300_ns, limit);
  report(ledger, {Rule::kTas});
  EXPECT_THAT(evidence.rules[0].least_slack, Optional(FieldsAre(200_ns, 455_ns)));

  ledger.measure(Rule::kPowerOn, Time() - 400_ns, 30_ns, limit);
  report(ledger, {Rule::kPowerOn});
  EXPECT_THAT(evidence.rules[0].least_slack, Optional(FieldsAre(30_ns, 50_ns)));
}

TEST_F(LedgerTest, NoClockIsTooFastForAMaximumOrForALimitMetBeforeTheStart) {
  Ledger ledger;
  ledger.measure(Rule::kTedge, 0_ns, 10_ns, limit);
  report(ledger, {Rule::kTedge});
  EXPECT_FALSE(evidence.rules[0].least_ratio);

  ledger.measure(Rule::kPowerOn, Time() - 450_ns, 30_ns, limit);
  report(ledger, {Rule::kPowerOn});
  EXPECT_FALSE(evidence.rules[0].least_ratio);
}

TEST_F(LedgerTest, FindingsAreInTimeOrderAndThenInTheOrderMade) {
  Ledger ledger;
  ledger.measure(Rule::kPweh, 9_ns, 10_ns, limit);
  ledger.measure(Rule::kTdsw, 9_ns, 10_ns, limit);
  ledger.measure(Rule::kReset, 1_ns, 2_ns, limit);
  report(ledger, {Rule::kPweh});
  EXPECT_THAT(result.findings, ElementsAre(IsFindingOf(Rule::kReset), IsFindingOf(Rule::kPweh),
                                           IsFindingOf(Rule::kTdsw)));
}

TEST_F(LedgerTest, AConditionWithoutHelpGetsTheRulesAdvice) {
  Ledger ledger;
  ledger.require(Rule::kStaleRead, false, 1_us, [] { return Complaint{"stale"}; });
  EXPECT_EQ(ledger.findings()[0].help, info_of(Rule::kStaleRead).advice);
}

TEST_F(LedgerTest, AskingForARuleThatDoesNotApplyThrows) {
  pulses({});
  EXPECT_EQ(result[Rule::kPweh].status, Status::kUnchecked);
  EXPECT_THROW(result[Rule::kTacc], Error);
}

TEST(RuleTable, IdsAreFoundInAnyCaseAndDoNotClash) {
  for (const RuleInfo& info : rule_table()) EXPECT_EQ(parse_rule(info.id), info.rule);
  EXPECT_EQ(parse_rule("pweh"), Rule::kPweh);
  EXPECT_THROW(parse_rule("tSU"), Error);
}

}  // namespace
}  // namespace lcdcheck
