#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Bench& pulse(Bench& bench, Time width) {
  return bench.wait(1_us).set(Pin::kRstN, false).wait(width).set(Pin::kRstN, true).wait(1_us);
}

Status status_after(const CheckSetup& setup, std::initializer_list<Time> pulses) {
  Bench bench(setup);
  for (const Time width : pulses) pulse(bench, width);
  return bench.instruction(0x80).rule(Rule::kReset).status;
}

// Six clocks of 4.915 MHz, rounded up.
constexpr Time kSixClocks = 1'220'753_ps;

TEST(ResetPulse, HasTheDatasheetsLeastWidth) {
  for (const auto& [profile, width] :
       {std::pair{"ks0108", 1_us}, std::pair{"st7920", 10_us}, std::pair{"t6963c", 1_ms}}) {
    EXPECT_EQ(status_after(setup_of(profile), {width}), Status::kPass) << profile;
    EXPECT_EQ(status_after(setup_of(profile), {width - 1_ps}), Status::kFail) << profile;
    EXPECT_EQ(status_after(setup_of(profile), {}), Status::kUnchecked) << profile;
  }
}

TEST(ResetPulse, AT6963cNeedsSixClocksAfterItsFirst) {
  EXPECT_EQ(status_after(setup_of("t6963c"), {1_ms, kSixClocks}), Status::kPass);
  EXPECT_EQ(status_after(setup_of("t6963c"), {1_ms, kSixClocks - 1_ps}), Status::kFail);
  EXPECT_EQ(status_after(powered("t6963c"), {kSixClocks}), Status::kPass);
}

TEST(ResetPulse, AT6963cForgivesShortOnesBeforeTheLongOne) {
  EXPECT_EQ(status_after(setup_of("t6963c"), {10_ns, 1_ms}), Status::kPass);
}

TEST(ResetPulse, TheLongestOfSeveralShortOnesIsReportedOnce) {
  Bench bench(setup_of("t6963c"));
  for (const Time width : {10_us, 30_us, 20_us, 30_us}) pulse(bench, width);
  bench.instruction(0x80).instruction(0x80);
  EXPECT_EQ(bench.rule(Rule::kReset).measured, 30_us);
  EXPECT_EQ(bench.finding(Rule::kReset).time, 43_us);
  EXPECT_EQ(bench.rule(Rule::kReset).violations, 1U);
  EXPECT_THAT(bench.finding(Rule::kReset).transfer, IsEmpty());
}

TEST(ResetPulse, AT6963cWhoseResetIsWiredButNeverPulsedGetsAWarning) {
  Bench bench(setup_of("t6963c"));
  EXPECT_THAT(bench.instruction(0x80).finding(Rule::kInitSequence).message, HasSubstr("/RST"));
}

TEST(ResetPulse, LowFromTheStartCountsFromPowerOn) {
  CheckSetup setup = setup_of("ks0108");
  setup.settings.powered_for = 300_ns;
  Bench bench(setup);
  bench.set(Pin::kRstN, false).wait(700_ns).set(Pin::kRstN, true);
  EXPECT_EQ(bench.rule(Rule::kReset).measured, 1_us);
}

TEST(ResetPulse, ARuntAtPowerOnFailsUnlessTheChipResetsItself) {
  for (const bool st7920 : {false, true}) {
    Bench bench(setup_of(st7920 ? "st7920" : "ks0108"));
    bench.set(Pin::kRstN, false).wait(10_ns).set(Pin::kRstN, true);
    EXPECT_EQ(bench.rule(Rule::kReset).status, st7920 ? Status::kUnchecked : Status::kFail);
    EXPECT_EQ(bench.rule(Rule::kInitSequence).violations, st7920 ? 1U : 0U);
  }
}

TEST(ResetPulse, LowFromTheStartOfAMidstreamRecordingIsNotTimed) {
  CheckSetup setup = setup_of("ks0108");
  setup.midstream.emplace();
  Bench bench(setup);
  bench.set(Pin::kRstN, false).wait(1_ns).set(Pin::kRstN, true);
  EXPECT_EQ(bench.rule(Rule::kReset).status, Status::kUnchecked);
  EXPECT_FALSE(bench.result().screen.on);
}

TEST(ResetPulse, OneFromPowerOnThatIsLongEnoughIsNoRunt) {
  Bench bench(setup_of("st7920"));
  bench.set(Pin::kRstN, false).wait(10_us).set(Pin::kRstN, true);
  EXPECT_EQ(bench.rule(Rule::kReset).status, Status::kPass);
}

TEST(DuringReset, AWriteFailsAndIsDropped) {
  Bench bench(powered("ks0108"));
  bench.set(Pin::kRstN, false).instruction(0x3F).set(Pin::kRstN, true);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kReset));
  EXPECT_THAT(bench.finding(Rule::kReset).transfer, HasSubstr("0x3F (dropped during reset)"));
  EXPECT_FALSE(bench.result().screen.on);
}

TEST(DuringReset, ADataReadIsStale) {
  Bench bench(powered("ks0108"));
  bench.instruction(0x3F).set(Pin::kRstN, false).transfer(Access::kReadData, 0);
  EXPECT_THAT(bench.finding(Rule::kStaleRead).message, HasSubstr("/RST was low"));
}

TEST(DuringReset, TheStatusMayBeRead) {
  Bench bench(powered("ks0108"));
  bench.instruction(0x3F).set(Pin::kRstN, false);
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x30, 0x30);
  EXPECT_EQ(bench.set(Pin::kRstN, true).transfer(Access::kReadStatus, 0), 0x20);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST(Reset, EndsAnInstructionAndAHalfSentByte) {
  Bench bench(powered("st7920"));
  const Cycle brisk = Cycle().with(&Cycle::after, 2_us);
  pulse(bench.instruction(0x01, brisk), 10_us).instruction(0x20).instruction(0x80, brisk);
  pulse(bench, 10_us).instruction(0x0C);
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_TRUE(bench.result().screen.on);
}

TEST(Reset, UnknownDuringAWriteFailsButFloatingDoesNot) {
  Bench bench(powered("ks0108"));
  EXPECT_THAT(bench.set(Pin::kRstN, Level::kFloating).instruction(0x3F).failures(), IsEmpty());
  EXPECT_THAT(bench.set(Pin::kRstN, Level::kUnknown).instruction(0x3F).failures(),
              ElementsAre(Rule::kUnknownLevel));
}

TEST(ResetInACapture, MayHaveBeenLowSinceLongBeforeItBegan) {
  CheckSetup setup = setup_of("ks0108");
  setup.power_on_unknown = true;
  Bench bench(setup);
  bench.set(Pin::kRstN, false).wait(1_us - 1_ps).set(Pin::kRstN, true).wait(1_ms);
  EXPECT_EQ(bench.rule(Rule::kReset).status, Status::kUncertain);
  bench.set(Pin::kRstN, false).wait(1_us - 1_ps).set(Pin::kRstN, true);
  EXPECT_EQ(bench.rule(Rule::kReset).status, Status::kFail);
}

}  // namespace
}  // namespace lcdcheck
