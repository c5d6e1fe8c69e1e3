#include "tb/engines/verilator/skip/arithmetic.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>

#include "tests/properties/property.h"

namespace lcdcheck::skip {
namespace {

/// Often near a power of two, where the rules change.
std::uint64_t awkward_number(Dice& dice) {
  const std::uint64_t power = std::uint64_t{1} << dice.roll(dice.one_in(2) ? 12 : 64);
  const std::array<std::uint64_t, 7> numbers = {dice.roll(4),
                                                dice.roll(70),
                                                power,
                                                power - dice.roll(40),
                                                -power + dice.roll(40),
                                                (power - 1) << dice.roll(16),
                                                power * dice.roll(1 << 30) + dice.roll(1 << 30)};
  return dice.pick(numbers);
}

std::int64_t awkward_slope(Dice& dice) {
  if (dice.one_in(3)) return 0;
  const std::int64_t size = dice.one_in(3) ? awkward_number(dice) >> 4 : 1 + dice.roll(3);
  return dice.one_in(2) ? -size : size;
}

/// Values that are worked out one from another, both for all periods at once and for each alone.
class Calculation {
 public:
  explicit Calculation(Dice dice) : last_step_(dice.one_in(2) ? 0 : dice.roll(6)) {
    arithmetic_.set_last_step(last_step_);
    for (int i = 0; i < 3; ++i) add_counter(dice);
  }

  /// Says what is wrong with the result.
  std::string add_operation(Dice dice) {
    const auto op = static_cast<Op>(dice.roll(static_cast<std::size_t>(Op::kSlot)));
    const bool shifts = op == Op::kShiftLeft || op == Op::kShiftRight;
    Term a = dice.pick(terms_);
    Term b = dice.one_in(3) ? dice.pick(terms_)
                            : constant(shifts ? dice.roll(33) : awkward_number(dice));
    if (!shifts && dice.one_in(4)) std::swap(a, b);
    const std::uint64_t mask = a.is_word && b.is_word && !dice.one_in(4) ? UINT32_MAX : UINT64_MAX;
    if (!is_defined(op, b.value.bits, mask)) return "";

    Term result{arithmetic_.apply(op, a.value, b.value, mask), mask == UINT32_MAX};
    for (std::size_t i = 0; i < a.truths.size(); ++i) {
      const bool has_one = is_defined(op, b.truths[i], mask);
      result.truths.push_back(has_one ? compute(op, a.truths[i], b.truths[i], mask) : kNoise * i);
    }
    const Motion& motion = arithmetic_.motion_of(result.value);
    if (motion.linear > 1 && !motion.slopes.are_zero()) terms_.push_back(result);
    if (dice.one_in(4)) terms_.push_back(result);
    for (std::size_t i = 0; i < result.truths.size() && period_at(i) < motion.linear; ++i) {
      if (line_at(result.value, i) == result.truths[i]) continue;
      return fmt::format("operation {} of {:#x} and {:#x} is not linear in period {} of {}",
                         static_cast<int>(op), a.value.bits, b.value.bits, period_at(i),
                         motion.linear);
    }
    return motion.computable < motion.linear ? "it is linear but not computable" : "";
  }

 private:
  __extension__ using Exact = __int128;

  struct Term {
    Value value;
    bool is_word;
    std::vector<std::uint64_t> truths{};  ///< At each step of each period that is sampled.
  };

  static constexpr std::size_t kPeriods = 48;
  static constexpr std::size_t kFarPeriods = 8;
  static constexpr std::uint64_t kNoise = 0x9E37;

  std::size_t samples() const { return (kPeriods + kFarPeriods) * (last_step_ + 1); }
  Count period_at(std::size_t sample) const {
    const Count number = sample / (last_step_ + 1);
    return number < kPeriods ? number : Count{100} << 7 * (number - kPeriods);
  }
  Exact line_at(Value value, std::size_t sample) const {
    const Slopes slopes = arithmetic_.motion_of(value).slopes;
    return value.bits + Exact(slopes.outer) * period_at(sample) +
           Exact(slopes.inner) * (sample % (last_step_ + 1));
  }

  Term constant(std::uint64_t bits) const {
    return {{bits}, bits <= UINT32_MAX, std::vector(samples(), bits)};
  }

  // It is trusted until it leaves its range, and is noise after that.
  void add_counter(Dice& dice) {
    const std::uint64_t mask = dice.one_in(2) ? UINT32_MAX : UINT64_MAX;
    const std::uint64_t bits = awkward_number(dice) & mask;
    Motion motion{{awkward_slope(dice), last_step_ == 0 ? 0 : awkward_slope(dice)}};
    const Value line = arithmetic_.moving(bits, motion);
    Term term{line, mask == UINT32_MAX};
    Count checked = 0;
    for (std::size_t i = 0; i < samples() && motion.linear == kEver; ++i) {
      if (line_at(line, i) < 0 || line_at(line, i) > mask) motion.linear = checked;
      if (i % (last_step_ + 1) == last_step_) checked = period_at(i) + 1;
    }
    motion.linear = motion.computable = std::min(motion.linear, checked);
    for (std::size_t i = 0; i < samples(); ++i)
      term.truths.push_back(period_at(i) < motion.linear ? line_at(line, i) : kNoise * i);
    term.value = arithmetic_.moving(bits, motion);
    terms_.push_back(term);
  }

  Count last_step_;
  Arithmetic arithmetic_;
  std::vector<Term> terms_;
};

TEST(Arithmetic, AResultIsOnItsLineForAsLongAsItSays) {
  for_all([](const Seeds& seeds) {
    Calculation calculation{Dice(seeds.setup)};
    std::string fault;
    for (auto step = seeds.steps.begin(); step != seeds.steps.end() && fault.empty(); ++step)
      fault = calculation.add_operation(Dice(*step));
    return fault;
  });
}

/// So that the property is not met by claiming nothing.
class Reach : public ::testing::Test {
 protected:
  Value counter(std::uint64_t bits, std::int64_t outer, std::int64_t inner = 0) {
    return arithmetic.moving(bits, {{outer, inner}});
  }
  Motion motion(Op op, Value a, Value b) {
    return arithmetic.motion_of(arithmetic.apply(op, a, b, UINT32_MAX));
  }

  Arithmetic arithmetic;
};

TEST_F(Reach, AComparisonHoldsUntilItsLastPeriod) {
  EXPECT_EQ(motion(Op::kEqual, counter(10, 1), {1000}).linear, 990);
  EXPECT_EQ(motion(Op::kLess, counter(10, 4), {1000}).linear, 248);
  EXPECT_EQ(motion(Op::kNotLess, counter(1000, -1), {10}).linear, 991);
  EXPECT_EQ(motion(Op::kLess, counter(10, 1), counter(20, 1)).linear, kEver);
}

TEST_F(Reach, ASumHoldsUntilItWraps) {
  EXPECT_EQ(motion(Op::kAdd, counter(UINT32_MAX - 100, 1), {1}).linear, 100);
  EXPECT_EQ(motion(Op::kAdd, counter(100, -1), {UINT32_MAX}).linear, 100);
  EXPECT_EQ(motion(Op::kAnd, counter(0x105, 1), {0xFF}).linear, 251);
}

TEST_F(Reach, HighBitsStandStillUntilACarry) {
  const Motion high = motion(Op::kShiftRight, counter(5, 1), {20});
  EXPECT_EQ(high.linear, (1 << 20) - 5);
  EXPECT_TRUE(high.slopes.are_zero());
}

TEST_F(Reach, AStrideOfTheDivisorKeepsAQuotientLinear) {
  EXPECT_EQ(motion(Op::kDivide, counter(7, 30), {10}).slopes.outer, 3);
  EXPECT_EQ(motion(Op::kRemainder, counter(7, 30), {10}).linear, kEver);
}

TEST_F(Reach, TwoCountersCanBeConcatenated) {
  const Motion both = motion(Op::kOr, counter(0x300, 0x100), counter(6, 1));
  EXPECT_EQ(both.slopes.outer, 0x101);
  EXPECT_EQ(both.linear, 250);
}

TEST_F(Reach, TheLastStepOfARunCounts) {
  arithmetic.set_last_step(49);
  EXPECT_EQ(motion(Op::kLess, counter(0, 50, 1), {1000}).linear, 20);
  EXPECT_EQ(motion(Op::kLess, counter(0, 50, 1), {999}).linear, 19);
  EXPECT_EQ(motion(Op::kLess, counter(0, 50, 1), {49}).linear, 0);
}

TEST_F(Reach, AShutGateHidesNoise) {
  const Value noise = arithmetic.moving(77, {{}, 1, 1});
  EXPECT_EQ(motion(Op::kAnd, noise, {0}).computable, kEver);
  EXPECT_EQ(motion(Op::kAnd, noise, {1}).computable, 1);
}

TEST_F(Reach, ASquareIsComputableButNotLinear) {
  const Motion square = motion(Op::kMultiply, counter(3, 1), counter(3, 1));
  EXPECT_EQ(square.linear, 1);
  EXPECT_EQ(square.computable, kEver);
}

}  // namespace
}  // namespace lcdcheck::skip
