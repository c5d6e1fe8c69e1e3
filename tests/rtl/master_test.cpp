// What docs/master.md promises of the registers, with no driver in between.

#include <gmock/gmock.h>

#include "tests/rtl/testbed.h"

namespace lcdcheck {
namespace {

constexpr Frequency kClock = 50_MHz;

/// A module that its driver has started, polled with no wait.
class Started : public Testbed {
 public:
  explicit Started(const Hookup& hookup) : Testbed(with_quick_start(board_of(hookup, kClock)), {}) {
    MasterDriver(bench, board).start();
    bench.write(LCD_MASTER_WAIT, 0);
  }
};

Settings stuck_busy() {
  Settings settings;
  settings.stuck_busy = true;
  return settings;
}

template <class Action>
Time time_of(Action action) {
  const Time start = Bridge::now();
  action();
  return Bridge::now() - start;
}

struct Field {
  std::uint32_t address;
  std::uint32_t after_reset;
  std::uint32_t bits;
};

constexpr std::array<Field, 13> kFields = {{
    {LCD_MASTER_IRQ_ENABLE, 0, 0x3},
    {LCD_MASTER_CONFIG, 0, 0x7F},
    {LCD_MASTER_SELECT, 1, 0x7},
    {LCD_MASTER_RESET, 1, 0x1},
    {LCD_MASTER_POLL, 0, 0xFFFF},
    {LCD_MASTER_TIMEOUT, 500'000, 0xFF'FFFF},
    {LCD_MASTER_WAIT, 4000, 0xFF'FFFF},
    {LCD_MASTER_SETUP, 7, 0xFFF},
    {LCD_MASTER_WRITE_PULSE, 23, 0xFFF},
    {LCD_MASTER_WRITE_HOLD, 2, 0xFFF},
    {LCD_MASTER_READ_PULSE, 23, 0xFFF},
    {LCD_MASTER_READ_HOLD, 3, 0xFFF},
    {LCD_MASTER_CYCLE, 90, 0xFFF},
}};

TEST(MasterRegisters, EachHoldsItsOwnBitsAndLeavesTheOthersAlone) {
  for (const Field& written : kFields) {
    Testbed bed({"hd44780"}, kClock);
    for (const std::uint32_t value : {0xA5A5'A5A5U, 0x5A5A'5A5AU}) {
      bed.bench.write(written.address, value);
      for (const Field& field : kFields) {
        EXPECT_EQ(bed.bench.read(field.address),
                  &field == &written ? value & field.bits : field.after_reset);
      }
    }
  }
}

TEST(MasterRegisters, AnUnusedAddressIsABusError) {
  Testbed bed({"hd44780"}, kClock);
  for (int offset = 0x44; offset < 0x80; offset += 4) {
    EXPECT_THROW(bed.bench.read(offset), BusError);
    EXPECT_THROW(bed.bench.write(offset, 0), BusError);
  }
}

TEST(MasterRegisters, TheDefaultTimingSuitsEveryBuiltInProfile) {
  for (const std::string& name : built_in_profiles()) {
    Testbed bed({name.c_str()}, kClock);
    const Timing needed = shortest_timing(bed.board);
    SCOPED_TRACE(name);
    EXPECT_GE(bed.bench.read(LCD_MASTER_SETUP), needed.setup);
    EXPECT_GE(bed.bench.read(LCD_MASTER_WRITE_PULSE), needed.write_pulse);
    EXPECT_GE(bed.bench.read(LCD_MASTER_WRITE_HOLD), needed.write_hold);
    EXPECT_GE(bed.bench.read(LCD_MASTER_READ_PULSE), needed.read_pulse);
    EXPECT_GE(bed.bench.read(LCD_MASTER_READ_HOLD), needed.read_hold);
    EXPECT_GE(bed.bench.read(LCD_MASTER_CYCLE), needed.cycle);
    EXPECT_GE(kClock.cycles(bed.bench.read(LCD_MASTER_WAIT)),
              bed.board.profile[Figure::kExecuteData].value);
  }
}

TEST(MasterRegisters, TheManualsExampleShowsItsGreeting) {
  Board board = board_of({"hd44780", LCD_MASTER_4_BIT}, kClock);
  board.powered_for = {};
  Testbed bed(board, {});
  const auto command = [&](std::initializer_list<int> codes) {
    for (const int code : codes) bed.bench.write(LCD_MASTER_COMMAND, code);
  };
  for (const int delay : {750'000, 205'000, 5000}) {
    bed.bench.write(LCD_MASTER_DELAY, delay);
    command({0x30});
  }
  command({0x20});
  bed.bench.write(LCD_MASTER_CONFIG, 0x01);
  bed.bench.write(LCD_MASTER_POLL, 0x0080);
  bed.bench.write(LCD_MASTER_WAIT, 0);
  command({0x28, 0x08, 0x01, 0x06, 0x0C});
  for (const char letter : std::string("Hello")) bed.bench.write(LCD_MASTER_DATA, letter);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  EXPECT_EQ(bed.result().screen.text.at(0), "Hello           ");
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterStall, HoldsAWriteUntilTheOneBeforeIsSent) {
  Started bed({"hd44780"});
  bed.bench.write(LCD_MASTER_COMMAND, 0x01);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  EXPECT_LT(time_of([&] { bed.bench.write(LCD_MASTER_DATA, 'o'); }), 100_ns);
  EXPECT_GT(time_of([&] { bed.bench.write(LCD_MASTER_DATA, 'k'); }), 100_us);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  EXPECT_EQ(bed.result().screen.text.at(0), "ok              ");
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterStall, HoldsASettingButNeverTheStatus) {
  Testbed bed({"hd44780"}, kClock);
  bed.bench.write(LCD_MASTER_DELAY, 1000);
  const Time unstalled = time_of([&] {
    EXPECT_EQ(bed.bench.read(LCD_MASTER_STATUS), 0);
    bed.bench.write(LCD_MASTER_IRQ_ENABLE, LCD_MASTER_STATUS_READY);
    bed.bench.read(LCD_MASTER_CYCLE);
  });
  EXPECT_EQ(unstalled, kClock.cycles(3 * 2));
  EXPECT_EQ(bed.bench.master().irq_o, 0);

  EXPECT_GT(time_of([&] { bed.bench.write(LCD_MASTER_CYCLE, 50); }), 19_us);
  EXPECT_EQ(bed.bench.read(LCD_MASTER_STATUS), LCD_MASTER_STATUS_READY);
  EXPECT_EQ(bed.bench.master().irq_o, 1);
}

TEST(MasterStall, AnAbandonedReadDoesNotAnswerTheNextRequest) {
  Started bed({"hd44780"});
  Vlcd_master& master = bed.bench.master();
  bed.bench.write(LCD_MASTER_COMMAND, 0x85);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  master.wb_adr_i = LCD_MASTER_DATA / 4;
  master.wb_we_i = 0;
  master.wb_cyc_i = master.wb_stb_i = 1;
  bed.bench.bridge().run_cycles(10);
  master.wb_cyc_i = master.wb_stb_i = 0;
  bed.bench.bridge().run_cycles(1);
  // The status says busy with the abandoned read, whose data was a space.
  EXPECT_EQ(bed.bench.read(LCD_MASTER_COMMAND) & 0x80, 0x80);
}

TEST(MasterTimeOut, DropsTheByteRaisesTheFlagAndRefusesMoreUntilItIsCleared) {
  Testbed bed({"hd44780"}, kClock, stuck_busy());
  HostBench& bench = bed.bench;
  bench.write(LCD_MASTER_POLL, 0x0080);
  bench.write(LCD_MASTER_TIMEOUT, 5000);
  bench.write(LCD_MASTER_IRQ_ENABLE, LCD_MASTER_STATUS_TIMED_OUT);
  bench.write(LCD_MASTER_DATA, 'A');
  const Time polled = time_of([&] { bench.write(LCD_MASTER_DELAY, 0); });
  EXPECT_GE(polled, 100_us);
  EXPECT_LT(polled, 102_us);
  EXPECT_EQ(bench.read(LCD_MASTER_STATUS), LCD_MASTER_STATUS_READY | LCD_MASTER_STATUS_TIMED_OUT);
  EXPECT_EQ(bench.master().irq_o, 1);
  EXPECT_THROW(bench.write(LCD_MASTER_DATA, 'B'), BusError);
  EXPECT_EQ(bed.result()[Rule::kNoActivity].status, Status::kFail);

  bench.write(LCD_MASTER_STATUS, LCD_MASTER_STATUS_READY);
  EXPECT_THROW(bench.read(LCD_MASTER_COMMAND), BusError);
  bench.write(LCD_MASTER_STATUS, LCD_MASTER_STATUS_TIMED_OUT);
  EXPECT_EQ(bench.read(LCD_MASTER_COMMAND) & 0x80, 0x80);
  EXPECT_EQ(bench.master().irq_o, 0);
}

TEST(MasterTimeOut, EndsAReadWithABusError) {
  Testbed bed({"hd44780"}, kClock, stuck_busy());
  bed.bench.write(LCD_MASTER_POLL, 0x0080);
  bed.bench.write(LCD_MASTER_TIMEOUT, 0);
  EXPECT_THROW(bed.bench.read(LCD_MASTER_DATA), BusError);
  EXPECT_EQ(bed.result().transfers, 1);
}

TEST(MasterPolling, ReadsBothHalvesOfTheStatusOnFourWires) {
  Started bed({"hd44780", LCD_MASTER_4_BIT});
  bed.bench.write(LCD_MASTER_COMMAND, 0xCB);
  EXPECT_EQ(bed.bench.read(LCD_MASTER_COMMAND) & 0x80, 0x80);
  bed.bench.write(LCD_MASTER_DELAY, 2500);
  EXPECT_EQ(bed.bench.read(LCD_MASTER_COMMAND), 0x4B);
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterPolling, AsksEachSelectedKs0108InTurnAndWritesToAllAtOnce) {
  Started bed({"ks0108-192x64"});
  for (const unsigned busy_chip : {1, 2, 4}) {
    bed.bench.write(LCD_MASTER_SELECT, 7);
    bed.bench.write(LCD_MASTER_COMMAND, 0xB8);
    bed.bench.write(LCD_MASTER_DELAY, 1000);
    bed.bench.write(LCD_MASTER_SELECT, busy_chip);
    bed.bench.write(LCD_MASTER_COMMAND, 0x3F);
    bed.bench.write(LCD_MASTER_SELECT, 7);
    bed.bench.write(LCD_MASTER_COMMAND, 0x40);
  }
  bed.bench.write(LCD_MASTER_DATA, 0x01);
  bed.bench.read(LCD_MASTER_COMMAND);  // From the first chip alone.

  const std::string third = "#" + std::string(63, '.');
  EXPECT_EQ(bed.result().screen.dots.at(0), third + third + third);
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterSerial, RefusesAReadAndNeverPolls) {
  Testbed bed({"st7920", LCD_MASTER_SERIAL}, kClock);
  bed.bench.write(LCD_MASTER_CONFIG, LCD_MASTER_CONFIG_MODE_SERIAL);
  bed.bench.write(LCD_MASTER_POLL, 0x0080);
  bed.bench.write(LCD_MASTER_DELAY, 1000);
  bed.bench.write(LCD_MASTER_RESET, 0);
  EXPECT_THROW(bed.bench.read(LCD_MASTER_DATA), BusError);
  bed.bench.write(LCD_MASTER_COMMAND, 0x30);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  EXPECT_EQ(bed.result().transfers, 1);
}

TEST(MasterStrobes, StayApartWithEveryCountAtZero) {
  Testbed bed({"hd44780", LCD_MASTER_4_BIT}, kClock);
  bed.bench.write(LCD_MASTER_CONFIG, LCD_MASTER_CONFIG_MODE_6800_FOUR);
  program(bed.bench, {});
  bed.bench.write(LCD_MASTER_COMMAND, 0x33);
  bed.bench.write(LCD_MASTER_DELAY, 0);
  EXPECT_EQ(bed.result().transfers, 2);
  EXPECT_EQ(bed.result()[Rule::kPweh].measured, 20_ns);
}

}  // namespace
}  // namespace lcdcheck
