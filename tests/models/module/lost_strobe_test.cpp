#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

TEST(LostStrobe, FailsOnceItCouldHaveHiddenAnInstruction) {
  Bench bench(powered("hd44780"));
  bench.instruction(0x0C).set(Pin::kE, Level::kUnknown).wait(20_us).set(Pin::kRs, Level::kUnknown);
  EXPECT_THAT(bench.wait(20_us).failures(), IsEmpty());
  EXPECT_THAT(bench.wait(1_ps).failures(), ElementsAre(Rule::kUnknownLevel));
  EXPECT_THAT(bench.finding(Rule::kUnknownLevel).message, StartsWith("E was X from 2.0"));
}

TEST(LostStrobe, IsFoundOnEveryBus) {
  for (const Pin pin : {Pin::kWrN, Pin::kRdN}) {
    Bench bench(powered("t6963c"));
    bench.instruction(0x9C).set(pin, Level::kUnknown).wait(1_ms);
    EXPECT_THAT(bench.failures(), ElementsAre(Rule::kUnknownLevel)) << name_of(pin);
  }
  Bench serial(powered("st7920", kSerialWires));
  serial.set(Pin::kCs, true).shift("11111000 00000000 11000000").wait(1_us);
  EXPECT_THAT(serial.set(Pin::kSclk, Level::kUnknown).wait(1_ms).failures(),
              ElementsAre(Rule::kUnknownLevel));
}

TEST(LostStrobe, IsNotOneThatCameBackToIdleOrWasReleased) {
  for (const Level level : {Level::kLow, Level::kFloating}) {
    Bench bench(powered("hd44780"));
    bench.instruction(0x0C).set(Pin::kE, Level::kUnknown).wait(1_ms).set(Pin::kE, level);
    EXPECT_THAT(bench.wait(1_ms).failures(), IsEmpty());
  }
}

}  // namespace
}  // namespace lcdcheck
