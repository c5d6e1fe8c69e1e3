// What docs/master.md promises of the registers, with no driver in between.

#include <gmock/gmock.h>

#include "tb/host/drivers/timing.h"
#include "tests/tb/host/testbed.h"

namespace lcdcheck {
namespace {

constexpr Frequency kClock = 50_MHz;

/// A module that its driver has started, polled with no wait.
class Started : public Testbed {
 public:
  explicit Started(const Hookup& hookup) : Testbed(with_quick_start(board_of(hookup, kClock)), {}) {
    Port port(bench, board);
    driver_for(port)->start();
    bench.write(Register::kWait, 0);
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
  Register address;
  std::uint32_t after_reset;
  std::uint32_t bits;
};

constexpr std::array<Field, 13> kFields = {{
    {Register::kIrqEnable, 0, 0x3},
    {Register::kConfig, 0, 0x7F},
    {Register::kSelect, 1, 0x7},
    {Register::kReset, 1, 0x1},
    {Register::kPoll, 0, 0xFFFF},
    {Register::kTimeout, 500'000, 0xFF'FFFF},
    {Register::kWait, 4000, 0xFF'FFFF},
    {Register::kSetup, 7, 0xFFF},
    {Register::kWritePulse, 23, 0xFFF},
    {Register::kWriteHold, 2, 0xFFF},
    {Register::kReadPulse, 23, 0xFFF},
    {Register::kReadHold, 3, 0xFFF},
    {Register::kCycle, 90, 0xFFF},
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
    EXPECT_THROW(bed.bench.read(static_cast<Register>(offset)), BusError);
    EXPECT_THROW(bed.bench.write(static_cast<Register>(offset), 0), BusError);
  }
}

TEST(MasterRegisters, TheDefaultTimingSuitsEveryBuiltInProfile) {
  for (const std::string& name : built_in_profiles()) {
    Testbed bed({name.c_str()}, kClock);
    const Timing needed = shortest_timing(bed.board);
    SCOPED_TRACE(name);
    EXPECT_GE(bed.bench.read(Register::kSetup), needed.setup);
    EXPECT_GE(bed.bench.read(Register::kWritePulse), needed.write_pulse);
    EXPECT_GE(bed.bench.read(Register::kWriteHold), needed.write_hold);
    EXPECT_GE(bed.bench.read(Register::kReadPulse), needed.read_pulse);
    EXPECT_GE(bed.bench.read(Register::kReadHold), needed.read_hold);
    EXPECT_GE(bed.bench.read(Register::kCycle), needed.cycle);
    EXPECT_GE(kClock.cycles(bed.bench.read(Register::kWait)),
              bed.board.profile[Figure::kExecuteData].value);
  }
}

TEST(MasterRegisters, TheManualsExampleShowsItsGreeting) {
  Board board = board_of({"hd44780", Link::kFourBit}, kClock);
  board.powered_for = {};
  Testbed bed(board, {});
  const auto command = [&](std::initializer_list<int> codes) {
    for (const int code : codes) bed.bench.write(Register::kCommand, code);
  };
  for (const int delay : {750'000, 205'000, 5000}) {
    bed.bench.write(Register::kDelay, delay);
    command({0x30});
  }
  command({0x20});
  bed.bench.write(Register::kConfig, 0x01);
  bed.bench.write(Register::kPoll, 0x0080);
  bed.bench.write(Register::kWait, 0);
  command({0x28, 0x08, 0x01, 0x06, 0x0C});
  for (const char letter : std::string("Hello")) bed.bench.write(Register::kData, letter);
  bed.bench.write(Register::kDelay, 0);
  EXPECT_EQ(bed.result().screen.text.at(0), "Hello           ");
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterStall, HoldsAWriteUntilTheOneBeforeIsSent) {
  Started bed({"hd44780"});
  bed.bench.write(Register::kCommand, 0x01);
  bed.bench.write(Register::kDelay, 0);
  EXPECT_LT(time_of([&] { bed.bench.write(Register::kData, 'o'); }), 100_ns);
  EXPECT_GT(time_of([&] { bed.bench.write(Register::kData, 'k'); }), 100_us);
  bed.bench.write(Register::kDelay, 0);
  EXPECT_EQ(bed.result().screen.text.at(0), "ok              ");
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterStall, HoldsASettingButNeverTheStatus) {
  Testbed bed({"hd44780"}, kClock);
  bed.bench.write(Register::kDelay, 1000);
  const Time unstalled = time_of([&] {
    EXPECT_EQ(bed.bench.read(Register::kStatus), 0);
    bed.bench.write(Register::kIrqEnable, kStatusReady);
    bed.bench.read(Register::kCycle);
  });
  EXPECT_EQ(unstalled, kClock.cycles(3 * 2));
  EXPECT_EQ(bed.bench.master().irq_o, 0);

  EXPECT_GT(time_of([&] { bed.bench.write(Register::kCycle, 50); }), 19_us);
  EXPECT_EQ(bed.bench.read(Register::kStatus), kStatusReady);
  EXPECT_EQ(bed.bench.master().irq_o, 1);
}

TEST(MasterStall, AnAbandonedReadDoesNotAnswerTheNextRequest) {
  Started bed({"hd44780"});
  Vlcd_master& master = bed.bench.master();
  bed.bench.write(Register::kCommand, 0x85);
  bed.bench.write(Register::kDelay, 0);
  master.wb_adr_i = static_cast<unsigned>(Register::kData) / 4;
  master.wb_we_i = 0;
  master.wb_cyc_i = master.wb_stb_i = 1;
  bed.bench.bridge().run_cycles(10);
  master.wb_cyc_i = master.wb_stb_i = 0;
  bed.bench.bridge().run_cycles(1);
  // The status says busy with the abandoned read, whose data was a space.
  EXPECT_EQ(bed.bench.read(Register::kCommand) & 0x80, 0x80);
}

TEST(MasterTimeOut, DropsTheByteRaisesTheFlagAndRefusesMoreUntilItIsCleared) {
  Testbed bed({"hd44780"}, kClock, stuck_busy());
  HostBench& bench = bed.bench;
  bench.write(Register::kPoll, 0x0080);
  bench.write(Register::kTimeout, 5000);
  bench.write(Register::kIrqEnable, kStatusTimedOut);
  bench.write(Register::kData, 'A');
  const Time polled = time_of([&] { bench.write(Register::kDelay, 0); });
  EXPECT_GE(polled, 100_us);
  EXPECT_LT(polled, 102_us);
  EXPECT_EQ(bench.read(Register::kStatus), kStatusReady | kStatusTimedOut);
  EXPECT_EQ(bench.master().irq_o, 1);
  EXPECT_THROW(bench.write(Register::kData, 'B'), BusError);
  EXPECT_EQ(bed.result()[Rule::kNoActivity].status, Status::kFail);

  bench.write(Register::kStatus, kStatusReady);
  EXPECT_THROW(bench.read(Register::kCommand), BusError);
  bench.write(Register::kStatus, kStatusTimedOut);
  EXPECT_EQ(bench.read(Register::kCommand) & 0x80, 0x80);
  EXPECT_EQ(bench.master().irq_o, 0);
}

TEST(MasterTimeOut, EndsAReadWithABusError) {
  Testbed bed({"hd44780"}, kClock, stuck_busy());
  bed.bench.write(Register::kPoll, 0x0080);
  bed.bench.write(Register::kTimeout, 0);
  EXPECT_THROW(bed.bench.read(Register::kData), BusError);
  EXPECT_EQ(bed.result().transfers, 1);
}

TEST(MasterPolling, ReadsBothHalvesOfTheStatusOnFourWires) {
  Started bed({"hd44780", Link::kFourBit});
  bed.bench.write(Register::kCommand, 0xCB);
  EXPECT_EQ(bed.bench.read(Register::kCommand) & 0x80, 0x80);
  bed.bench.write(Register::kDelay, 2500);
  EXPECT_EQ(bed.bench.read(Register::kCommand), 0x4B);
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterPolling, AsksEachSelectedKs0108InTurnAndWritesToAllAtOnce) {
  Started bed({"ks0108-192x64"});
  for (const unsigned busy_chip : {1, 2, 4}) {
    bed.bench.write(Register::kSelect, 7);
    bed.bench.write(Register::kCommand, 0xB8);
    bed.bench.write(Register::kDelay, 1000);
    bed.bench.write(Register::kSelect, busy_chip);
    bed.bench.write(Register::kCommand, 0x3F);
    bed.bench.write(Register::kSelect, 7);
    bed.bench.write(Register::kCommand, 0x40);
  }
  bed.bench.write(Register::kData, 0x01);
  bed.bench.read(Register::kCommand);  // From the first chip alone.

  const std::string third = "#" + std::string(63, '.');
  EXPECT_EQ(bed.result().screen.dots.at(0), third + third + third);
  EXPECT_EQ(bed.findings(), "");
}

TEST(MasterSerial, RefusesAReadAndNeverPolls) {
  Testbed bed({"st7920", Link::kSerial}, kClock);
  bed.bench.write(Register::kConfig, BusConfig{BusConfig::Mode::kSerial}.word());
  bed.bench.write(Register::kPoll, 0x0080);
  bed.bench.write(Register::kDelay, 1000);
  bed.bench.write(Register::kReset, 0);
  EXPECT_THROW(bed.bench.read(Register::kData), BusError);
  bed.bench.write(Register::kCommand, 0x30);
  bed.bench.write(Register::kDelay, 0);
  EXPECT_EQ(bed.result().transfers, 1);
}

TEST(MasterStrobes, StayApartWithEveryCountAtZero) {
  Testbed bed({"hd44780", Link::kFourBit}, kClock);
  bed.bench.write(Register::kConfig, BusConfig{BusConfig::Mode::k6800FourBit}.word());
  program(bed.bench, {});
  bed.bench.write(Register::kCommand, 0x33);
  bed.bench.write(Register::kDelay, 0);
  EXPECT_EQ(bed.result().transfers, 2);
  EXPECT_EQ(bed.result()[Rule::kPweh].measured, 20_ns);
}

}  // namespace
}  // namespace lcdcheck
