#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

/// From the start of Bench::transfer to its trailing edge.
constexpr Time kUntilLatch = 4_us;

/// A cycle after which the next one is latched `gap` later.
Cycle spaced(Time gap) { return Cycle().with(&Cycle::after, gap - kUntilLatch); }

struct ExecutionTime {
  const char* profile;
  Access access;
  std::uint8_t byte;
  Time time;
  Status when_short;
};

class BusyLimit : public testing::TestWithParam<ExecutionTime> {
 protected:
  static RuleResult outcome_of(Time gap) {
    Bench bench(powered(GetParam().profile));
    bench.address(GetParam().access);
    const bool read = is_read(GetParam().access);
    if (!read) bench.drive(GetParam().byte);
    bench.wait(1_us).strobe(true, read).wait(500_ns).strobe(false, read);
    bench.wait(gap - 500_ns).strobe(true, read).wait(500_ns).strobe(false, read);
    return bench.rule(Rule::kBusy);
  }
};

TEST_P(BusyLimit, MetExactlyPasses) {
  const RuleResult outcome = outcome_of(GetParam().time);
  EXPECT_EQ(outcome.status, Status::kPass);
  EXPECT_EQ(outcome.limit, GetParam().time);
}

TEST_P(BusyLimit, OnePicosecondShortDoesNot) {
  EXPECT_EQ(outcome_of(GetParam().time - 1_ps).status, GetParam().when_short);
}

INSTANTIATE_TEST_SUITE_P(Datasheet, BusyLimit,
                         testing::ValuesIn(std::vector<ExecutionTime>{
                             {"hd44780", Access::kWriteInstruction, 0x0C, 40_us, Status::kFail},
                             {"hd44780", Access::kWriteInstruction, 0x01, 1640_us, Status::kFail},
                             {"hd44780", Access::kWriteInstruction, 0x02, 1640_us, Status::kFail},
                             {"hd44780", Access::kWriteData, 'A', 40_us, Status::kFail},
                             {"hd44780", Access::kReadData, 0, 40_us, Status::kFail},
                             {"st7920", Access::kWriteInstruction, 0x0C, 72_us, Status::kFail},
                             {"st7920", Access::kWriteInstruction, 0x01, 1600_us, Status::kFail},
                             {"st7920", Access::kWriteInstruction, 0x02, 72_us, Status::kFail},
                             {"ks0108", Access::kWriteInstruction, 0x3F, 12_us, Status::kWarn},
                             // 32 and 16 clocks of 4.915 MHz, rounded up.
                             {"t6963c", Access::kWriteInstruction, 0x80, 6'510'682_ps,
                              Status::kWarn},
                             {"t6963c", Access::kWriteData, 0, 3'255'341_ps, Status::kWarn}}));

TEST(Busy, AnSt7920NeedsOnly37UsAfterItsSecondFunctionSet) {
  Bench bench(powered("st7920"));
  bench.instruction(0x30).instruction(0x30, spaced(37_us)).instruction(0x30, spaced(37_us));
  EXPECT_THAT(bench.failures(), IsEmpty());
  EXPECT_THAT(bench.instruction(0x0C).failures(), ElementsAre(Rule::kBusy));
}

TEST(Busy, StatusReadsAreAllowedAndTellWhenItEnds) {
  Bench bench(powered("hd44780"));
  bench.instruction(0x01, spaced(1640_us));
  // The master sees what is on the pins just before the trailing edge.
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0x80);
  bench.instruction(0x01, spaced(1640_us + 1_ps));
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0);
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST(Busy, RestartsFromAnAccessThatCameTooSoon) {
  Bench bench(powered("hd44780"));
  bench.instruction(0x0C).instruction(0x01, spaced(40_us)).data('A', spaced(40_us)).data('B');
  EXPECT_EQ(bench.rule(Rule::kBusy).violations, 1U);
  EXPECT_THAT(bench.result().screen.text[0], StartsWith("AB "));
}

TEST(Busy, InFourBitModeEndsAtTheNextFirstNibble) {
  Bench bench(powered("hd44780", kFourWires));
  bench.instruction(0x20, spaced(39_us)).instruction(0x20, spaced(10_us)).instruction(0x80);
  EXPECT_EQ(bench.rule(Rule::kBusy).measured, 39_us);
  EXPECT_EQ(bench.rule(Rule::kBusy).checks, 1U);
}

TEST(Busy, EachKs0108HasItsOwn) {
  Bench bench(powered("ks0108"));
  bench.instruction(0x3F, spaced(6_us)).set(Pin::kCs1, false).set(Pin::kCs2, true);
  bench.instruction(0x3F, spaced(6_us));
  EXPECT_EQ(bench.rule(Rule::kBusy).violations, 0U);
  bench.set(Pin::kCs1, true).instruction(0x3F);
  EXPECT_EQ(bench.rule(Rule::kBusy).measured, 6_us);
  EXPECT_EQ(bench.finding(Rule::kBusy).severity, Severity::kWarning);
}

TEST(Busy, AStuckModuleNeverBecomesReady) {
  CheckSetup setup = powered("hd44780");
  setup.settings.stuck_busy = true;
  Bench bench(setup);
  bench.instruction(0x0C).wait(10_s);
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0x80);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kBusy));
}

TEST(Busy, AResetDoesNotFreeAStuckModule) {
  CheckSetup setup = powered("ks0108");
  setup.settings.stuck_busy = true;
  Bench bench(setup);
  bench.instruction(0x3F).set(Pin::kRstN, false).wait(1_us).set(Pin::kRstN, true);
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0x80);
}

TEST(Busy, AResetLeavesNothingToWaitFor) {
  Bench bench(powered("st7920"));
  bench.instruction(0x01, spaced(10_us)).set(Pin::kRstN, false).wait(10_us).set(Pin::kRstN, true);
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0);
  EXPECT_EQ(bench.instruction(0x30).rule(Rule::kBusy).status, Status::kUnchecked);
}

TEST(Busy, AModuleWithoutAWaitAfterPowerOnIsReadyAtOnce) {
  EXPECT_EQ(Bench(setup_of("ks0108")).transfer(Access::kReadStatus, 0) & 0x80, 0);
  CheckSetup joined = setup_of("hd44780");
  joined.midstream.emplace();
  EXPECT_EQ(Bench(joined).transfer(Access::kReadStatus, 0) & 0x80, 0);
}

Status power_on_status(const char* profile, Time first_write, Time powered_for = {}) {
  CheckSetup setup = setup_of(profile);
  setup.settings.powered_for = powered_for;
  Bench bench(setup);
  return bench.wait(first_write - kUntilLatch).instruction(0x30).rule(Rule::kPowerOn).status;
}

TEST(PowerOn, IsTimedToTheFirstWritesLatch) {
  EXPECT_EQ(power_on_status("hd44780", 15_ms), Status::kPass);
  EXPECT_EQ(power_on_status("hd44780", 15_ms - 1_ps), Status::kFail);
  EXPECT_EQ(power_on_status("st7920", 40_ms), Status::kPass);
  EXPECT_EQ(power_on_status("st7920", 40_ms - 1_ps), Status::kFail);
  EXPECT_EQ(power_on_status("hd44780", 5_ms, 10_ms), Status::kPass);
  EXPECT_EQ(power_on_status("hd44780", 5_ms, 10_ms - 1_ps), Status::kFail);
}

TEST(PowerOn, IsOneFindingHoweverManyWritesAreEarly) {
  Bench bench(setup_of("hd44780"));
  bench.instruction(0x30).instruction(0x30);
  EXPECT_THAT(bench.failures(), ElementsAre(Rule::kPowerOn));
  EXPECT_EQ(bench.rule(Rule::kPowerOn).violations, 1U);
}

TEST(PowerOn, StatusSaysBusyUntilThen) {
  CheckSetup setup = setup_of("hd44780");
  setup.settings.powered_for = 5_ms;
  Bench bench(setup);
  bench.address(Access::kReadStatus).wait(1_us).strobe(true).wait(10_ms - 1_us - 1_ps);
  EXPECT_EQ(bench.driven().byte, 0x80);
  EXPECT_EQ(bench.wait(1_ps).driven().byte, 0x00);
  EXPECT_EQ(bench.strobe(false).rule(Rule::kPowerOn).status, Status::kUnchecked);
}

TEST(PowerOn, OnlyAWriteCutsTheWaitShort) {
  Bench bench(setup_of("st7920"));
  bench.transfer(Access::kReadData, 0);
  EXPECT_EQ(bench.rule(Rule::kPowerOn).status, Status::kUnchecked);
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0x80);
  bench.set(Pin::kRstN, false).wait(10_us).set(Pin::kRstN, true);
  EXPECT_EQ(bench.transfer(Access::kReadStatus, 0) & 0x80, 0x80);
  EXPECT_EQ(bench.instruction(0x30).transfer(Access::kReadStatus, 0) & 0x80, 0);
}

}  // namespace
}  // namespace lcdcheck
