#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace lcdcheck {

/// Choices that follow from one seed.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  /// From 0 to `sides` - 1.
  std::uint32_t roll(std::size_t sides) {
    // Knuth's linear congruential generator, of which only the upper bits are good.
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<std::uint32_t>((state_ >> 32) % sides);
  }
  bool one_in(std::size_t sides) { return roll(sides) == 0; }

  template <class List>
  const auto& pick(const List& list) {
    return list[roll(list.size())];
  }

 private:
  std::uint64_t state_;
};

/// What a case is made from. RapidCheck shrinks a failing one by leaving steps out.
struct Seeds {
  std::uint64_t setup = 0;
  std::vector<std::uint64_t> steps{};
};

/// Fails the test unless `counterexample` returns an empty string for every case. The cases are
/// the same in every run; RC_PARAMS="seed=7 max_success=10000 max_size=400" tries others.
void for_all(const std::function<std::string(const Seeds&)>& counterexample);

}  // namespace lcdcheck
