#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

constexpr std::string_view kInstruction = "11111 000";
constexpr std::string_view kData = "11111 010";
constexpr std::string_view kDisplayOn = "0000 0000 1100 0000";
constexpr std::string_view kLetterO = "0100 0000 1111 0000";
constexpr std::string_view kLetterK = "0100 0000 1011 0000";

class St7920Serial : public testing::Test {
 protected:
  St7920Serial() { bench.wait(1_us).set(Pin::kCs, true); }

  Bench& send(std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts) bench.wait(100_us).shift(part);
    return bench;
  }
  void reselect() { bench.wait(1_us).set(Pin::kCs, false).wait(1_us).set(Pin::kCs, true); }
  std::string complaint() { return bench.finding(Rule::kUndefinedCommand).message; }

  Bench bench{powered("st7920", kSerialWires | set_of(Pin::kRstN))};
};

TEST_F(St7920Serial, OneSyncByteServesManyBytes) {
  send({kInstruction, kDisplayOn, kData, kLetterO, kLetterK});
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_THAT(bench.result().screen.text[0], StartsWith("OK "));
  EXPECT_EQ(bench.result().transfers, 3U);
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 0U);
}

TEST(St7920SerialWithoutSelect, WorksAsWithSelectHigh) {
  Bench bench(powered("st7920", kSerialWires & ~set_of(Pin::kCs)));
  bench.shift(kInstruction).shift(kDisplayOn);
  EXPECT_TRUE(bench.result().screen.on);
  EXPECT_EQ(bench.rule(Rule::kTcss).status, Status::kUnchecked);
}

TEST_F(St7920Serial, ALongRunOfOnesIsOneSync) {
  send({"11111111 11111111", kInstruction, kDisplayOn});
  EXPECT_TRUE(bench.result().screen.on);
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 0U);
}

TEST_F(St7920Serial, ASyncInTheMiddleOfAByteLosesIt) {
  send({kData, "0100 0000", kInstruction, kDisplayOn});
  EXPECT_THAT(complaint(), HasSubstr("sync byte came in the middle"));
  EXPECT_EQ(bench.result().transfers, 1U);
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(St7920Serial, SelectLowClearsTheBitCounter) {
  send({kData, "0100 0000"}).wait(1_us).set(Pin::kCs, false).wait(1_us).set(Pin::kCs, true);
  send({kInstruction, kDisplayOn});
  EXPECT_THAT(complaint(), HasSubstr("CS fell in the middle"));
  EXPECT_EQ(bench.result().transfers, 1U);
}

TEST_F(St7920Serial, BytesWithoutASyncAreIgnoredWithOneWarning) {
  send({kDisplayOn, kDisplayOn});
  EXPECT_THAT(complaint(), HasSubstr("without a sync byte"));
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 1U);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kNoActivity));
}

TEST_F(St7920Serial, AReadIsRefused) {
  send({"11111 100", kDisplayOn, "11111 110", kDisplayOn});
  EXPECT_THAT(complaint(), HasSubstr("asked for a read"));
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 2U);
  EXPECT_EQ(bench.result().transfers, 0U);
}

TEST_F(St7920Serial, PaddingMustBeZero) {
  send({"11111 001", "0000 0010 1100 0000", "0000 0000 1100 0001"});
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 3U);
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(St7920Serial, BusyRunsFromTheEndOfOneByteToTheEndOfTheNext) {
  // Sixteen bits take 32 us.
  send({kInstruction, kDisplayOn}).wait(40_us).shift(kDisplayOn);
  EXPECT_EQ(bench.rule(Rule::kBusy).status, Status::kPass);
  bench.wait(40_us - 1_ps).shift(kDisplayOn);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kBusy));
}

TEST_F(St7920Serial, DataThatChangesWithTheRiseIsLatchedFromBeforeIt) {
  send({kInstruction, "0000 0000 110"}).wait(1_us).set(Pin::kSid, true).set(Pin::kSclk, true);
  bench.wait(1_us).set(Pin::kSclk, false).shift("0000");
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTsdh));
  EXPECT_EQ(bench.result().evidence->transfers[0].transfer.byte, 0x0C);
}

TEST_F(St7920Serial, AClockEdgeThatComesWithSelectStillCounts) {
  bench.set(Pin::kSid, true).set(Pin::kCs, false).wait(1_us);
  bench.set(Pin::kCs, true).set(Pin::kSclk, true).wait(1_us).set(Pin::kSclk, false);
  send({"1111 000 0000 0000 1100 000"}).wait(1_us).set(Pin::kSclk, true).set(Pin::kCs, false);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kTcss, Rule::kTcsh));
  EXPECT_TRUE(bench.result().screen.on);
}

TEST_F(St7920Serial, AnUnknownBitFails) {
  bench.set(Pin::kSid, Level::kUnknown).wait(1_us).set(Pin::kSclk, true);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched X on SID");
}

TEST_F(St7920Serial, ClocksWithAFloatingSelectFail) {
  bench.set(Pin::kCs, Level::kFloating).shift(kInstruction);
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched Z on CS");
}

TEST_F(St7920Serial, AnotherDevicesClockIsNotTimedButWarnedOf) {
  send({kInstruction, kDisplayOn}).wait(1_us).set(Pin::kCs, false);
  const auto fast_clock = [&] {
    bench.wait(1_ns).set(Pin::kSclk, true).wait(1_ns).set(Pin::kSclk, false);
  };
  fast_clock();
  EXPECT_EQ(bench.rule(Rule::kIdleClock).status, Status::kPass);
  fast_clock();
  EXPECT_EQ(bench.rule(Rule::kIdleClock).status, Status::kWarn);
  fast_clock();
  EXPECT_EQ(bench.rule(Rule::kIdleClock).violations, 1U);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST_F(St7920Serial, AnotherDevicesClockDoesNotHideAnUnknownSelect) {
  bench.set(Pin::kCs, false).shift("00").wait(1_us).set(Pin::kCs, Level::kUnknown).shift("00");
  EXPECT_EQ(bench.finding(Rule::kUnknownLevel).message, "a strobe latched X on CS");
}

TEST_F(St7920Serial, APulseThatLatchedABitIsTimedEvenIfSelectFallsFirst) {
  bench.wait(1_us).set(Pin::kSclk, true).wait(60_ns).set(Pin::kCs, false);
  bench.wait(139_ns).set(Pin::kSclk, false);
  EXPECT_EQ(bench.finding(Rule::kTshw).measured, 199_ns);
}

TEST_F(St7920Serial, TheLowPhaseIsTimedAcrossAShortBreakInSelect) {
  bench.shift("0").wait(10_ns).set(Pin::kCs, false).wait(10_ns).set(Pin::kCs, true);
  bench.wait(179_ns).set(Pin::kSclk, true);
  EXPECT_EQ(bench.finding(Rule::kTslw).measured, 199_ns);
}

TEST_F(St7920Serial, AnUnknownClockThatReturnsToItsLevelIsNoEdge) {
  bench.shift("0").wait(1_ns).set(Pin::kSclk, Level::kUnknown).wait(1_ns).set(Pin::kSclk, false);
  bench.wait(198_ns).set(Pin::kSclk, true);
  bench.wait(1_ns).set(Pin::kSclk, Level::kUnknown).wait(1_ns).set(Pin::kSclk, true);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kNoActivity));
  EXPECT_EQ(bench.rule(Rule::kTslw).checks, 1U);
}

TEST_F(St7920Serial, EveryBitOfAByteArrives) {
  send({kData, "1111 0000 1111 0000"});
  EXPECT_EQ(bench.result().evidence->transfers.at(0).transfer.byte, 0xFF);
}

TEST_F(St7920Serial, AFunctionSetCannotChooseFourBits) {
  send({kInstruction, "0010 0000 0100 0000"});
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 0U);
}

TEST_F(St7920Serial, FewerThanEightStrayBitsInAFrameAreForgiven) {
  send({"0000000"});
  reselect();
  send({"0000000", kInstruction, kDisplayOn});
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 0U);
  for (int frame = 0; frame < 2; ++frame) {
    reselect();
    send({"00000000"});
  }
  EXPECT_EQ(bench.rule(Rule::kUndefinedCommand).violations, 2U);
}

TEST_F(St7920Serial, SelectLowAndResetEachEndAFrame) {
  send({kData, kLetterO});
  reselect();
  send({kLetterK, kData}).wait(1_us).set(Pin::kRstN, false).wait(10_us).set(Pin::kRstN, true);
  EXPECT_EQ(send({kLetterK}).result().transfers, 1U);
}

TEST_F(St7920Serial, EachSpellOfSelectLowIsOneCheckOfTheIdleClock) {
  EXPECT_EQ(bench.rule(Rule::kIdleClock).checks, 1U);
  bench.wait(1_us).set(Pin::kCs, false).shift("0").wait(1_us);
  // The pins count as they were before the edge.
  bench.set(Pin::kSclk, true).set(Pin::kCs, Level::kUnknown).wait(1_us).set(Pin::kCs, false);
  EXPECT_EQ(bench.rule(Rule::kIdleClock).checks, 2U);
  bench.wait(1_us).set(Pin::kSclk, false).shift("00").wait(1_us).set(Pin::kCs, true);
  EXPECT_EQ(bench.rule(Rule::kIdleClock).checks, 3U);
  EXPECT_EQ(bench.rule(Rule::kIdleClock).violations, 2U);
}

TEST_F(St7920Serial, AClockThatFloatsHasNotFallen) {
  bench.wait(1_us).set(Pin::kSclk, true).wait(1_ns).set(Pin::kSclk, Level::kFloating);
  EXPECT_EQ(bench.rule(Rule::kTshw).status, Status::kUnchecked);
}

TEST(St7920SerialInReset, PinsMayGoFromUnknownToEitherIdleLevel) {
  for (const bool idles_high : {false, true}) {
    Bench bench(powered("st7920", kSerialWires));
    for (const Pin pin : {Pin::kCs, Pin::kSid, Pin::kSclk}) bench.set(pin, Level::kUnknown);
    bench.wait(10_ns).set(Pin::kCs, true).set(Pin::kSid, false).set(Pin::kSclk, idles_high);
    bench.wait(100_ns).set(Pin::kSclk, !idles_high).wait(1_us).set(Pin::kSclk, false);
    bench.shift(kInstruction).shift(kDisplayOn);
    EXPECT_THAT(bench.failures(), IsEmpty()) << idles_high;
  }
}

TEST(St7920SerialInReset, AClockThatFirstRisesFromUnknownLatchesAKnownBit) {
  Bench bench(powered("st7920", kSerialWires));
  bench.set(Pin::kSclk, Level::kUnknown).set(Pin::kCs, true).shift(kInstruction).shift(kDisplayOn);
  EXPECT_TRUE(bench.result().screen.on);
}

}  // namespace
}  // namespace lcdcheck
