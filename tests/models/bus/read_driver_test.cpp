#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;

struct Sheet {
  const char* profile;
  Time access;
  Time valid_hold;
  Time driven_hold;
};

class ModuleRead : public testing::TestWithParam<Sheet> {
 protected:
  Bench& begin_read() { return bench.address(Access::kReadStatus).wait(1_us).strobe(true, true); }
  Bench& whole_read() { return begin_read().wait(1_us).strobe(false, true); }

  Bench bench{powered(GetParam().profile)};
};

TEST_P(ModuleRead, DrivesXFromTheLeadingEdgeUntilTheAccessTime) {
  const Drive at_edge = begin_read().driven();
  EXPECT_EQ(at_edge.pins, 0xFF);
  EXPECT_FALSE(at_edge.valid);
  EXPECT_EQ(at_edge.until, bench.now() + GetParam().access);
  EXPECT_FALSE(bench.wait(GetParam().access - 1_ps).driven().valid);
  EXPECT_TRUE(bench.wait(1_ps).driven().valid);
}

TEST_P(ModuleRead, HoldsPastTheTrailingEdgeAndThenLetsGo) {
  const std::uint8_t status = begin_read().wait(1_us).driven().byte;
  EXPECT_EQ(bench.strobe(false, true).driven().until, bench.now() + GetParam().valid_hold);
  const Drive last = bench.wait(GetParam().valid_hold - 1_ps).driven();
  EXPECT_TRUE(last.valid);
  EXPECT_EQ(last.byte, status);
  const Time unknown = GetParam().driven_hold - GetParam().valid_hold;
  EXPECT_EQ(bench.wait(unknown).driven().pins, 0xFF);
  EXPECT_EQ(bench.driven().valid, unknown == 0_ns);
  EXPECT_EQ(bench.wait(1_ps).driven().pins, 0);
}

TEST_P(ModuleRead, AStrobeThatEndsEarlyNeverGivesData) {
  begin_read().wait(GetParam().access - 1_ps).strobe(false, true);
  EXPECT_FALSE(bench.wait(1_ns).driven().valid);
}

TEST_P(ModuleRead, TheMasterMayLetGoAtTheLeadingEdgeAndDriveAsTheModuleLetsGo) {
  bench.drive(0);
  begin_read().release().wait(1_us).strobe(false, true).wait(GetParam().driven_hold).drive(0);
  EXPECT_EQ(bench.rule(Rule::kContention).status, Status::kPass);
  EXPECT_EQ(bench.rule(Rule::kContention).checks, 1U);
}

TEST_P(ModuleRead, LettingGoOnePicosecondLateIsContention) {
  bench.drive(0);
  begin_read().wait(1_ps).release().wait(1_us).strobe(false, true);
  EXPECT_EQ(bench.rule(Rule::kContention).status, Status::kFail);
  EXPECT_THAT(bench.finding(Rule::kContention).message, HasSubstr("during a read"));
}

TEST_P(ModuleRead, DrivingOnePicosecondEarlyIsContention) {
  whole_read().wait(GetParam().driven_hold - 1_ps).drive(0);
  EXPECT_EQ(bench.rule(Rule::kContention).status, Status::kFail);
  EXPECT_THAT(bench.finding(Rule::kContention).message, HasSubstr("after a read"));
}

TEST_P(ModuleRead, ContentionIsCountedOnceForEachRead) {
  bench.drive(0);
  whole_read().wait(1_ns).drive(1).wait(1_us);
  whole_read().wait(1_us);
  EXPECT_EQ(bench.rule(Rule::kContention).violations, 2U);
}

TEST_P(ModuleRead, CleanReadsCountEvenWhenNothingComesBetweenThem) {
  whole_read();
  whole_read().wait(1_us);
  EXPECT_EQ(bench.rule(Rule::kContention).checks, 2U);
}

TEST_P(ModuleRead, AStrobeThatEndsAtTheAccessTimeGivesDataForTheHoldTime) {
  begin_read().wait(GetParam().access).strobe(false, true);
  EXPECT_TRUE(bench.wait(1_ns).driven().valid);
}

TEST_P(ModuleRead, AContentionAfterAReadSaysHowSoonItCame) {
  whole_read().wait(3_ns).drive(0);
  EXPECT_THAT(bench.finding(Rule::kContention).message, HasSubstr(" 3 ns after a read"));
}

TEST_P(ModuleRead, AnEnableThatFloatedThroughTheReadMayRiseAfterIt) {
  bench.set(Pin::kDbOe, Level::kFloating);
  whole_read().wait(1_us).drive(0);
  EXPECT_EQ(bench.rule(Rule::kContention).violations, 0U);
}

INSTANTIATE_TEST_SUITE_P(Datasheet, ModuleRead,
                         testing::Values(Sheet{"hd44780", 190_ns, 20_ns, 20_ns},
                                         Sheet{"st7920", 100_ns, 20_ns, 20_ns},
                                         Sheet{"ks0108", 320_ns, 20_ns, 20_ns},
                                         Sheet{"t6963c", 150_ns, 10_ns, 50_ns}),
                         [](const auto& named) { return named.param.profile; });

TEST(ModuleStatus, FollowsTheChipWhileEnableStaysHigh) {
  Bench bench(powered("ks0108"));
  bench.instruction(0x3F, Cycle().with(&Cycle::after, 2_us));
  bench.address(Access::kReadStatus).wait(1_us).strobe(true).wait(1_us);
  EXPECT_EQ(bench.driven().byte, 0x80);
  EXPECT_EQ(bench.driven().until, bench.now() + 8_us);
  EXPECT_EQ(bench.wait(8_us).driven().byte, 0x00);

  const Time until = bench.set(Pin::kRstN, false).driven().until;
  EXPECT_EQ(bench.wait(until - bench.now()).driven().byte & 0x10, 0x10);
}

TEST(ModuleContention, IsUncheckedWithoutTheMastersEnable) {
  Bench bench(powered("hd44780", kWires6800));
  bench.drive(0).transfer(Access::kReadStatus, 0);
  EXPECT_EQ(bench.rule(Rule::kContention).status, Status::kUnchecked);
}

TEST(ModuleContention, CoversTheLowNibbleOnlyInEightBitMode) {
  for (const bool four_bit : {false, true}) {
    Bench bench(powered("hd44780", kWires6800 | set_of(Pin::kDbOe)));
    bench.instruction(four_bit ? 0x20 : 0x30).set(Pin::kDbOeLow, true);
    bench.nibbles(Access::kReadStatus);
    EXPECT_EQ(bench.rule(Rule::kContention).status, four_bit ? Status::kPass : Status::kFail);
  }
}

TEST(ModuleContention, TwoKs0108ChipsMayBeWrittenTogetherButNotRead) {
  Bench bench(powered("ks0108"));
  bench.set(Pin::kCs2, true).instruction(0x3F);
  EXPECT_EQ(bench.rule(Rule::kContention).violations, 0U);
  bench.transfer(Access::kReadStatus, 0);
  EXPECT_EQ(bench.finding(Rule::kContention).message, "a read selected more than one chip");
}

}  // namespace
}  // namespace lcdcheck
