#include <gtest/gtest.h>

#include <map>
#include <set>
#include <sstream>

#include "models/core/rule_table.h"
#include "models/module/module.h"
#include "tests/properties/reference.h"
#include "tests/properties/traffic.h"

namespace lcdcheck {
namespace {

template <class... Parts>
std::string words(const Parts&... parts) {
  std::ostringstream text;
  (text << ... << parts);
  return text.str();
}

Time end_of(const Traffic& traffic) { return traffic.events.back().time + 1_ms; }

Result result_of(const Traffic& traffic, Observer* observer = nullptr) {
  Module module(traffic.setup, observer);
  for (const PinEvent& event : traffic.events) module.set_pins(event.time, event.pins);
  return module.result(end_of(traffic));
}

/// All that a user can see of a result.
std::vector<std::string> lines_of(const Result& result) {
  std::vector<std::string> lines = result.screen.text;
  lines.insert(lines.end(), result.screen.dots.begin(), result.screen.dots.end());
  lines.push_back(words(result.transfers, " transfers, on: ", result.screen.on));
  for (const RuleResult& rule : result.rules) {
    lines.push_back(words(rule.rule, " ", rule.status, " ", rule.violations, "/", rule.checks, " ",
                          rule.measured.value_or(Time()).ps()));
  }
  for (const Finding& finding : result.findings) lines.push_back(words(finding, finding.transfer));
  return lines;
}

std::string difference(const Result& a, const Result& b, const Traffic& traffic) {
  const std::vector<std::string> first = lines_of(a);
  const std::vector<std::string> second = lines_of(b);
  if (first == second) return "";
  const auto [x, y] = std::mismatch(first.begin(), first.end(), second.begin(), second.end());
  return words(x != first.end() ? *x : "nothing", "\nbecame\n", y != second.end() ? *y : "nothing",
               "\non ", describe(traffic));
}

bool is_timing(Rule rule) { return rule <= Rule::kTcsh || rule == Rule::kBusy; }

class OnEachBus : public testing::TestWithParam<BusKind> {};

TEST_P(OnEachBus, TheCheckersAgreeWithTheNaiveReference) {
  std::set<Rule> rules;
  std::set<Rule> broken;
  for_all([&](const Seeds& seeds) {
    const Traffic traffic = careless_master(seeds, GetParam());
    std::map<Rule, Tally> expected = judge_naively(traffic.setup, traffic.events);
    for (const RuleResult& rule : result_of(traffic).rules) {
      if (!is_timing(rule.rule) && rule.rule != Rule::kAddressChange) continue;
      const Tally& naive = expected[rule.rule];
      if (naive.undecided) continue;
      if (rule.checks != naive.checks || rule.violations != naive.violations ||
          slack_of(rule) != naive.least_slack) {
        return words(rule.rule, ": ", rule.violations, " of ", rule.checks, " with a slack of ",
                     slack_of(rule).value_or(Time()), ", not ", naive.violations, " of ",
                     naive.checks, " with ", naive.least_slack.value_or(Time()), ", on ",
                     describe(traffic));
      }
      rules.insert(rule.rule);
      if (rule.violations > 0) broken.insert(rule.rule);
    }
    return std::string();
  });
  EXPECT_EQ(broken, rules) << "the cases must break every rule";
}

TEST_P(OnEachBus, LengtheningAnIntervalNeverAddsAViolationOfAMinimum) {
  for_all([](const Seeds& seeds) {
    const Traffic brisk = careless_master(seeds, GetParam());
    Traffic slow = brisk;
    Dice dice(seeds.setup + 1);
    Time delay;
    for (std::size_t at = 1; at < slow.events.size(); ++at) {
      if (dice.one_in(8)) delay += 1_ps * (std::int64_t{1} << dice.roll(32));
      slow.events[at].time += delay;
    }
    const Result before = result_of(brisk);
    for (const RuleResult& rule : result_of(slow).rules) {
      const Bound bound = info_of(rule.rule).bound;
      if (bound != Bound::kAtLeast && bound != Bound::kAcrossPins) continue;
      const RuleResult& was = before[rule.rule];
      if (rule.violations > was.violations || slack_of(rule) < slack_of(was)) {
        return words(rule.rule, " is worse on ", describe(slow), "\nthan on ", describe(brisk));
      }
    }
    return std::string();
  });
}

std::string name_of(const testing::TestParamInfo<BusKind>& info) {
  return std::array{"6800", "8080", "serial"}[info.index];
}

INSTANTIATE_TEST_SUITE_P(Property, OnEachBus,
                         testing::Values(BusKind::k6800, BusKind::k8080, BusKind::kSerial),
                         name_of);

TEST(Property, TheOrderOfChangesWithinATimestampDoesNotMatter) {
  for_all([](const Seeds& seeds) {
    const Traffic traffic = wild_master(seeds);
    Dice dice(seeds.setup + 1);
    Module module(traffic.setup);
    Pins pins;
    for (const PinEvent& event : traffic.events) {
      // Pins take their levels one at a time, some by way of a glitch.
      while (!dice.one_in(4)) {
        const auto pin = static_cast<Pin>(dice.roll(kPinCount));
        pins.set(pin, dice.one_in(2) ? event.pins[pin] : static_cast<Level>(dice.roll(4)));
        module.set_pins(event.time, pins);
        module.drive(event.time);
      }
      pins = event.pins;
      module.set_pins(event.time, pins);
    }
    return difference(result_of(traffic), module.result(end_of(traffic)), traffic);
  });
}

/// Holds a module to what Observer promises.
class Witness final : public Observer {
 public:
  void on_snapshot(const Snapshot& snapshot) override {
    see(snapshot.time);
    last_pins_ = snapshot.pins;
  }
  void on_transfer(const Transfer& transfer) override { see(transfer.end); }
  void on_violation(Time time, Rule rule) override {
    see(time);
    ++violations_[rule];
  }

  std::string objection_to(const Result& result) {
    const PinSet strobes = set_of(Pin::kE, Pin::kWrN, Pin::kRdN, Pin::kSclk);
    const bool strobe_lost = (last_pins_.unknown() & strobes) != 0;
    if (went_back_) return words("time went back to ", *went_back_);
    for (const RuleResult& rule : result.rules) {
      const bool judges_the_end =
          info_of(rule.rule).pins == 0 || (rule.rule == Rule::kUnknownLevel && strobe_lost);
      const std::uint64_t heard = violations_[rule.rule];
      violations_.erase(rule.rule);
      const std::uint64_t unheard = rule.violations - heard;
      if (rule.violations > rule.checks || unheard > (judges_the_end ? 1 : 0)) {
        return words(rule.rule, ": heard ", heard, ", reported ", rule.violations, "/",
                     rule.checks);
      }
    }
    return violations_.empty() ? "" : words(violations_.begin()->first, " has no verdict");
  }

 private:
  void see(Time time) {
    if (time < now_) went_back_ = time;
    now_ = time;
  }

  Time now_;
  Pins last_pins_;
  std::optional<Time> went_back_;
  std::map<Rule, std::uint64_t> violations_;
};

TEST(Property, NoPinSequenceUpsetsAModuleAndAskingChangesNothing) {
  for_all([](const Seeds& seeds) {
    const Traffic traffic = wild_master(seeds);
    Dice dice(seeds.setup + 1);
    Witness witness;
    Module module(traffic.setup, &witness);
    Time now;
    for (const PinEvent& event : traffic.events) {
      now += (event.time - now) / 4 * dice.roll(5);
      if (dice.one_in(2)) module.drive(now);
      if (dice.one_in(64)) module.has_settled(now);
      if (dice.one_in(128)) module.result(now);
      now = event.time;
      module.set_pins(now, event.pins);
    }
    const Result asked = module.result(end_of(traffic));
    const std::string objection = witness.objection_to(asked);
    if (!objection.empty()) return words(objection, " on ", describe(traffic));
    return difference(result_of(traffic), asked, traffic);
  });
}

/// Data that is not valid yet is X, whatever its byte.
bool look_alike(Drive a, Drive b) {
  return a.pins == b.pins && a.valid == b.valid && (!a.valid || a.byte == b.byte);
}

TEST(Property, AModuleDrivesTheSameUntilItSaysToAskAgain) {
  for_all([](const Seeds& seeds) {
    const Traffic traffic = wild_master(seeds);
    Module module(traffic.setup);
    Time now;
    for (const PinEvent& event : traffic.events) {
      while (now < event.time) {
        const Drive promised = module.drive(now);
        const Time until = std::min(promised.until, event.time);
        if (until <= now || !look_alike(promised, module.drive(until - 1_ps))) {
          return words("DB moved between ", now, " and ", until, " on ", describe(traffic));
        }
        now = until;
      }
      module.set_pins(now, event.pins);
    }
    return std::string();
  });
}

}  // namespace
}  // namespace lcdcheck
