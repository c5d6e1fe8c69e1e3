#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr std::uint8_t kGraphicsOn = 0x98;

class T6963cBus : public testing::Test {
 protected:
  Bench bench{powered("t6963c")};
};

TEST_F(T6963cBus, TheStrobeIsFromTheLaterFallToTheEarlierRise) {
  bench.address(Access::kWriteInstruction).drive(kGraphicsOn).wait(1_us);
  bench.set(Pin::kWrN, false).wait(1_us).set(Pin::kCeN, false).wait(79_ns);
  bench.set(Pin::kWrN, true).wait(1_us).set(Pin::kCeN, true);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTwr));
  EXPECT_EQ(bench.rule(Rule::kTwr).measured, 79_ns);
  EXPECT_EQ(bench.rule(Rule::kTce).measured, 1079_ns);
  EXPECT_TRUE(bench.result().screen.on);
}

TEST(T6963cWithChipEnableTiedLow, OnlyTheWritePulseCountsAndSkewSparesIt) {
  CheckSetup setup = powered("t6963c", kDbPins | set_of(Pin::kCd, Pin::kWrN));
  setup.settings.skew = 5_ns;
  Bench bench(setup);
  bench.instruction(kGraphicsOn, Cycle().with(&Cycle::width, 80_ns));
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_EQ(bench.rule(Rule::kTce).status, Status::kUnchecked);
}

TEST_F(T6963cBus, CommandMayChangeDuringTheStrobe) {
  bench.instruction(kGraphicsOn, Cycle().with(&Cycle::address_setup, Time() - 1_us));
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(T6963cBus, CommandIsTimedOnReadsToo) {
  const Cycle cycle = Cycle().with(&Cycle::address_setup, 99_ns - Cycle().width);
  bench.instruction(kGraphicsOn);
  bench.transfer(Access::kReadStatus, 0, cycle.with(&Cycle::address_hold, 9_ns));
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTcds, Rule::kTcdh));
}

TEST_F(T6963cBus, StrobesThatAreAllLowFromTheStartBreakNothing) {
  bench.set(Pin::kCeN, false).set(Pin::kWrN, false).set(Pin::kRdN, false).wait(10_ns);
  EXPECT_EQ(bench.driven().pins, 0);
  bench.set(Pin::kWrN, true).wait(10_ns).set(Pin::kRdN, true).set(Pin::kCeN, true);
  bench.instruction(kGraphicsOn);
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_EQ(bench.result().transfers, 1U);
}

TEST_F(T6963cBus, StrobesWithChipEnableHighAreAnotherDevices) {
  bench.instruction(kGraphicsOn).set(Pin::kWrN, false).set(Pin::kRdN, false).wait(1_ns);
  bench.set(Pin::kWrN, true).set(Pin::kRdN, true);
  EXPECT_EQ(bench.rule(Rule::kUnknownLevel).checks, 1U);
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_EQ(bench.result().transfers, 1U);
}

TEST_F(T6963cBus, ReadAndWriteLowTogetherIsOneFindingAndAWrite) {
  bench.address(Access::kWriteInstruction).drive(kGraphicsOn);
  for (int round = 0; round < 2; ++round) {
    bench.wait(1_ms).strobe(true).set(Pin::kRdN, false);
    EXPECT_EQ(bench.driven().pins, 0);
    EXPECT_EQ(bench.wait(1_us).driven().pins, 0);
    bench.set(Pin::kRdN, Level::kUnknown).wait(1_ns).set(Pin::kRdN, false).wait(1_us);
    bench.set(Pin::kWrN, true).wait(1_ns).strobe(false, true);
  }
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kContention));
  EXPECT_EQ(bench.rule(Rule::kContention).violations, 2U);
  EXPECT_EQ(bench.result().transfers, 2U);
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(T6963cBus, AWriteMayEndAsAReadBegins) {
  bench.address(Access::kWriteInstruction).drive(kGraphicsOn).wait(1_us).strobe(true).wait(1_us);
  bench.set(Pin::kWrN, true).set(Pin::kRdN, false).release().wait(1_us).strobe(false, true);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTdh));
  EXPECT_EQ(bench.result().transfers, 2U);
}

TEST_F(T6963cBus, FloatingDataFails) {
  bench.wait(1_us).strobe(true).wait(1_us).strobe(false);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched Z on DB");
}

TEST_F(T6963cBus, AnUnknownCommandLineFails) {
  bench.drive(0).set(Pin::kCd, Level::kUnknown).wait(1_us).strobe(true).wait(1_us).strobe(false);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched X on C/D");
}

TEST_F(T6963cBus, TheOtherStrobeMustBeAtALevelToo) {
  bench.set(Pin::kRdN, Level::kUnknown).instruction(kGraphicsOn);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched X on /RD");
  bench.set(Pin::kWrN, Level::kFloating).set(Pin::kRdN, true).transfer(Access::kReadStatus, 0);
  EXPECT_EQ(bench.rule(Rule::kUnknownLevel).violations, 2U);
}

TEST_F(T6963cBus, AnUnknownChipEnableCannotHideAPulse) {
  bench.instruction(kGraphicsOn).drive(0).set(Pin::kCeN, Level::kUnknown);
  bench.wait(1_us).set(Pin::kWrN, false).wait(1_us).set(Pin::kWrN, true);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched X on /CE");
  bench.release().set(Pin::kCeN, Level::kFloating);
  bench.wait(1_us).set(Pin::kRdN, false).wait(1_us).set(Pin::kRdN, true);
  EXPECT_EQ(bench.rule(Rule::kUnknownLevel).violations, 2U);
}

TEST_F(T6963cBus, AChipEnableThatTurnsUnknownDuringAWriteIsOneFinding) {
  bench.drive(0).wait(1_us).strobe(true).wait(1_us).set(Pin::kCeN, Level::kUnknown);
  bench.wait(1_us).set(Pin::kWrN, true);
  EXPECT_EQ(bench.rule(Rule::kUnknownLevel).violations, 1U);
}

TEST_F(T6963cBus, PinsThatAreUnknownOrLowUntilTheirResetBreakNothing) {
  bench.set(Pin::kCeN, Level::kUnknown).set(Pin::kRdN, Level::kUnknown).set(Pin::kWrN, false);
  bench.wait(10_ns).strobe(false).strobe(false, true).instruction(kGraphicsOn);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST_F(T6963cBus, AStrobeThatFloatsIsGivenUp) {
  bench.drive(0).wait(1_us).strobe(true).wait(1_us).set(Pin::kWrN, Level::kFloating);
  EXPECT_EQ(bench.wait(1_us).strobe(false).result().transfers, 0U);
}

TEST(T6963cPulses, EachHasItsOwnLimitThoughTheSheetsGiveThemAllOne) {
  CheckSetup setup = powered("t6963c");
  setup.profile.limits[static_cast<std::size_t>(Figure::kTce)] = Limit{81_ns};
  setup.profile.limits[static_cast<std::size_t>(Figure::kTrd)] = Limit{82_ns};
  setup.profile.limits[static_cast<std::size_t>(Figure::kTwr)] = Limit{83_ns};
  Bench bench(setup);
  bench.instruction(kGraphicsOn).transfer(Access::kReadStatus, 0);
  EXPECT_EQ(bench.rule(Rule::kTce).limit, 81_ns);
  EXPECT_EQ(bench.rule(Rule::kTrd).limit, 82_ns);
  EXPECT_EQ(bench.rule(Rule::kTwr).limit, 83_ns);
}

}  // namespace
}  // namespace lcdcheck
