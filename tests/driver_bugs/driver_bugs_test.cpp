// Faults that published drivers have had, on the pins. Each is shown beside its mended form.

#include <gmock/gmock.h>

#include <bitset>
#include <initializer_list>

#include "tests/support/bench.h"
#include "tests/support/findings.h"

namespace lcdcheck {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

/// A legal cycle whose latching edge is `gap` before that of the next.
Cycle followed_after(Time gap) { return Cycle().with(&Cycle::after, gap - 4_us); }

void instruct(Bench& bench, std::initializer_list<int> codes, const Cycle& cycle = {}) {
  for (const int code : codes) bench.instruction(code, cycle);
}

/// Matches findings that are all of `rule`, and at least one.
testing::Matcher<std::vector<Finding>> only(Rule rule) {
  return AllOf(Not(IsEmpty()), Each(IsFindingOf(rule)));
}

CheckSetup with_settings(const Settings& settings) {
  CheckSetup setup = powered(settings.profile);
  setup.profile = load_profile(settings);
  return setup;
}

/// Hitachi's figure 23, with the display on.
void start_hd44780(Bench& bench) {
  instruct(bench, {0x30, 0x30, 0x30, 0x38, 0x0C, 0x01, 0x06}, followed_after(5_ms));
}

TEST(Hd44780Driver, TwoMillisecondsAfterClearAreTooFewForASlowPart) {
  const auto at = [](Frequency oscillator) {
    Settings settings{"hd44780u-5v"};
    settings.oscillator = oscillator;
    Bench bench(with_settings(settings));
    start_hd44780(bench);
    return bench.instruction(0x01, followed_after(2_ms)).data('A').result().findings;
  };
  EXPECT_THAT(at(270_kHz), IsEmpty());
  ASSERT_THAT(at(190_kHz), only(Rule::kBusy));
  EXPECT_EQ(at(190_kHz).front().limit, 2160_us);
}

TEST(Hd44780Driver, TheLoneNibbleTwoNeedsAWaitToo) {
  const auto waiting = [](Time gap) {
    Bench bench(powered("hd44780", kFourWires));
    instruct(bench, {0x30, 0x30, 0x30}, followed_after(5_ms));
    bench.instruction(0x20, followed_after(gap));
    for (const int code : {0x28, 0x0C, 0x01, 0x06}) bench.nibbles(Access::kWriteInstruction, code);
    return bench.result().findings;
  };
  EXPECT_THAT(waiting(40_us), IsEmpty());
  EXPECT_THAT(waiting(6_us), only(Rule::kBusy));
}

TEST(Hd44780Driver, AnOptimisedBuildShortensTheCycleAndTheHold) {
  // Port writes one `step` apart, and a delay only while E is high.
  const auto with_step = [](Time step) {
    Bench bench(powered("hd44780", kFourWires));
    bench.instruction(0x20).address(Access::kWriteData).drive(0x40).wait(1_us);
    for (const int next : {0x10, 0x00}) {
      bench.strobe(true).wait(500_ns).strobe(false).wait(step).drive(next).wait(step);
    }
    return bench.failures();
  };
  EXPECT_THAT(with_step(250_ns), IsEmpty());
  EXPECT_THAT(with_step(6_ns), ElementsAre(Rule::kTcyce, Rule::kTh));
}

TEST(Hd44780Driver, TextAfterAGlyphGoesToCgramUntilADdramAddressIsSet) {
  Bench bench(powered("hd44780"));
  start_hd44780(bench);
  bench.instruction(0x40);
  for (int row = 0; row < 8; ++row) bench.data(0x15);
  EXPECT_THAT(bench.data('A').result().screen.text, Each(std::string(16, ' ')));
  EXPECT_THAT(bench.instruction(0x80).data('A').result().screen.text[0], StartsWith("A "));
}

TEST(Hd44780Driver, TheRowAddressesOfA20x4IndentA16x4) {
  Bench bench(with_settings({"hd44780", "16x4"}));
  start_hd44780(bench);
  bench.instruction(0x80 + 0x14).data('C').instruction(0x80 + 0x50).data('D');
  EXPECT_THAT(bench.result().screen.text[2], StartsWith("    C "));
  EXPECT_THAT(bench.result().screen.text[3], StartsWith("D "));
}

TEST(St7920Driver, AFasterProcessorShortensTheClockPulseAndTheDataHold) {
  const auto with_pulse = [](Time high) {
    Bench bench(powered("st7920", kSerialWires));
    bench.wait(1_us).set(Pin::kCs, true).wait(1_us);
    for (const char bit : std::bitset<24>(0xF800C0).to_string()) {
      bench.set(Pin::kSid, bit == '1').wait(1_us).set(Pin::kSclk, true);
      bench.wait(high).set(Pin::kSclk, false);
    }
    return bench.failures();
  };
  EXPECT_THAT(with_pulse(250_ns), IsEmpty());
  EXPECT_THAT(with_pulse(125_ns), ElementsAre(Rule::kTshw));
  EXPECT_THAT(with_pulse(30_ns), ElementsAre(Rule::kTshw, Rule::kTsdh));
}

Bench& draw_on_ks0108(Bench& bench, const Cycle& cycle = {}) {
  instruct(bench, {0x3F, 0xC0, 0xB8, 0x40}, cycle);
  return bench.data(0x01, cycle).data(0x02, cycle);
}

TEST(Ks0108Driver, MeetingTheBusCycleIsNotEnoughWithoutPolling) {
  const auto spaced = [](Time gap) {
    Bench bench(powered("ks0108"));
    return draw_on_ks0108(bench, followed_after(gap)).result().findings;
  };
  EXPECT_THAT(spaced(12_us), IsEmpty());
  EXPECT_THAT(spaced(5_us), only(Rule::kBusy));
}

TEST(Ks0108Driver, AWriteOnlyDriverMustStillHaveReadWriteTiedLow) {
  const auto with_read_write = [](Level level) {
    Bench bench(powered("ks0108"));
    bench.set(Pin::kRw, level).drive(0x3F).wait(1_us).strobe(true).wait(1_us).strobe(false);
    return bench.wait(1_us).result().findings;
  };
  EXPECT_THAT(with_read_write(Level::kLow), IsEmpty());
  EXPECT_THAT(with_read_write(Level::kFloating),
              Contains(AllOf(IsFindingOf(Rule::kUnknownLevel), Mentions("R/W"))));
}

TEST(Ks0108Driver, DisplayOnDuringASlowResetLeavesTheGlassBlank) {
  Bench bench(setup_of("ks0108"));
  bench.set(Pin::kRstN, false).wait(1_ms).instruction(0x3F).set(Pin::kRstN, true);
  instruct(bench, {0xC0, 0xB8, 0x40});
  EXPECT_THAT(bench.data(0x01).result().findings,
              ElementsAre(IsFindingOf(Rule::kReset), IsFindingOf(Rule::kDisplayOff)));
  EXPECT_THAT(bench.instruction(0x3F).result().screen.dots[0], StartsWith("#."));
}

/// Shows six dots at the start of the second line, with the 30 columns of the 8x8 font.
struct T6963cMaster {
  Time reset = 1_ms;
  bool polls = true;
  bool fs = false;

  Result run() const {
    Bench bench(setup_of("t6963c"));
    bench.set(Pin::kFs, fs).set(Pin::kRstN, false).wait(reset).set(Pin::kRstN, true);
    for (const auto& bytes : std::vector<std::vector<std::uint8_t>>{
             {0x80}, {0, 0, 0x42}, {30, 0, 0x43}, {0x98}, {30, 0, 0x24}, {0x3F, 0xC0}}) {
      for (const std::uint8_t& byte : bytes) {
        if (polls) bench.transfer(Access::kReadStatus, 0);
        &byte == &bytes.back() ? bench.instruction(byte) : bench.data(byte);
      }
    }
    return bench.result();
  }
};

TEST(T6963cDriver, TheWrongFontRepeatsThePictureFromDot180) {
  T6963cMaster driver;
  EXPECT_THAT(driver.run().findings, IsEmpty());
  driver.fs = true;
  EXPECT_EQ(driver.run().screen.dots[0].find('#'), 180U);
  EXPECT_THAT(driver.run().findings, ElementsAre(Mentions("check FS")));
}

TEST(T6963cDriver, NoDelayReplacesPolling) {
  T6963cMaster driver;
  driver.polls = false;
  EXPECT_THAT(driver.run().findings, only(Rule::kStatusCheck));
}

TEST(T6963cDriver, AResetOfSomeClocksIsTooShortAtPowerOn) {
  EXPECT_THAT(T6963cMaster{10_us}.run().findings, only(Rule::kReset));
}

}  // namespace
}  // namespace lcdcheck
