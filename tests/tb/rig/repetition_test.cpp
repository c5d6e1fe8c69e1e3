#include "tb/rig/repetition.h"

#include <gtest/gtest.h>

namespace lcdcheck {
namespace {

/// A counter that counts looks.
struct Wheel : RunningDesign {
  explicit Wheel(int looks) : period(looks) {}

  bool has_spent_budget() override { return false; }
  bool remember_state() override { return remembered = count, true; }
  bool is_in_remembered_state() override { return (count - remembered) % period == 0; }

  int period;
  int count = 0;
  int remembered = 0;
};

/// When a wheel is proved to go round, if a pin moves at each multiple of `between_moves`.
Time proof_for(int period, std::vector<Frequency> clocks, Time between_moves = 100_s) {
  Wheel wheel(period);
  Repetition repetition(std::move(clocks));
  for (Time now = 10_ms; now <= 10_s; now += 10_ms, ++wheel.count) {
    const Time moved = between_moves * ((now.ps() - 1) / between_moves.ps());
    if (repetition.is_proved(now, moved, wheel)) return now;
  }
  return Time::never();
}

TEST(Repetition, IsFoundWhateverItsPeriod) {
  for (const int period : {1, 2, 7, 100}) {
    EXPECT_LE(proof_for(period, {1_MHz}), 20_ms + 30_ms * period);
  }
}

TEST(Repetition, IsNoneIfAPinMovesOnTheWay) {
  EXPECT_EQ(proof_for(10, {1_MHz}, 100_ms), Time::never());
}

TEST(Repetition, TakesAWholeCycleOfASlowClock) {
  EXPECT_GT(proof_for(1, {1_Hz}), 1_s);
  EXPECT_LT(proof_for(1, {1_Hz}), 3_s);
}

TEST(Repetition, TakesSeveralClocksBackToTheirPhases) {
  EXPECT_EQ(proof_for(1, {1_MHz, 100_Hz}), 30_ms);
  EXPECT_GT(proof_for(1, {1_MHz, 101_Hz}), 1_s);
}

}  // namespace
}  // namespace lcdcheck
