// The matchers and Reports, through the public headers alone.

#include <gmock/gmock.h>
#include <gtest/gtest-spi.h>

#include "lcdcheck/bridge.h"
#include "lcdcheck/error.h"
#include "lcdcheck/matchers.h"
#include "lcdcheck/modules.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

class Library : public testing::Test {
 protected:
  Library() {
    lcd.e(e);
    lcd.rs(rs);
    lcd.db(db);
  }

  /// Starts the module as its sheet says, and writes "Hi" with E high for `pulse_ns`.
  void greet(int pulse_ns) {
    sc_start(15, sc_core::SC_MS);
    for (const int word : {0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0C, 0x148, 0x169}) {
      rs = word > 0xFF;
      db.write(word & 0xFF);
      sc_start(100, sc_core::SC_US);
      e = true;
      sc_start(pulse_ns, sc_core::SC_NS);
      e = false;
      sc_start(5, sc_core::SC_MS);
    }
  }

  sc_core::sc_signal<bool> e;
  sc_core::sc_signal<bool> rs;
  DataBus db;
  Hd44780 lcd{"lcd"};
  ScratchFolder folder;
};

TEST_F(Library, MatchesAPass) {
  greet(450);
  EXPECT_THAT(lcd.result(), Passes());
  EXPECT_THAT(lcd.result(), Not(Violates(Rule::kPweh)));
  EXPECT_THAT(lcd.result(), ShowsText({"Hi", ""}));
  EXPECT_THAT(lcd.result(), Not(ShowsText({"Hi", "there"})));
}

TEST_F(Library, AFailureIsTheWholeReport) {
  greet(449);
  EXPECT_THAT(lcd.result(), Violates(Rule::kPweh));
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(lcd.result(), Passes()), "hold E high for 450 ns or more");
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(lcd.result(), Violates(Rule::kTas)), "tAS not violated");
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(lcd.result(), ShowsText({"Ho"})), "expected \"Ho\"");
}

TEST_F(Library, CuresAreInCyclesOfAnScClock) {
  const sc_core::sc_clock clock("clock", 1, sc_core::SC_US);
  greet(449);
  EXPECT_THAT(testing::PrintToString(lcd.result()), HasSubstr("1 cycle of the 1 MHz clock"));
}

/// As much of a Verilated model as a Bridge needs.
struct IdleModel {
  IdleModel* contextp() { return this; }
  static int timeprecision() { return -12; }
  static bool gotFinish() { return false; }
  void time(std::uint64_t /*now*/) {}
  void eval() {}
  std::uint8_t clk = 0;
};

TEST_F(Library, CuresAreTimesWhenTheClocksDiffer) {
  IdleModel model;
  Bridge bridge("bridge", model);
  const sc_core::sc_clock clock("clock", 1, sc_core::SC_MS);
  greet(440);
  bridge.clock(model.clk, 50_MHz);
  EXPECT_THAT(testing::PrintToString(lcd.result()), HasSubstr("450 ns or more"));
}

TEST_F(Library, CuresAreInCyclesOfABridgesClock) {
  IdleModel model;
  Bridge bridge("bridge", model);
  greet(440);
  bridge.clock(model.clk, 50_MHz);
  EXPECT_THAT(testing::PrintToString(lcd.result()),
              HasSubstr("23 cycles of the 50 MHz clock, not 22"));
}

TEST_F(Library, RefusesExpectationsThatCannotBeJudged) {
  greet(450);
  const Result result = lcd.result();
  EXPECT_THROW(ShowsText({}).Matches(result), Error);
  EXPECT_THROW(ShowsText({"Hi", "", ""}).Matches(result), Error);
  EXPECT_THROW(ShowsImage(folder / "absent.png").Matches(result), Error);
  EXPECT_THROW(Violates(Rule::kTcds).Matches(result), Error);
}

TEST_F(Library, WritesReportsAndTheRunMayGoOn) {
  {
    Reports reports(lcd, folder.path());
    greet(450);
    reports.write();
    EXPECT_THAT([&] { reports.write(); }, ThrowsMessage<Error>(HasSubstr("already")));
  }
  EXPECT_THAT(contents_of(folder / "bus.vcd"), HasSubstr("#15100450000\n"));
  EXPECT_THAT(lcd.result(), ShowsImage(folder / "screen.png"));

  e = true;  // Another 'i'.
  sc_start(1, sc_core::SC_US);
  e = false;
  sc_start(1, sc_core::SC_US);
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(lcd.result(), ShowsImage(folder / "screen.png")),
                          "0 missing and");
}

TEST_F(Library, WavesMustBeAskedForInTimeAndOnce) {
  const Reports first(lcd, folder / "first");
  EXPECT_THAT([&] { Reports(lcd, folder / "second"); },
              ThrowsMessage<Error>(HasSubstr("only one")));
  greet(450);
  EXPECT_THAT([&] { Reports(lcd, folder / "late"); },
              ThrowsMessage<Error>(HasSubstr("before the simulation")));
  Reports(lcd, folder / "late", {"json"}).write();
  EXPECT_THAT(contents_of(folder / "late/report.json"), HasSubstr(R"("verdict": "pass")"));
}

}  // namespace
}  // namespace lcdcheck
