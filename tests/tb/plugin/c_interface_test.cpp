// <lcdcheck/plugin.h>, as a simulator calls it. It decides the exit status, so each test has a
// process of its own.

#include <cstdlib>
#include <functional>

#include "lcdcheck/plugin.h"
#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

using testing::ExitedWithCode;

constexpr long long kNs = 1000;
constexpr int kDriven = LCDCHECK_DRIVES_DB7_4 | LCDCHECK_DRIVES_DB3_0;

/// Exits as a simulator would, with `status`, unless an expectation has failed.
[[noreturn]] void simulate(const std::function<void()>& body, int status = 0) {
  body();
  if (testing::Test::HasFailure()) std::_Exit(99);
  std::exit(status);
}

int open_hd44780(const std::string& options = "") {
  return lcdcheck_open("tb.lcd", "hd44780", 8, ("--powered-for 1s " + options).c_str());
}

/// Writes data at time 0, with a pulse of `width`.
void write_data(int lcd, long long width) {
  lcdcheck_step(lcd, 0, kDriven | LCDCHECK_RS | 'A', 0);
  lcdcheck_step(lcd, 100 * kNs, kDriven | LCDCHECK_RS | LCDCHECK_E | 'A', 0);
  lcdcheck_step(lcd, 100 * kNs + width, kDriven | LCDCHECK_RS | 'A', 0);
}

TEST(CInterface, AnswersAReadWithTheRealDelays) {
  const auto read = [] {
    const int lcd = open_hd44780();
    write_data(lcd, 450 * kNs);
    const auto step = [&](long long ns, int pins) {
      return lcdcheck_step(lcd, ns * kNs, LCDCHECK_RW | pins, 0xFF);
    };
    EXPECT_EQ(step(100'000, 0), 0);
    EXPECT_EQ(lcdcheck_next_ps(lcd), -1);
    EXPECT_EQ(step(101'000, LCDCHECK_E) & ~0xFF, 0xFF00);
    EXPECT_EQ(lcdcheck_next_ps(lcd), 101'190 * kNs);
    EXPECT_EQ(step(101'190, LCDCHECK_E), LCDCHECK_VALID | 0xFF01);
    EXPECT_EQ(step(101'450, 0), LCDCHECK_VALID | 0xFF01);
    EXPECT_EQ(lcdcheck_next_ps(lcd), 101'470 * kNs);
    EXPECT_EQ(step(101'470, 0), 0);
    EXPECT_EQ(lcdcheck_close(lcd, 200'000 * kNs), 0);
  };
  EXPECT_EXIT(simulate(read), ExitedWithCode(0), "");
}

TEST(CInterface, CountsTheLastCallOfATimestamp) {
  const auto glitch = [] {
    const int lcd = open_hd44780();
    write_data(lcd, 450 * kNs);
    lcdcheck_step(lcd, 2000 * kNs, kDriven | LCDCHECK_E, 0);
    lcdcheck_step(lcd, 2000 * kNs, kDriven, 0);
  };
  EXPECT_EXIT(simulate(glitch), ExitedWithCode(0), "");
}

TEST(CInterface, CountsTheLastCallOfTheTimestampAtWhichAnOpenPortIsFirstDriven) {
  const auto glitch = [] {
    const int lcd = open_hd44780();
    lcdcheck_step(lcd, 0, kDriven, LCDCHECK_RW);
    lcdcheck_step(lcd, 1000 * kNs, kDriven | LCDCHECK_E, LCDCHECK_RW);
    lcdcheck_step(lcd, 1000 * kNs, kDriven | LCDCHECK_RS, 0);
    lcdcheck_step(lcd, 2000 * kNs, kDriven | LCDCHECK_RS | LCDCHECK_E, 0);
    lcdcheck_step(lcd, 2450 * kNs, kDriven | LCDCHECK_RS, 0);
  };
  EXPECT_EXIT(simulate(glitch), ExitedWithCode(0), "");
}

TEST(CInterface, AFailureDecidesTheExitStatusWhetherOrNotItIsClosed) {
  const auto fail = [] { write_data(open_hd44780(), 450 * kNs - 1); };
  EXPECT_EXIT(simulate(fail), ExitedWithCode(1), "");
  EXPECT_EXIT(simulate([&] {
                fail();
                EXPECT_EQ(lcdcheck_close(1, 1000 * kNs), 1);
              }),
              ExitedWithCode(1), "");
  EXPECT_EXIT(simulate(fail, 7), ExitedWithCode(7), "");
}

TEST(CInterface, ASimulatorThatFailsLeavesNoPass) {
  const ScratchFolder out;
  EXPECT_EXIT(
      simulate([&] { write_data(open_hd44780("--out " + shell_word(out.path())), 450 * kNs); }, 7),
      ExitedWithCode(7), "");
  EXPECT_EQ(with_report({}, out.path()).verdict, "incomplete");
}

TEST(CInterface, RefusesWithTheCure) {
  const auto opening = [](const char* chip, int width, const char* options) {
    return [=] { EXPECT_EQ(lcdcheck_open("tb.lcd", chip, width, options), 0); };
  };
  const auto refused = ExitedWithCode(2);
  EXPECT_EXIT(simulate(opening("hd44780", 5, "")), refused, "tb.lcd: DB_WIDTH is 5");
  EXPECT_EXIT(simulate(opening("ks0108", 4, "")), refused, "has 8 data pins");
  EXPECT_EXIT(simulate(opening("hd44780", 8, "--lcd st7920")), refused, "is for the chip st7920");
  EXPECT_EXIT(simulate(opening("hd4478", 8, "")), refused, "did you mean 'hd44780'");
  EXPECT_EXIT(simulate(opening("hd44780", 8, "--for 1ms")), refused, "no option '--for'");
  EXPECT_EXIT(simulate(opening("hd44780", 8, "--expect-text 'Hi")), refused, "never closed");

  const ScratchFolder folder;
  const auto share_a_folder = [&] {
    const std::string out = "--out " + shell_word(folder.path());
    EXPECT_NE(open_hd44780(out), 0);
    EXPECT_EQ(open_hd44780(out), 0);
  };
  EXPECT_EXIT(simulate(share_a_folder), refused, "its own --out folder");
}

TEST(CInterface, SurvivesMisuse) {
  const auto misuse = [] {
    EXPECT_EQ(lcdcheck_step(9, 0, 0, 0), 0);
    EXPECT_EQ(lcdcheck_next_ps(0), -1);
    EXPECT_EQ(lcdcheck_close(-1, 0), 2);
    const int lcd = open_hd44780();
    write_data(lcd, 450 * kNs);
    lcdcheck_step(lcd, 1, 0, 0);
  };
  EXPECT_EXIT(simulate(misuse), ExitedWithCode(2), "time went back");
}

}  // namespace
}  // namespace lcdcheck
