#include "lcdcheck/bridge.h"

#include <gmock/gmock.h>

#include <tuple>

#include "Vplain_master.h"
#include "Vrandom_master.h"
#include "Vregistered_pins.h"
#include "lcdcheck/error.h"
#include "lcdcheck/modules.h"
#include "models/systemc/kernel_time.h"
#include "models/systemc/module_shell.h"

namespace lcdcheck {
namespace {

using sc_core::sc_signal;

/// An HD44780 from the moment it is made, with all that it saw.
class Witness : public Observer {
 public:
  explicit Witness(const Channels& channels) : lcd_(setup(channels), channels, this) {}

  void on_snapshot(const Snapshot& now) override {
    seen.emplace_back(now.time.ps(), now.pins.high, now.pins.indeterminate, now.address);
  }
  Result result() { return lcd_.result(); }

  std::vector<std::tuple<std::int64_t, PinSet, PinSet, unsigned>> seen;

 private:
  static CheckSetup setup(const Channels& channels) {
    Settings settings{"hd44780"};
    settings.powered_for = 15_ms;
    return {settings, load_profile(settings), {}, channels.wiring()};
  }

  ModuleShell lcd_;
};

/// A clock whose period is no whole number of picoseconds, which an sc_clock cannot make.
class ExactClock : public sc_core::sc_module {
 public:
  using SC_CURRENT_USER_MODULE = ExactClock;

  ExactClock(const sc_core::sc_module_name& instance, Frequency frequency, Time start)
      : sc_module(instance), hz_(frequency.hz()), start_(start) {
    SC_METHOD(tick);
  }

  sc_signal<bool> signal;

 private:
  void tick() {
    signal = edges_ % 2 == 1;
    ++edges_;
    const Time next = start_ + Time::from_ps(edges_ * 500'000'000'000 / hz_);
    next_trigger(to_kernel(next - kernel_now()));
  }

  std::int64_t hz_;
  Time start_;
  std::int64_t edges_ = 0;
};

/// The textbook bench: a --sc model on a clock that starts at `start`.
struct PlainBench {
  PlainBench(Frequency frequency, Time start) {
    const Time half = frequency.cycles(1) / 2;
    if (half * 2 * frequency.hz() == 1_s) {
      top.clk(whole.emplace("clock", to_kernel(half * 2), 0.5, to_kernel(start + half)));
    } else {
      top.clk(awkward.emplace("clock", frequency, start).signal);
    }
    top.seed(seed);
    top.state(state);
    top.db_in(pads.in);
    top.db_out(pads.out);
    top.db_oe(pads.enable);
    auto pin = pins.begin();
    for (auto* port : {&top.e, &top.rs, &top.rw, &top.cs1, &top.cs2, &top.wr_n, &top.rd_n}) {
      port->bind(*pin++);
    }
  }

  Channels channels() {
    return {{{Pin::kE, &pins[0]}, {Pin::kRs, &pins[1]}, {Pin::kRw, &pins[2]}}, &pads.db};
  }

  Vplain_master top{"plain"};
  SplitBus pads{"pads"};
  std::optional<sc_core::sc_clock> whole;
  std::optional<ExactClock> awkward;
  std::array<sc_signal<bool>, 7> pins;
  sc_signal<std::uint32_t> seed;
  sc_signal<std::uint32_t> state;
};

class AgainstPlainBench : public testing::TestWithParam<std::int64_t> {};

// The two take turns, since the plain clock would keep the bridge from ever running ahead.
TEST_P(AgainstPlainBench, AReadingMasterDoesExactlyTheSame) {
  const Frequency frequency = Frequency::from_hz(GetParam());
  const Time length = frequency.cycles(200'000) + 1_ps;
  PlainBench plain(frequency, length);
  Vrandom_master top;
  Bridge bridge("bridge", top);
  Witness bridged({{{Pin::kE, &bridge.output(top.e)},
                    {Pin::kRs, &bridge.output(top.rs)},
                    {Pin::kRw, &bridge.output(top.rw)}},
                   &bridge.bus(top.db_out, top.db_oe, top.db_in)});
  top.seed = GetParam();
  plain.seed = GetParam();

  bridge.clock(top.clk, frequency);
  bridge.run_for(length);
  bridge.stop_clocks();
  const Result result = bridged.result();
  const auto bridged_saw = bridged.seen;
  EXPECT_LT(sc_core::sc_delta_count(), 20'000);

  Witness textbook(plain.channels());
  sc_core::sc_start(to_kernel(length));
  EXPECT_EQ(textbook.result().transfers, result.transfers);
  EXPECT_GT(result[Rule::kTddr].checks, 20);
  EXPECT_EQ(top.state, plain.state.read());
  EXPECT_EQ(bridged_saw, textbook.seen);
}

// At 100 MHz, edges fall on the very moments at which read data comes and goes.
INSTANTIATE_TEST_SUITE_P(Bridge, AgainstPlainBench,
                         testing::Values(100'000'000, 50'000'000, 27'000'000, 33'333'000));

/// A master that holds R/W high and RS low, so that each pulse of E reads the status.
class BridgeTest : public testing::Test {
 protected:
  // An HD44780 is busy for its first 15 ms.
  static constexpr int kStatus = 0x80;

  BridgeTest() {
    lcd.e(e);
    lcd.rw(bridge.output(top.control, 8));
    lcd.rs(bridge.output(top.control));
    lcd.db(bridge.bus(top.db_out, top.db_oe, top.db_in));
  }

  Vregistered_pins top;
  Bridge bridge{"bridge", top};
  sc_signal<bool>& e = bridge.output(top.control, 9);
  Hd44780 lcd{"lcd"};
};

// The SDEC sheet has tDDR 190 ns and tDHR 20 ns: 19 and 2 cycles.
TEST_F(BridgeTest, AnEdgeReadsTheDataAtBothEndsOfItsValidTime) {
  const auto sample_after = [&](int cycles) {
    bridge.run_cycles(cycles);
    return top.sampled;
  };
  bridge.clock(top.clk, 100_MHz);
  top.e_next = 1;
  EXPECT_EQ(sample_after(1), 0xFF);
  EXPECT_EQ(sample_after(18), 0xFF & ~kStatus);
  EXPECT_EQ(sample_after(1), kStatus);
  top.e_next = 0;
  EXPECT_EQ(sample_after(1 + 2), kStatus);
  EXPECT_EQ(sample_after(1), 0xFF);
}

TEST_F(BridgeTest, EdgesNeverDrift) {
  bridge.clock(top.clk, 12_MHz);
  bridge.run_cycles(1);
  EXPECT_EQ(Bridge::now(), 41'666_ps);
  bridge.run_cycles(12);
  EXPECT_EQ(Bridge::now(), 41'666_ps + 1000_ns);
  bridge.run_for(10_ms - 1000_ns + 1_ps);
  EXPECT_EQ(top.cycles, 120'001);
  EXPECT_EQ(top.last_edge_ps, 10'000'041'666);
}

TEST_F(BridgeTest, RunUntilStopsAtItsConditionOrItsLimit) {
  bridge.clock(top.clk, 1_MHz);
  EXPECT_TRUE(bridge.run_until([&] { return top.cycles == 7; }, 1_ms));
  EXPECT_EQ(Bridge::now(), 6500_ns);
  EXPECT_FALSE(bridge.run_until([] { return false; }, 3_us));
  EXPECT_EQ(Bridge::now(), 9500_ns);
  EXPECT_EQ(top.cycles, 9);
}

TEST_F(BridgeTest, NeverRunsPastAnotherProcessOrTheEndOfAPlainStart) {
  ExactClock other("other", 1_kHz, Time());
  bridge.input(top.e_next, other.signal);
  bridge.clock(top.clk, 1_MHz);
  sc_core::sc_start(to_kernel(100_us));
  EXPECT_EQ(top.cycles, 100);
  EXPECT_TRUE(bridge.run_until([&] { return (top.control & 0x200) != 0; }, 1_s));
  EXPECT_EQ(Bridge::now(), 500_us + 500_ns);
  EXPECT_TRUE(e.read());
}

TEST_F(BridgeTest, TwoClocksAndTwoBridgesKeepInStep) {
  Vregistered_pins follower("follower");
  Bridge second("second", follower);
  second.input(follower.e_next, e);
  sc_signal<bool>& followed = second.output(follower.control, 9);
  second.clock(follower.clk, 1_MHz);
  bridge.clock(top.clk, 1_MHz);
  bridge.clock(top.other_clk, 27_MHz);

  bridge.run_for(1_ms);
  top.e_next = 1;
  bridge.run_cycles(1);
  EXPECT_FALSE(followed.read());
  bridge.run_cycles(1);
  EXPECT_TRUE(followed.read());
  EXPECT_EQ(follower.cycles, 1002);
  EXPECT_EQ(top.other_cycles, 27'041);
}

TEST_F(BridgeTest, FinishEndsTheRun) {
  bridge.clock(top.clk, 1_MHz);
  top.finish = 1;
  bridge.run_for(1_s);
  EXPECT_EQ(Bridge::now(), 500_ns);
  EXPECT_FALSE(bridge.run_until([] { return true; }, 1_s));
}

TEST_F(BridgeTest, RefusesWhatCannotWork) {
  EXPECT_THROW(bridge.output(top.control, 16), Error);
  EXPECT_THROW(bridge.run_cycles(1), Error);
  bridge.run_for(1_us);
  EXPECT_THROW(bridge.output(top.db_oe), Error);
}

}  // namespace
}  // namespace lcdcheck
