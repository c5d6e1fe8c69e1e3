#include "tb/trace/replay.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <random>

#include "lcdcheck/error.h"
#include "tests/support/findings.h"
#include "tests/support/scratch_folder.h"
#include "tests/waves/read/sigrok_session.h"

namespace lcdcheck {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

constexpr const char* kPins =
    "$var wire 1 e e $end $var wire 1 r rs $end $var wire 1 w rw $end $var wire 8 d db $end\n";
constexpr const char* kFourWires =
    "$var wire 1 e e $end $var wire 1 r rs $end $var wire 4 d db [7:4] $end\n";

/// Draws an HD44780 bus, and replays it.
class Replay : public testing::Test {
 protected:
  Replay() { changes[now] = {"0e", "0r", "0w", "b0 d"}; }

  void write(bool rs, unsigned value, Time wait = 50_us) {
    changes[now] = {fmt::format("{:d}r", rs), fmt::format("b{:b} d", value)};
    changes[now + 200_ns] = {"1e"};
    changes[now + 200_ns + enable_high] = {"0e"};
    now += wait;
  }

  /// By the flow of the HD44780U datasheet, figure 23.
  void start_up() {
    now = 20_ms;
    for (const unsigned code : {0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0C})
      write(false, code, 5_ms);
  }

  void write_in_halves(const std::string& text, Time between, int shift = 0) {
    for (const char c : text) {
      write(true, (c >> 4) << shift, between);
      write(true, (c & 0xF) << shift);
    }
  }

  /// Leaves out the changes between the two times, as $dumpoff and $dumpon do.
  void pause(Time from, Time until) {
    std::map<char, std::string> values;
    for (auto at = changes.begin(); at != changes.end() && at->first <= until;) {
      for (const std::string& line : at->second) {
        if (line[0] != '$') values[line.back()] = line;
      }
      at = at->first >= from ? changes.erase(at) : std::next(at);
    }
    changes[from] = {"$dumpoff", "$end"};
    changes[until] = {"$dumpon"};
    for (const auto& [id, line] : values) changes[until].push_back(line);
    changes[until].emplace_back("$end");
  }

  std::string vcd(const std::string& variables = kPins, std::int64_t fs_per_tick = 1000) const {
    std::string text = fmt::format(
        "$timescale {} fs $end\n$scope module tb $end\n{}$upscope $end\n"
        "$enddefinitions $end\n",
        fs_per_tick, variables);
    for (const auto& [time, lines] : changes) {
      text += fmt::format("#{}\n", time.ps() * 1000 / fs_per_tick);
      for (const std::string& line : lines) text += line + "\n";
    }
    return text;
  }

  Report replayed(const std::string& content) {
    options.file = folder.write("waves", content);
    setup.settings.profile = "hd44780";
    setup.profile = load_profile(setup.settings);
    return replay(options, setup, nullptr);
  }

  std::string refusal_of(const std::string& content) {
    try {
      return replayed(content).verdict();
    } catch (const Error& error) {
      return error.what();
    }
  }

  std::map<Time, std::vector<std::string>> changes;
  Time now;
  Time enable_high = 450_ns;
  ScratchFolder folder;
  TraceOptions options;
  CheckSetup setup;
};

TEST_F(Replay, ShowsTheScreenAndSaysWhatWasRead) {
  start_up();
  write(true, 'A');
  const Report report = replayed(vcd());
  EXPECT_THAT(report.result.findings, IsEmpty());
  EXPECT_THAT(report.result.screen.text[0], StartsWith("A "));
  EXPECT_EQ(report.subject, options.file);
  EXPECT_THAT(report.pins, ElementsAre("e=tb.e", "rs=tb.rs", "rw=tb.rw", "db=tb.db[7:0]"));
  EXPECT_THAT(report.notes, IsEmpty());
  EXPECT_EQ(report.sample_period_source, "");
}

TEST_F(Replay, EnablePulseOnePicosecondShortFails) {
  start_up();
  enable_high = 450_ns - 1_ps;
  write(true, 'A');
  EXPECT_THAT(replayed(vcd()).result.findings, ElementsAre(IsFindingOf(Rule::kPweh)));
}

TEST_F(Replay, AFirstTimestampAboveZeroIsStillTimeSincePowerOn) {
  start_up();
  changes[19_ms] = changes[Time()];
  changes.erase(Time());
  EXPECT_EQ(replayed(vcd()).result[Rule::kPowerOn].status, Status::kPass);
}

TEST_F(Replay, NeitherTheTimescaleNorTheOrderWithinATimestampMatters) {
  start_up();
  changes[now] = {"1e", "1r", "b1000001 d"};
  changes[now + 400_ns] = {"0e", "0r", "b0 d"};
  std::mt19937 random(1);
  for (const std::int64_t fs_per_tick : {1, 100, 1000, 100'000, 1'000'000, 10'000'000}) {
    for (auto& [time, lines] : changes) std::shuffle(lines.begin(), lines.end(), random);
    const Result result = replayed(vcd(kPins, fs_per_tick)).result;
    EXPECT_EQ(result[Rule::kPweh].measured, 400_ns);
    for (const Rule rule : {Rule::kTas, Rule::kTah, Rule::kTh})
      EXPECT_EQ(result[rule].measured, 0_ns);
    EXPECT_EQ(result.findings.size(), 4U);
    EXPECT_THAT(result.screen.text[0], StartsWith("A "));
  }
}

TEST_F(Replay, ADumpThatIsCutOffIsCheckedUpToTheCut) {
  start_up();
  write(true, 'A');
  const Report report = replayed(vcd() + "#6");
  EXPECT_THAT(report.result.screen.text[0], StartsWith("A "));
  EXPECT_THAT(report.notes, ElementsAre(HasSubstr("cut off")));
}

TEST_F(Replay, ADumpWithoutATimescaleIsRefused) {
  const std::string text = vcd();
  EXPECT_THAT(refusal_of(text.substr(text.find('\n'))), HasSubstr("no $timescale"));
}

TEST_F(Replay, PortsWithIdsOfTheirOwnAreOneBusUntilTheyDiffer) {
  start_up();
  for (auto& [time, lines] : changes) {
    for (const std::string& line : std::vector(lines)) lines.push_back(line + "2");
  }
  const std::string variables =
      kPins + std::string(
                  "$scope module dut $end $var wire 1 e2 e $end $var wire 1 r2 rs $end\n"
                  "$var wire 8 d2 db $end $upscope $end\n");
  EXPECT_EQ(replayed(vcd(variables)).result.transfers, 8U);
  changes[now] = {"1e2"};
  EXPECT_THAT(refusal_of(vcd(variables)), HasSubstr("--pin e=tb.dut.e"));
}

TEST_F(Replay, FindsThePinsAfterAVeryLongListOfSignals) {
  start_up();
  std::string variables;
  for (int n = 0; n < 25'000; ++n) variables += fmt::format("$var wire 1 n{0} net{0} $end\n", n);
  variables += "$var wire 1 e strobe $end $var wire 1 r rs $end $var wire 8 d db $end\n";
  options.pins = {"e=tb.strobe"};
  EXPECT_EQ(replayed(vcd(variables)).result.transfers, 8U);
}

/// Writes "A" and reads it back, on a split bus.
class SplitBus : public Replay {
 protected:
  Result read_back(char answer, bool released) {
    changes[now].insert(changes[now].end(), {"1o", "bz i"});
    start_up();
    write(true, 'A');
    write(false, 0x80);
    changes[now] = {"1r", "1w", released ? "0o" : "1o"};
    changes[now + 200_ns] = {"1e"};
    changes[now + 300_ns] = {fmt::format("b{:b} i", static_cast<int>(answer))};
    changes[now + 700_ns] = {"0e"};
    changes[now + 730_ns] = {"bz i"};
    return replayed(
               vcd("$var wire 1 e e $end $var wire 1 r rs $end $var wire 1 w rw $end\n"
                   "$var wire 8 d db_o $end $var wire 8 i db_i $end $var wire 1 o db_oe $end\n"))
        .result;
  }
};

TEST_F(SplitBus, ARecordedReadThatAgreesWithTheModelPasses) {
  const Result result = read_back('A', true);
  EXPECT_THAT(result.findings, IsEmpty());
  EXPECT_EQ(result[Rule::kReadMismatch].status, Status::kPass);
}

TEST_F(SplitBus, ARecordedReadThatDiffersIsReported) {
  EXPECT_THAT(read_back('B', true).findings, ElementsAre(IsFindingOf(Rule::kReadMismatch)));
}

TEST_F(SplitBus, TheRecordedEnableShowsContention) {
  EXPECT_THAT(read_back('A', false).findings, Contains(IsFindingOf(Rule::kContention)));
}

class MidstreamReplay : public Replay {
 protected:
  MidstreamReplay() {
    options.midstream = true;
    now = 1_us;
  }
};

TEST_F(MidstreamReplay, EightBitTrafficNeedsNoStartUp) {
  for (const char c : std::string("Hello")) write(true, c);
  const Report report = replayed(vcd());
  EXPECT_THAT(report.result.findings, IsEmpty());
  EXPECT_THAT(report.result.screen.text[0], StartsWith("Hello "));
}

TEST_F(MidstreamReplay, RsShowsWhichHalfComesFirst) {
  write(true, 0x4);
  write(false, 0xC);
  write(false, 0x0);
  write_in_halves("DD", 50_us);
  const Report report = replayed(vcd(kFourWires));
  EXPECT_THAT(report.result.screen.text[1], StartsWith("DD "));
  EXPECT_THAT(report.notes, ElementsAre(testing::EndsWith("second half of a byte")));
}

TEST_F(MidstreamReplay, GapsShowItWhereRsNeverMoves) {
  write(true, 0x4);
  write_in_halves("EFGEF", 2_us);
  const Report report = replayed(vcd(kFourWires));
  EXPECT_THAT(report.result.screen.text[0], HasSubstr("EFGEF"));
  EXPECT_THAT(report.result.findings, IsEmpty());
}

TEST_F(MidstreamReplay, WithNeitherTheReportOwnsToAGuess) {
  write(true, 0x4);
  write_in_halves("Hello", 50_us);
  const Report report = replayed(vcd(kFourWires));
  EXPECT_THAT(report.result.screen.text[0], HasSubstr("Hello"));
  EXPECT_THAT(report.notes, ElementsAre(HasSubstr("guess")));
}

TEST_F(MidstreamReplay, FourBitTrafficIsFoundOnEightWiresAndNoneIsLost) {
  write_in_halves(std::string(4000, 'E'), 2_us, 4);
  const Result result = replayed(vcd()).result;
  EXPECT_THAT(result.screen.text[0], StartsWith("EEEE"));
  EXPECT_EQ(result.transfers, 8000U);
}

/// A capture at 10 MHz of one write, with E high for some samples.
class Capture : public Replay {
 protected:
  Report captured(std::size_t samples_high) {
    options.midstream = true;
    const std::string idle(20, '\x11');
    return replayed(contents_of(
        write_zip(folder / "capture.sr",
                  {sigrok_metadata("samplerate=10 MHz\nunitsize=1\nprobe1=RS\nprobe2=E\n"
                                   "probe3=D4\nprobe4=D5\nprobe5=D6\nprobe6=D7\n"),
                   {"logic-1-1", idle + std::string(samples_high, '\x13') + idle}})));
  }
};

TEST_F(Capture, AMeasureWithinOneSampleOfItsLimitIsUncertain) {
  EXPECT_EQ(captured(3).result[Rule::kPweh].status, Status::kFail);
  EXPECT_EQ(captured(4).result[Rule::kPweh].status, Status::kUncertain);
  EXPECT_EQ(captured(5).result[Rule::kPweh].status, Status::kUncertain);
  EXPECT_EQ(captured(6).result[Rule::kPweh].status, Status::kPass);
}

TEST_F(Capture, TheReportSaysWhereTheRateCameFrom) {
  EXPECT_EQ(captured(6).sample_period_source, "the file");
  EXPECT_EQ(
      replayed("Time [s],RS,E,D4,D5,D6,D7\n0,0,0,0,0,0,0\n1e-6,0,1,0,0,0,0\n").sample_period_source,
      "the file's timestamps");
  options.sample_rate = 5_MHz;
  const Report report = captured(6);
  EXPECT_EQ(report.sample_period_source, "--sample-rate");
  EXPECT_EQ(report.result[Rule::kPweh].status, Status::kUncertain);
  EXPECT_THAT(report.notes, Contains(HasSubstr("sampled at 10 MHz")));
}

TEST_F(Replay, ListsEachSignalWithItsWidthAndChanges) {
  now = 1_us;
  write(false, 0x00);
  write(false, 0x38);
  changes[now] = {"b00111000 d"};
  options.file = folder.write("waves", vcd(kPins + std::string("$var real 1 v <\x7F> $end\n")));
  std::ostringstream out;
  list_signals(options, out);
  EXPECT_EQ(out.str(),
            "signal      width    changes\n"
            "tb.e            1          4\n"
            "tb.rs           1          0\n"
            "tb.rw           1          0\n"
            "tb.db[7:0]      8          1\n"
            "tb.<\\x7F>       -          0\n"
            "\n5 signals, until 0.101000 ms\n");
}

TEST_F(Replay, AGapAnywhereInLegalTrafficMakesNoFindingButANote) {
  start_up();
  const Time start = now;
  for (const char c : std::string("abc")) write(true, c);
  const auto whole = changes;
  // Before, in and after a strobe.
  for (const Time from : {100_ns, 300_ns, 700_ns}) {
    for (const Time until : {800_ns, 50_us + 100_ns, 50_us + 600_ns}) {
      changes = whole;
      pause(start + from, start + until);
      const Report report = replayed(vcd());
      EXPECT_THAT(report.result.findings, IsEmpty());
      EXPECT_THAT(report.result.screen.text[0], HasSubstr("c "));
      EXPECT_THAT(report.notes, ElementsAre(HasSubstr("gap")));
    }
  }
}

TEST_F(Replay, ChecksGoOnAfterAGap) {
  start_up();
  write(true, 'a');
  write(false, 0x01, 1640_us - 1_ps);
  pause(now - 1_ms, now - 500_us);
  enable_high = 450_ns - 1_ps;
  write(true, 'b');
  EXPECT_THAT(replayed(vcd()).result.findings,
              ElementsAre(IsFindingOf(Rule::kPweh), IsFindingOf(Rule::kBusy)));
}

TEST_F(Replay, AGapThatTakesHalfAByteLeavesTheRestInStep) {
  now = 20_ms;
  for (const unsigned half : {3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 12}) write(false, half, 5_ms);
  write_in_halves("ab", 2_us);
  const Time lost = now;
  write_in_halves("?cdef", 2_us);
  pause(lost - 1_us, lost + 1_us);
  const Report report = replayed(vcd(std::string(kFourWires) + "$var wire 1 w rw $end\n"));
  EXPECT_THAT(report.result.findings, IsEmpty());
  EXPECT_THAT(report.result.screen.text[0], StartsWith("abcdef "));
}

TEST_F(Replay, WhatAGapMayHaveHiddenNeitherPassesNorFails) {
  start_up();
  write(true, 'a');
  write(false, 0xFF);
  pause(1_ms, 32_ms);
  const Result result = replayed(vcd()).result;
  EXPECT_THAT(result.findings, IsEmpty());
  EXPECT_EQ(result[Rule::kPowerOn].status, Status::kUnchecked);
  EXPECT_EQ(result[Rule::kInitSequence].status, Status::kUnchecked);
  EXPECT_EQ(result[Rule::kAddressRange].status, Status::kUncertain);
}

TEST_F(Replay, AGapAtTheEndMayHideTheDisplayBeingTurnedOn) {
  now = 20_ms;
  write(false, 0x30);
  changes[now] = {"$dumpoff", "$end"};
  EXPECT_EQ(replayed(vcd()).result[Rule::kDisplayOff].status, Status::kUncertain);
}

TEST_F(Replay, AWriteThatIsTooEarlyFailsAfterAGapToo) {
  now = 15_ms - 650_ns - 1_ps;
  write(false, 0x0C);
  pause(1_ms, 2_ms);
  EXPECT_THAT(replayed(vcd()).result.findings, ElementsAre(IsFindingOf(Rule::kPowerOn)));
}

TEST_F(Replay, ACaptureNeedNotBeginAtPowerOn) {
  now = 6_ms;
  write(false, 0x30);
  EXPECT_EQ(replayed(vcd()).result[Rule::kPowerOn].status, Status::kFail);
  options.sample_rate = 100_MHz;
  EXPECT_EQ(replayed(vcd()).result[Rule::kPowerOn].status, Status::kUncertain);
  options.powered_for_given = true;
  EXPECT_EQ(replayed(vcd()).result[Rule::kPowerOn].status, Status::kFail);
}

TEST_F(Replay, TheSupplysSwitchIsNotedUntilItIsGiven) {
  changes[now].emplace_back("0p");
  changes[6_ms] = {"1p"};
  start_up();
  const std::string dump = vcd(std::string(kPins) + "$var wire 1 p lcd_on $end\n");
  EXPECT_THAT(replayed(dump).notes, ElementsAre(HasSubstr("--pin power=tb.lcd_on")));
  options.pins = {"power=lcd_on"};
  options.sample_rate = 100_MHz;
  const Report report = replayed(dump);
  EXPECT_THAT(report.notes, IsEmpty());
  EXPECT_THAT(report.result.findings, ElementsAre(IsFindingOf(Rule::kPowerOn)));
}

}  // namespace
}  // namespace lcdcheck
