// Every timing rule of every controller, at its limit and one picosecond past it. The figures are
// the datasheets'.
#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

/// Makes one interval last `time`, and keeps the others legal where that can be done.
using Stimulus = void (*)(Bench& bench, Time time);

template <Time Cycle::*Interval>
void write_with(Bench& bench, Time time) {
  bench.instruction(0x3F, Cycle().with(Interval, time));
}

void read_for(Bench& bench, Time time) {
  bench.transfer(Access::kReadStatus, 0, Cycle().with(&Cycle::width, time));
}

void two_reads(Bench& bench, Time first, Time pause, Time second) {
  bench.wait(1_us).address(Access::kReadStatus).wait(1_us);
  bench.strobe(true).wait(first).strobe(false).wait(pause);
  bench.strobe(true).wait(second).strobe(false);
}
void rise_to_rise(Bench& bench, Time time) { two_reads(bench, 500_ns, time - 500_ns, 2_us); }
void fall_to_fall(Bench& bench, Time time) { two_reads(bench, 2_us, time - 500_ns, 500_ns); }
void enable_low(Bench& bench, Time time) { two_reads(bench, 2_us, time, 2_us); }

void slow_rise(Bench& bench, Time time) {
  bench.wait(1_us).set(Pin::kE, Level::kUnknown).wait(time).strobe(true);
}
void slow_fall(Bench& bench, Time time) {
  bench.drive(0x30).wait(1_us).strobe(true).wait(1_us);
  bench.set(Pin::kE, Level::kUnknown).wait(time).strobe(false);
}

void select_setup(Bench& bench, Time time) {
  bench.wait(1_us).set(Pin::kCs2, true).wait(time).strobe(true);
}
void select_hold(Bench& bench, Time time) {
  bench.drive(0x3F).wait(1_us).strobe(true).wait(1_us).strobe(false);
  bench.wait(time).set(Pin::kCs1, false);
}

void command_setup(Bench& bench, Time time) {
  bench.instruction(0x80, Cycle().with(&Cycle::address_setup, time - Cycle().width));
}
void chip_enable_pulse(Bench& bench, Time time) {
  bench.wait(1_us).set(Pin::kCeN, false).wait(time).set(Pin::kCeN, true);
}

void serial_clocks(Bench& bench, Time first, Time pause, Time second) {
  bench.wait(1_us).set(Pin::kCs, true).wait(1_us);
  bench.set(Pin::kSclk, true).wait(first).set(Pin::kSclk, false).wait(pause);
  bench.set(Pin::kSclk, true).wait(second).set(Pin::kSclk, false);
}
void serial_cycle(Bench& bench, Time time) { serial_clocks(bench, 1_us, time - 200_ns, 200_ns); }
void serial_high(Bench& bench, Time time) { serial_clocks(bench, time, 1_us, 1_us); }
void serial_low(Bench& bench, Time time) { serial_clocks(bench, 1_us, time, 1_us); }

template <Pin First, Pin Second>
void rise_then_rise(Bench& bench, Time time) {
  bench.wait(1_us).set(Pin::kCs, First != Pin::kCs).wait(1_us);
  bench.set(First, true).wait(time).set(Second, true);
}
void serial_select_hold(Bench& bench, Time time) {
  bench.wait(1_us).set(Pin::kCs, true).wait(1_us).set(Pin::kSclk, true);
  bench.wait(time).set(Pin::kCs, false);
}

struct Case {
  const char* profile;
  Rule rule;
  Time limit;
  Stimulus stimulus;
  PinSet wires = 0;
};

std::vector<Case> cases() {
  std::vector<Case> all = {
      {"ks0108", Rule::kTcyce, 1000_ns, fall_to_fall},
      {"ks0108", Rule::kPwel, 450_ns, enable_low},
      {"ks0108", Rule::kTas, 140_ns, select_setup},
      {"ks0108", Rule::kTah, 10_ns, select_hold},
      {"hd44780", Rule::kTcyce, 1000_ns, rise_to_rise},
      {"st7920", Rule::kTcyce, 1200_ns, rise_to_rise},
      {"st7920-2v7", Rule::kPweh, 160_ns, write_with<&Cycle::width>},
      {"st7920-2v7", Rule::kPweh, 320_ns, read_for},

      {"t6963c", Rule::kTcds, 100_ns, command_setup},
      {"t6963c", Rule::kTcdh, 10_ns, write_with<&Cycle::address_hold>},
      {"t6963c", Rule::kTce, 80_ns, chip_enable_pulse},
      {"t6963c", Rule::kTrd, 80_ns, read_for},
      {"t6963c", Rule::kTwr, 80_ns, write_with<&Cycle::width>},
      {"t6963c", Rule::kTds, 80_ns, write_with<&Cycle::data_setup>},
      {"t6963c", Rule::kTdh, 40_ns, write_with<&Cycle::data_hold>},
      {"t6963c", Rule::kTacc, 150_ns, read_for},

      {"st7920", Rule::kTscyc, 400_ns, serial_cycle, kSerialWires},
      {"st7920", Rule::kTshw, 200_ns, serial_high, kSerialWires},
      {"st7920", Rule::kTslw, 200_ns, serial_low, kSerialWires},
      {"st7920", Rule::kTsds, 40_ns, rise_then_rise<Pin::kSid, Pin::kSclk>, kSerialWires},
      {"st7920", Rule::kTsdh, 40_ns, rise_then_rise<Pin::kSclk, Pin::kSid>, kSerialWires},
      {"st7920", Rule::kTcss, 60_ns, rise_then_rise<Pin::kCs, Pin::kSclk>, kSerialWires},
      {"st7920", Rule::kTcsh, 60_ns, serial_select_hold, kSerialWires},
  };
  struct Sheet {
    const char* profile;
    Time pweh, tas, tah, tdsw, th, tddr;
  };
  for (const Sheet& sheet : {Sheet{"hd44780", 450_ns, 100_ns, 10_ns, 100_ns, 10_ns, 190_ns},
                             Sheet{"st7920", 140_ns, 10_ns, 20_ns, 40_ns, 20_ns, 100_ns},
                             Sheet{"ks0108", 450_ns, 140_ns, 10_ns, 200_ns, 10_ns, 320_ns}}) {
    all.insert(all.end(),
               {{sheet.profile, Rule::kPweh, sheet.pweh, write_with<&Cycle::width>},
                {sheet.profile, Rule::kTas, sheet.tas, write_with<&Cycle::address_setup>},
                {sheet.profile, Rule::kTah, sheet.tah, write_with<&Cycle::address_hold>},
                {sheet.profile, Rule::kTdsw, sheet.tdsw, write_with<&Cycle::data_setup>},
                {sheet.profile, Rule::kTh, sheet.th, write_with<&Cycle::data_hold>},
                {sheet.profile, Rule::kTddr, sheet.tddr, read_for},
                {sheet.profile, Rule::kTedge, 25_ns, slow_rise},
                {sheet.profile, Rule::kTedge, 25_ns, slow_fall}});
  }
  return all;
}

class TimingLimit : public testing::TestWithParam<Case> {
 protected:
  static RuleResult outcome_of(Time time, Time skew = {}) {
    CheckSetup setup = powered(GetParam().profile, GetParam().wires);
    setup.settings.skew = skew;
    Bench bench(setup);
    GetParam().stimulus(bench, time);
    return bench.rule(GetParam().rule);
  }
};

TEST_P(TimingLimit, MetExactlyPasses) {
  const RuleResult outcome = outcome_of(GetParam().limit);
  EXPECT_EQ(outcome.status, Status::kPass);
  EXPECT_EQ(outcome.limit, GetParam().limit);
  EXPECT_EQ(outcome.measured, GetParam().limit);
}

TEST_P(TimingLimit, OnePicosecondPastFailsOnce) {
  const Time past = GetParam().limit + (GetParam().rule == Rule::kTedge ? 1_ps : Time() - 1_ps);
  const RuleResult outcome = outcome_of(past);
  EXPECT_EQ(outcome.status, Status::kFail);
  EXPECT_EQ(outcome.violations, 1U);
  EXPECT_EQ(outcome.measured, past);
}

TEST_P(TimingLimit, SkewShortensOnlyWhatLiesBetweenTwoPins) {
  const std::vector<Rule> one_pin = {Rule::kTcyce, Rule::kPweh,  Rule::kPwel,
                                     Rule::kTddr,  Rule::kTedge, Rule::kTce,
                                     Rule::kTscyc, Rule::kTshw,  Rule::kTslw};
  const bool spared = std::count(one_pin.begin(), one_pin.end(), GetParam().rule) != 0;
  EXPECT_EQ(outcome_of(GetParam().limit, 3_ns).measured, GetParam().limit - (spared ? 0_ns : 3_ns));
}

std::string name_of(const testing::TestParamInfo<Case>& info) {
  std::string name = std::string(info.param.profile) + "_" + std::string(id_of(info.param.rule));
  std::replace(name.begin(), name.end(), '-', '_');
  return name + "_" + std::to_string(info.index);
}

INSTANTIATE_TEST_SUITE_P(Datasheet, TimingLimit, testing::ValuesIn(cases()), name_of);

}  // namespace
}  // namespace lcdcheck
