#include <gmock/gmock.h>

#include "tests/support/bench.h"
#include "tests/support/findings.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

class Hd44780Bus : public testing::Test {
 protected:
  Bench bench{powered("hd44780")};
};

TEST_F(Hd44780Bus, ALegalWriteBreaksNothing) {
  bench.instruction(0x0C).data('A');
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_THAT(bench.result().screen.text[0], StartsWith("A "));
  EXPECT_EQ(bench.result().transfers, 2U);
  EXPECT_EQ(bench.rule(Rule::kAddressChange).checks, 2U);
}

TEST_F(Hd44780Bus, RulesWithNothingToMeasureAreUnchecked) {
  bench.instruction(0x0C);
  for (const Rule rule : {Rule::kTcyce, Rule::kTddr, Rule::kTedge, Rule::kContention}) {
    EXPECT_EQ(bench.rule(rule).status, Status::kUnchecked) << rule;
  }
}

TEST_F(Hd44780Bus, PinsThatChangeWithTheFallAreLatchedFromBeforeIt) {
  bench.instruction(0x0C);
  bench.data('A', Cycle().with(&Cycle::address_hold, 0_ns).with(&Cycle::data_hold, 0_ns));
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTah, Rule::kTh));
  EXPECT_EQ(bench.rule(Rule::kTh).measured, 0_ns);
  EXPECT_THAT(bench.result().screen.text[0], StartsWith("A "));
}

TEST_F(Hd44780Bus, AnAddressThatChangesWithTheRiseIsOneFaultAndStillCounts) {
  bench.instruction(0x0C).data('A', Cycle().with(&Cycle::address_setup, 0_ns));
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTas));
  EXPECT_THAT(bench.result().screen.text[0], StartsWith("A "));
}

TEST_F(Hd44780Bus, ReadWriteRisingWithEnableBreaksAddressSetup) {
  bench.instruction(0x0C).address(Access::kWriteInstruction).wait(1_us);
  bench.set(Pin::kRw, true).strobe(true).wait(1_us).strobe(false);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTas));
  EXPECT_THAT(bench.finding(Rule::kTas).transfer, HasSubstr("reading status"));
}

TEST_F(Hd44780Bus, AnAddressThatMovesDuringTheStrobeIsOneFinding) {
  bench.drive(0x0C).wait(1_us).strobe(true).wait(1_ps).set(Pin::kRs, true);
  bench.wait(1_us).set(Pin::kRs, false).wait(1_us).strobe(false);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kAddressChange));
  EXPECT_EQ(bench.rule(Rule::kAddressChange).violations, 1U);
  EXPECT_EQ(bench.rule(Rule::kAddressChange).checks, 1U);
  EXPECT_EQ(bench.finding(Rule::kAddressChange).message, "RS moved while E was high");
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(Hd44780Bus, EachStrobeWithAMovingAddressCounts) {
  const Cycle late = Cycle().with(&Cycle::address_setup, Time() - 1_ns);
  bench.instruction(0x0C, late).instruction(0x0C).instruction(0x0C, late);
  EXPECT_EQ(bench.rule(Rule::kAddressChange).violations, 2U);
  EXPECT_EQ(bench.rule(Rule::kAddressChange).checks, 3U);
}

TEST_F(Hd44780Bus, AGlitchWithinOneTimestampIsNoEdge) {
  bench.wait(1_us).strobe(true).strobe(false).wait(1_us);
  EXPECT_EQ(bench.result().transfers, 0U);
}

TEST_F(Hd44780Bus, EnableHighFromTheStartIsNoTransfer) {
  bench.strobe(true).wait(10_ns).set(Pin::kRs, true).wait(10_ns).strobe(false);
  EXPECT_EQ(bench.result().transfers, 0U);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kNoActivity));
}

TEST_F(Hd44780Bus, FromUnknownOrFloatingToIdleIsNoTransfer) {
  for (const Level level : {Level::kUnknown, Level::kFloating}) {
    bench.set(Pin::kE, level).wait(1_ms).strobe(false).wait(1_ms);
    bench.set(Pin::kE, level).wait(1_ms).strobe(false).wait(1_ms);
  }
  EXPECT_EQ(bench.result().transfers, 0U);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kNoActivity));
}

TEST_F(Hd44780Bus, FromUnknownOrFloatingToActiveBeginsATransfer) {
  bench.drive(0x0C).set(Pin::kE, Level::kUnknown).wait(1_ms);
  bench.strobe(true).wait(1_us).strobe(false).wait(1_ms);
  bench.set(Pin::kE, Level::kFloating).wait(1_ms).strobe(true).wait(1_us).strobe(false);
  EXPECT_EQ(bench.result().transfers, 2U);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST_F(Hd44780Bus, LatchingXOrZFailsAndNamesThePin) {
  bench.drive(0x0C).set(Pin::kRs, Level::kUnknown).wait(1_us).strobe(true).wait(1_us).strobe(false);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kUnknownLevel));
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched X on RS");

  Bench other(powered("hd44780"));
  other.drive(0x0C).set(Pin::kDb5, Level::kFloating);
  other.wait(1_us).strobe(true).wait(1_us).strobe(false);
  EXPECT_EQ(other.finding(Rule::kUnknownLevel).message, "a strobe latched Z on DB5");
}

TEST_F(Hd44780Bus, SeveralUnknownPinsAreNamedTogether) {
  bench.drive(0).set(Pin::kRs, Level::kUnknown);
  for (int pin = 0; pin < 8; ++pin) {
    bench.set(static_cast<Pin>(pin), Level::kUnknown);
    if (pin == 0 || pin == 7) bench.wait(1_ms).strobe(true).wait(1_us).strobe(false).wait(1_us);
  }
  EXPECT_THAT(bench.result().findings,
              testing::IsSupersetOf({Mentions("X on RS and DB0 "), Mentions("X on RS and DB ")}));
}

TEST_F(Hd44780Bus, AStrobeThatFloatsIsGivenUpAndHasNoSlope) {
  bench.drive(0x0C).set(Pin::kE, Level::kFloating).wait(1_us).set(Pin::kE, Level::kUnknown);
  bench.wait(1_us).strobe(true).wait(1_us).set(Pin::kE, Level::kUnknown);
  bench.wait(1_us).set(Pin::kE, Level::kFloating).wait(1_us).strobe(false);
  EXPECT_EQ(bench.result().transfers, 0U);
  EXPECT_EQ(bench.rule(Rule::kTedge).status, Status::kUnchecked);
}

Bench& strobe_with_low_nibble_floating(Bench& bench, std::uint8_t byte) {
  bench.wait(5_ms).drive(byte).wait(1_us).strobe(true).wait(1_us);
  for (const Pin pin : {Pin::kDb0, Pin::kDb1, Pin::kDb2, Pin::kDb3}) {
    bench.set(pin, Level::kFloating);
  }
  return bench.wait(1_ns).strobe(false);
}

TEST_F(Hd44780Bus, TheLowNibbleMayFloatUntimedInTheStartUpAndInFourBitMode) {
  for (const int nibble : {0x00, 0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0}) {
    strobe_with_low_nibble_floating(bench, nibble);
  }
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(Hd44780Bus, TheLowNibbleMayNotFloatOnceEightBitsAreChosen) {
  bench.instruction(0x38).address(Access::kWriteInstruction);
  EXPECT_THAT(strobe_with_low_nibble_floating(bench, 0x30).failures(), IsEmpty());
  EXPECT_THAT(strobe_with_low_nibble_floating(bench, 0x80).failures(),
              ElementsAre(Rule::kTdsw, Rule::kUnknownLevel));
}

TEST_F(Hd44780Bus, TheLowNibbleOfDataMayNotFloatInEightBitMode) {
  strobe_with_low_nibble_floating(bench.address(Access::kWriteData), 0x40);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTdsw, Rule::kUnknownLevel));
}

TEST_F(Hd44780Bus, ABusThatFloatsAltogetherIsNoLoneNibble) {
  bench.address(Access::kWriteInstruction).wait(1_us).strobe(true).wait(1_us).strobe(false);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched Z on DB");
}

TEST(St7920Bus, TheLowNibbleMayFloatAgainAfterAReset) {
  Bench bench(powered("st7920"));
  bench.instruction(0x30).set(Pin::kRstN, false).wait(10_us).set(Pin::kRstN, true);
  strobe_with_low_nibble_floating(bench.address(Access::kWriteInstruction), 0x00);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST_F(Hd44780Bus, TheLowNibbleIsTimedInEightBitMode) {
  bench.drive(0x30).wait(1_us).strobe(true).wait(1_us).drive(0x38).wait(99_ns).strobe(false);
  bench.wait(9_ns).drive(0x30);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTdsw, Rule::kTh));
}

TEST_F(Hd44780Bus, TheLowNibbleIsNotTimedInFourBitMode) {
  bench.instruction(0x20).drive(0x20).wait(1_us).strobe(true).wait(1_us).drive(0x2F);
  bench.wait(1_ns).strobe(false).drive(0x20);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST(Hd44780OnFourWires, TheUnwiredPinsReadAsOne) {
  Bench bench(powered("hd44780", kFourWires));
  bench.instruction(0x30);
  EXPECT_EQ(bench.result().evidence->transfers[0].transfer.byte, 0x3F);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST(Hd44780WithoutReadWrite, EveryStrobeIsAWrite) {
  Bench bench(powered("hd44780", kWires6800 & ~set_of(Pin::kRw)));
  bench.set(Pin::kRw, true).drive(0x0C).wait(1_us).strobe(true).wait(1_us).strobe(false);
  EXPECT_TRUE(bench.result().screen.on);
}

class Ks0108Bus : public testing::Test {
 protected:
  Bench bench{powered("ks0108")};
};

TEST_F(Ks0108Bus, AnotherDevicesStrobesAreNotTimed) {
  bench.instruction(0x3F).set(Pin::kCs1, false).wait(1_us);
  const Cycle reckless{0_ns, 5_ns, 1_ns, 0_ns, 0_ns, 5_ns};
  bench.data(0xFF, reckless).data(0xFF, reckless);
  bench.strobe(true).wait(1_ns).set(Pin::kRs, true).wait(1_ns).strobe(false);
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_EQ(bench.result().transfers, 1U);
}

TEST_F(Ks0108Bus, AnotherDevicesSlowEdgesAreNotTimed) {
  bench.instruction(0x3F).set(Pin::kCs1, false).wait(1_us);
  for (const bool level : {true, false}) {
    bench.set(Pin::kE, Level::kUnknown).wait(1_us).strobe(level).wait(1_us);
  }
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST_F(Ks0108Bus, TheSelectsAreTimedAroundAnotherDevicesStrobe) {
  bench.instruction(0x3F).set(Pin::kCs1, false).wait(139_ns).strobe(true).wait(1_us).strobe(false);
  bench.wait(9_ns).set(Pin::kCs1, true);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTas, Rule::kTah));
}

TEST_F(Ks0108Bus, ASelectThatMovesDuringTheStrobeFailsEitherWay) {
  for (const bool selected_first : {true, false}) {
    Bench own(powered("ks0108"));
    own.drive(0x3F).set(Pin::kCs1, selected_first).wait(1_us).strobe(true).wait(1_us);
    own.set(Pin::kCs1, !selected_first).wait(1_us).strobe(false);
    EXPECT_THAT(own.failures(), ElementsAre(Rule::kAddressChange));
    EXPECT_TRUE(own.result().screen.on);
  }
}

TEST_F(Ks0108Bus, TheCycleIsNotFromRiseToRise) {
  bench.drive(0x3F).wait(1_us).strobe(true).wait(450_ns).strobe(false).wait(450_ns);
  bench.strobe(true).wait(550_ns).strobe(false);
  EXPECT_EQ(bench.rule(Rule::kTcyce).measured, 1000_ns);
  EXPECT_EQ(bench.rule(Rule::kTcyce).checks, 1U);
}

TEST_F(Ks0108Bus, AnUnknownSelectCannotHideAWrite) {
  bench.set(Pin::kCs1, Level::kUnknown).instruction(0x3F);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kUnknownLevel));
}

TEST_F(Ks0108Bus, HasNoLoneNibbles) {
  strobe_with_low_nibble_floating(bench, 0x30);
  EXPECT_EQ(bench.rule(Rule::kUnknownLevel).status, Status::kFail);
}

}  // namespace
}  // namespace lcdcheck
