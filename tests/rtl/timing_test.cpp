// The reference master against the checkers: each proves the other.

#include <gmock/gmock.h>

#include <algorithm>
#include <functional>

#include "tests/rtl/testbed.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

constexpr std::array kClocks = {1_MHz,      3'579'545_Hz, 12_MHz,  27_MHz,
                                33'333_kHz, 50_MHz,       125_MHz, 200_MHz};

struct Outcome {
  Result result;
  std::string findings;
  std::string mismatch;
  Time took;
};

/// Starts the module, then writes, reads back and writes again with `timing` and no pause.
Outcome exercise(const Board& board, const Timing& timing) {
  Testbed bed(board, {});
  MasterDriver driver(bed.bench, board);
  driver.start();
  program(bed.bench, timing);
  if (board.can_read()) bed.bench.write(LCD_MASTER_WAIT, 0);

  const Place place{main_memory(board), 1, 2};
  const Bytes bytes = {0x5A, 0xA5};
  const Time start = Bridge::now();
  std::string mismatch;
  try {
    driver.write(place, bytes);
    if (board.can_read() && driver.read(place, bytes.size()) != bytes) mismatch = "misread";
    driver.write(place, bytes);
    driver.flush();
  } catch (const BusError& error) {
    mismatch = error.what();
  }
  return {bed.result(), bed.findings(), mismatch, Bridge::now() - start};
}

class Sweep : public testing::TestWithParam<Hookup> {};

TEST_P(Sweep, MeetsEveryLimitFrom1To200MHz) {
  for (const Frequency clock : kClocks) {
    SCOPED_TRACE(clock);
    const Board board = board_of(GetParam(), clock);
    const Outcome outcome = exercise(board, shortest_timing(board));
    EXPECT_EQ(outcome.findings + outcome.mismatch, "");
    EXPECT_THAT(timing_rules_not_passed(outcome.result), IsEmpty());
  }
}

TEST_P(Sweep, NoPhaseCanLoseACycleAndGainTimeWithoutAnError) {
  for (const Frequency clock : kClocks) {
    const Board board = with_quick_start(board_of(GetParam(), clock));
    const Timing shortest = shortest_timing(board);
    const Time took = exercise(board, shortest).took;
    int index = 0;
    for (const auto phase : {&Timing::setup, &Timing::write_pulse, &Timing::write_hold,
                             &Timing::read_pulse, &Timing::read_hold, &Timing::cycle}) {
      ++index;
      Timing shorter = shortest;
      if (--(shorter.*phase) < 0) continue;
      const Outcome outcome = exercise(board, shorter);
      EXPECT_TRUE(!outcome.result.passed() || outcome.took == took)
          << "phase " << index << " at " << clock << ": " << outcome.took << " against " << took;
    }
  }
}

TEST_P(Sweep, AllowsForTheBoardsSkew) {
  Board board = with_quick_start(board_of(GetParam(), 200_MHz));
  const Timing without_skew = shortest_timing(board);
  board.skew = 7_ns;
  EXPECT_EQ(exercise(board, shortest_timing(board)).findings, "");
  EXPECT_FALSE(exercise(board, without_skew).result.passed());
}

INSTANTIATE_TEST_SUITE_P(Host, Sweep, testing::ValuesIn(every_link()),
                         testing::PrintToStringParamName());
// Its reads need a longer pulse than its writes.
INSTANTIATE_TEST_SUITE_P(LowVoltage, Sweep, testing::Values(Hookup{"st7920-2v7"}),
                         testing::PrintToStringParamName());

/// Changes a timing so that what one rule measures lasts `n` cycles.
using Setting = void (*)(Timing& timing, std::int64_t n);

void cycle(Timing& timing, std::int64_t n) { timing.cycle = n; }
void setup(Timing& timing, std::int64_t n) { timing.setup = n; }
void write_pulse(Timing& timing, std::int64_t n) { timing.write_pulse = n; }
void write_hold(Timing& timing, std::int64_t n) { timing.write_hold = n; }
void read_pulse(Timing& timing, std::int64_t n) { timing.read_pulse = n; }
void read_hold(Timing& timing, std::int64_t n) { timing.read_hold = n; }
void low_time(Timing& timing, std::int64_t n) { timing.cycle = timing.write_pulse + n; }
/// The strobe is all that there is between the pins' changes.
void bare_write(Timing& timing, std::int64_t n) {
  timing = {0, n, 0, timing.read_pulse, timing.read_hold, timing.cycle};
}
/// The next bit begins as SCLK falls.
void bare_bit(Timing& timing, std::int64_t n) { timing = {timing.setup, n, 0, 0, 0, 0}; }

struct Edge {
  Hookup hookup;
  Rule rule;
  Time limit;
  Setting set;
};

std::ostream& operator<<(std::ostream& stream, const Edge& edge) {
  return stream << edge.hookup << '_' << edge.rule;
}

// The limits are those of the module sheets, or of the chips' where those have none.
std::vector<Edge> edges() {
  const Hookup hd{"hd44780"};
  const Hookup st{"st7920"};
  const Hookup ks{"ks0108"};
  const Hookup t6{"t6963c"};
  const Hookup t6w{"t6963c", LCD_MASTER_8_BIT, true};  // After a poll, /CE stays low for the write.
  const Hookup serial{"st7920", LCD_MASTER_SERIAL};
  // clang-format off
  return {
      {hd, Rule::kTcyce, 1000_ns, cycle},      {st, Rule::kTcyce, 1200_ns, cycle},
      {hd, Rule::kPweh,  450_ns, write_pulse}, {st, Rule::kPweh,  140_ns, write_pulse},
      {hd, Rule::kTas,   100_ns, setup},       {st, Rule::kTas,   10_ns,  setup},
      {hd, Rule::kTah,   10_ns,  write_hold},  {st, Rule::kTah,   20_ns,  write_hold},
      {hd, Rule::kTdsw,  100_ns, bare_write},  {st, Rule::kTdsw,  40_ns,  bare_write},
      {hd, Rule::kTh,    10_ns,  write_hold},  {st, Rule::kTh,    20_ns,  write_hold},
      {hd, Rule::kTddr,  190_ns, read_pulse},  {st, Rule::kTddr,  100_ns, read_pulse},

      {ks, Rule::kTcyce, 1000_ns, cycle},      {t6, Rule::kTcds,  100_ns, bare_write},
      {ks, Rule::kPweh,  450_ns, write_pulse}, {t6, Rule::kTcdh,  10_ns,  write_hold},
      {ks, Rule::kPwel,  450_ns, low_time},    {t6w, Rule::kTce,  80_ns,  bare_write},
      {ks, Rule::kTas,   140_ns, setup},       {t6, Rule::kTrd,   80_ns,  read_pulse},
      {ks, Rule::kTah,   10_ns,  write_hold},  {t6, Rule::kTwr,   80_ns,  write_pulse},
      {ks, Rule::kTdsw,  200_ns, bare_write},  {t6, Rule::kTds,   80_ns,  bare_write},
      {ks, Rule::kTh,    10_ns,  write_hold},  {t6, Rule::kTdh,   40_ns,  write_hold},
      {ks, Rule::kTddr,  320_ns, read_pulse},  {t6, Rule::kTacc,  150_ns, read_pulse},

      {serial, Rule::kTscyc, 400_ns, cycle},   {serial, Rule::kTshw, 200_ns, write_pulse},
      {serial, Rule::kTslw, 200_ns, low_time}, {serial, Rule::kTsds, 40_ns, setup},
      {serial, Rule::kTsdh, 40_ns, bare_bit},  {serial, Rule::kTcss, 60_ns, setup},
      {serial, Rule::kTcsh, 60_ns, bare_bit},
  };
  // clang-format on
}

Outcome exercise(const Hookup& hookup, Frequency clock, Setting set, std::int64_t cycles) {
  const Board board = with_quick_start(board_of(hookup, clock));
  Timing timing = shortest_timing(board);
  set(timing, cycles);
  return exercise(board, timing);
}

class OneClockShort : public testing::TestWithParam<Edge> {};

TEST_P(OneClockShort, IsCaughtByItsRule) {
  const auto [hookup, rule, limit, set] = GetParam();
  // At 200 MHz every limit is a whole number of cycles, and at 27 MHz hardly any is.
  for (const Frequency clock : {200_MHz, 27_MHz}) {
    SCOPED_TRACE(clock);
    const std::int64_t enough = clock.cycles_for(limit);
    EXPECT_EQ(exercise(hookup, clock, set, enough).result[rule].status, Status::kPass);
    const RuleResult broken = exercise(hookup, clock, set, enough - 1).result[rule];
    EXPECT_EQ(broken.status, Status::kFail);
    EXPECT_NEAR(broken.measured.value_or(Time::never()).ps(), clock.cycles(enough - 1).ps(), 1);
  }
}

INSTANTIATE_TEST_SUITE_P(Host, OneClockShort, testing::ValuesIn(edges()),
                         testing::PrintToStringParamName());

TEST(Turnaround, AWriteWhileTheModuleStillDrivesIsContention) {
  // tOH is 50 ns at most, which is ten cycles.
  EXPECT_EQ(exercise({"t6963c"}, 200_MHz, read_hold, 10).findings, "");
  EXPECT_EQ(exercise({"t6963c"}, 200_MHz, read_hold, 9).result[Rule::kContention].status,
            Status::kFail);
}

TEST(EarlySample, ReadsTheWrongBytes) {
  Testbed bed({"ks0108"}, 50_MHz);
  MasterDriver driver(bed.bench, bed.board);
  const Place place{LCD_MASTER_GRAPHICS, 3, 70};
  driver.start();
  driver.write(place, {0x0F, 0x33});
  bed.bench.write(LCD_MASTER_POLL, 0);
  bed.bench.write(LCD_MASTER_WAIT, 600);

  bed.bench.write(LCD_MASTER_READ_PULSE, 16);  // 320 ns
  EXPECT_EQ(driver.read(place, 2), Bytes({0x0F, 0x33}));
  bed.bench.write(LCD_MASTER_READ_PULSE, 15);
  EXPECT_EQ(driver.read(place, 2), Bytes({0xF0, 0xCC}));
  EXPECT_THAT(bed.findings(), HasSubstr("tDDR"));
}

/// Runs `firmware` with a count of cycles, for a module that gets power with the master.
RuleResult judge(const char* profile, Rule rule, std::int64_t count,
                 const std::function<void(Registers&, std::int64_t)>& firmware) {
  Board board = board_of({profile, LCD_MASTER_8_BIT, true}, 10_MHz);
  if (rule == Rule::kPowerOn) board.powered_for = {};
  Testbed bed(board, {});
  bed.bench.write(LCD_MASTER_CONFIG, board.profile.chip == ChipKind::kT6963c ? 0x16 : 0);
  program(bed.bench, {2, 5, 1, 5, 1, 12});
  bed.bench.write(LCD_MASTER_DELAY, board.profile.chip == ChipKind::kT6963c ? 20'000 : 200);
  bed.bench.write(LCD_MASTER_RESET, 0);
  firmware(bed.bench, count);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  return bed.result()[rule];
}

TEST(OneClockShortOfAWait, IsBusy) {
  const auto two_commands = [](Registers& registers, std::int64_t between_latching_edges) {
    registers.write(LCD_MASTER_WAIT, between_latching_edges - 3 - 2 - 5);
    registers.write(LCD_MASTER_COMMAND, 0xB8);
    registers.write(LCD_MASTER_COMMAND, 0xB8);
  };
  // 40 us, 72 us, 12 us, and 32 clocks of 4.915 MHz.
  for (const auto& [profile, cycles] :
       {std::pair{"hd44780", 400}, {"st7920", 720}, {"ks0108", 120}, {"t6963c", 66}}) {
    EXPECT_EQ(judge(profile, Rule::kBusy, cycles, two_commands).status, Status::kPass) << profile;
    EXPECT_EQ(judge(profile, Rule::kBusy, cycles - 1, two_commands).violations, 1) << profile;
  }
}

TEST(OneClockShortOfAResetPulse, IsReset) {
  const auto pulse = [](Registers& registers, std::int64_t cycles) {
    registers.write(LCD_MASTER_RESET, 1);
    registers.write(LCD_MASTER_DELAY, cycles - 3);
    registers.write(LCD_MASTER_RESET, 0);
  };
  // 10 us, 1 us, and 6 clocks of 4.915 MHz.
  for (const auto& [profile, cycles] : {std::pair{"st7920", 100}, {"ks0108", 10}, {"t6963c", 13}}) {
    EXPECT_EQ(judge(profile, Rule::kReset, cycles, pulse).status, Status::kPass) << profile;
    EXPECT_EQ(judge(profile, Rule::kReset, cycles - 1, pulse).status, Status::kFail) << profile;
  }
}

TEST(OneClockShortOfTheFirstDelay, IsPowerOn) {
  const auto first_write = [](Registers& registers, std::int64_t delay) {
    registers.write(LCD_MASTER_DELAY, delay);
    registers.write(LCD_MASTER_COMMAND, 0x30);
  };
  for (const auto& [profile, limit] : {std::pair{"hd44780", 15_ms}, {"st7920", 40_ms}}) {
    const Time undelayed = judge(profile, Rule::kPowerOn, 1, first_write).measured.value_or(0_ns);
    const std::int64_t delay = 1 + (10_MHz).cycles_for(limit - undelayed);
    EXPECT_EQ(judge(profile, Rule::kPowerOn, delay, first_write).status, Status::kPass);
    EXPECT_EQ(judge(profile, Rule::kPowerOn, delay - 1, first_write).status, Status::kFail);
  }
}

}  // namespace
}  // namespace lcdcheck
