#include "models/core/units.h"

#include <gmock/gmock.h>

#include "lcdcheck/error.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(ParseTime, IsExact) {
  EXPECT_EQ(parse_time("450ns"), 450_ns);
  EXPECT_EQ(parse_time("1.64 ms"), 1640_us);
  EXPECT_EQ(parse_time(".5S"), 500_ms);
  EXPECT_EQ(parse_time("0.001000ns"), 1_ps);
  EXPECT_EQ(parse_time("37µs"), 37_us);
  EXPECT_EQ(parse_time("0"), 0_ns);
  EXPECT_EQ(parse_time("1000000s"), kLongestTime);
}

TEST(ParseTime, SaysWhatIsWrong) {
  for (const auto& refusal : std::vector<std::pair<const char*, const char*>>{
           {"450", "unit must be ps, ns, us, ms or s"},
           {"450 nsec", "unit must be"},
           {"1,5ms", "unit must be"},
           {"-1ns", "without a sign"},
           {"", "write a number"},
           {"1.2.3ns", "write a number"},
           {"0.5ps", "finer than 1 ps"},
           {"1000000.000000000001s", "the most is 1000000 s"},
           {"99999999999999999999999ps", "the most is"}}) {
    EXPECT_THAT([&] { parse_time(refusal.first); },
                ThrowsMessage<Error>(HasSubstr(refusal.second)));
  }
}

TEST(ParseFrequency, TakesWholeHertzAboveZero) {
  EXPECT_EQ(parse_frequency("33.333MHz"), 33'333_kHz);
  EXPECT_EQ(parse_frequency("50 mhz"), 50_MHz);
  for (const char* bad : {"50", "0Hz", "0.5Hz", "501GHz"}) {
    EXPECT_THROW(parse_frequency(bad), Error) << bad;
  }
}

TEST(Frequency, RoundingDoesNotAddUp) {
  EXPECT_EQ((12_MHz).cycles(12), 1000_ns);
  EXPECT_EQ((12_MHz).cycles(1), 83'333_ps);
  EXPECT_EQ((27_MHz).cycles(27'000'000'000), 1000_s);
}

TEST(Frequency, CountsTheCyclesThatMeetALimit) {
  EXPECT_EQ((50_MHz).cycles_for(450_ns), 23);
  EXPECT_EQ((50_MHz).cycles_for(460_ns), 23);
  EXPECT_EQ((50_MHz).cycles_for(460_ns + 1_ps), 24);
}

TEST(ToString, PrintsEveryDigitThatCounts) {
  EXPECT_EQ(to_string(0_ns), "0 ns");
  EXPECT_EQ(to_string(450_ns - 1_ps), "449.999 ns");
  EXPECT_EQ(to_string(1200_ns), "1200 ns");
  EXPECT_EQ(to_string(10_us), "10 us");
  EXPECT_EQ(to_string(1'639'980_ns), "1.63998 ms");
  EXPECT_EQ(to_string(Time() - 1500_ps), "-1.5 ns");
  EXPECT_EQ(to_string(33'333_kHz), "33.333 MHz");
  EXPECT_EQ(timestamp(20'971'950_ns), "20.971950 ms");
  EXPECT_EQ(timestamp(1_ps), "0.000000001 ms");
}

}  // namespace
}  // namespace lcdcheck
