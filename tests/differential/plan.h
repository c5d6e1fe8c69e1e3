#pragma once

#include <cstdint>
#include <vector>

#include "tests/differential/features.h"

namespace lcdcheck {

struct Stage {
  const Feature* feature;
  std::uint64_t seed;  ///< Its own, so that it stays as it is when others are left out.
};

/// What a master is made of. At most one stage is a pad.
struct Plan {
  std::uint64_t seed;
  Setting setting;
  std::vector<Stage> stages{};
};

/// Each seed below this has one feature alone, in the order of the table, round and round.
constexpr int kFirstQuickSeed = 200;
/// This many then share all the features out among them. Later seeds mix them at random.
constexpr int kQuickSeeds = 16;

Plan plan_of(int seed);

}  // namespace lcdcheck
