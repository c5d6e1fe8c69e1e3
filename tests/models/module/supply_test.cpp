#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

CheckSetup switched(const char* profile) {
  CheckSetup setup = setup_of(profile);
  setup.wiring.connected |= set_of(Pin::kPower);
  return setup;
}

/// A default Cycle latches 4 us after it begins.
Bench& write_after(Bench& bench, Time interval) {
  return bench.wait(interval - 4_us).instruction(0x30);
}

TEST(Supply, PowerOnIsTimedFromEachRise) {
  for (const auto& [profile, wait] : {std::pair{"hd44780", 15_ms}, {"st7920", 40_ms}}) {
    Bench bench(switched(profile));
    write_after(bench.wait(100_ms).set(Pin::kPower, true), wait);
    EXPECT_THAT(bench.failures(), IsEmpty());
    EXPECT_EQ(bench.rule(Rule::kPowerOn).measured, wait);
    write_after(bench.set(Pin::kPower, false).wait(1_s).set(Pin::kPower, true), wait - 1_ps);
    EXPECT_THAT(bench.failures(), ElementsAre(Rule::kPowerOn));
    EXPECT_THAT(bench.finding(Rule::kPowerOn).help, HasSubstr("after switching the supply on"));
  }
}

TEST(Supply, MustStayOffForAMillisecond) {
  for (const char* profile : {"hd44780", "st7920"}) {
    for (const auto& [off, status] :
         {std::pair{1_ms, Status::kPass}, {1_ms - 1_ps, Status::kFail}}) {
      Bench bench(switched(profile));
      bench.wait(1_us).set(Pin::kPower, true).wait(1_ms);
      EXPECT_EQ(bench.rule(Rule::kPowerOff).status, Status::kUnchecked);
      bench.set(Pin::kPower, false).wait(off).set(Pin::kPower, true);
      EXPECT_EQ(bench.rule(Rule::kPowerOff).status, status);
    }
  }
}

TEST(Supply, PoweredForCountsOnlyIfItIsOnFromTheStart) {
  for (const bool on : {true, false}) {
    CheckSetup setup = switched("hd44780");
    setup.settings.powered_for = 1_s;
    Bench bench(setup);
    write_after(bench.set(Pin::kPower, on).wait(1_us).set(Pin::kPower, true), 1_ms);
    EXPECT_EQ(bench.result().passed(), on);
  }
}

TEST(Supply, TakesTheScreenAndTheModeWithIt) {
  Bench bench(switched("hd44780"));
  bench.set(Pin::kPower, true).wait(20_ms).instruction(0x0C).data('A').instruction(0x28);
  EXPECT_EQ(bench.result().screen.text[0][0], 'A');
  EXPECT_FALSE(bench.set(Pin::kPower, false).wait(5_ms).result().screen.on);
  EXPECT_EQ(bench.set(Pin::kPower, true).transfer(Access::kReadStatus, 0), 0x80);
  EXPECT_EQ(bench.wait(20_ms).instruction(0x0C).data('B').result().screen.text[0].substr(0, 2),
            "B ");
  EXPECT_THAT(bench.failures(), IsEmpty());
}

TEST(Supply, WithoutItAWriteIsLostAndNothingIsTimedOrAnswered) {
  for (const char* profile : {"hd44780", "st7920", "ks0108", "t6963c"}) {
    for (const Level off : {Level::kLow, Level::kFloating, Level::kUnknown}) {
      Bench bench(switched(profile));
      bench.set(Pin::kPower, off).wait(1_s).address(Access::kReadStatus).strobe(true, true);
      EXPECT_EQ(bench.wait(1_us).driven().pins, 0);
      bench.strobe(false, true).instruction(0x3F, Cycle().with(&Cycle::width, 1_ns));
      EXPECT_THAT(bench.failures(), ElementsAre(Rule::kPowerOn, Rule::kNoActivity)) << profile;
      EXPECT_THAT(bench.finding(Rule::kPowerOn).message, HasSubstr("supply was off"));
    }
  }
}

TEST(Supply, TheResetPulseCountsFromItsRise) {
  for (const auto& [profile, least] : {std::pair{"ks0108", 1_us}, {"t6963c", 1_ms}}) {
    for (const Time width : {least, least - 1_ps, Time()}) {
      Bench bench(switched(profile));
      bench.set(Pin::kRstN, false).wait(1_s).set(Pin::kPower, true).wait(width);
      bench.set(Pin::kRstN, true).wait(1_ms).instruction(0x80);
      EXPECT_EQ(bench.rule(Rule::kReset).status, width == least ? Status::kPass : Status::kFail);
    }
  }
}

TEST(Supply, ASwitchThatIsOnlyWatchedChangesNothing) {
  CheckSetup setup = switched("hd44780");
  setup.wiring.only_watched = set_of(Pin::kPower);
  Bench bench(setup);
  write_after(bench.set(Pin::kPower, true), 15_ms).result();
  EXPECT_FALSE(bench.module().saw_watched_pin_low());
  EXPECT_THAT(bench.set(Pin::kPower, false).instruction(0x30).failures(), IsEmpty());
  EXPECT_TRUE(bench.module().saw_watched_pin_low());
}

}  // namespace
}  // namespace lcdcheck
