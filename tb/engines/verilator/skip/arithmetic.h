#pragma once

#include <cstdint>
#include <vector>

#include "tb/engines/verilator/skip/code/program.h"

namespace lcdcheck::skip {

using Count = std::uint64_t;
inline constexpr Count kEver = UINT64_MAX;

/// How much a value grows from one period to the next, and from one step to the next of a run
/// within the period.
struct Slopes {
  std::int64_t outer = 0;
  std::int64_t inner = 0;

  bool are_zero() const { return outer == 0 && inner == 0; }
};

/// What becomes of a value in later periods.
struct Motion {
  Slopes slopes{};
  /// In so many periods, this one first, it is exactly bits + period * outer + step * inner.
  Count linear = kEver;
  /// In so many it follows from variables that are linear, though it may not be so itself.
  Count computable = kEver;
};

struct Value {
  std::uint64_t bits = 0;
  std::uint32_t motion = 0;  ///< Its number in an Arithmetic. 0 for a value that never changes.
};

/// Does each operation for all periods at once. It may understate `linear`, but never overstates.
class Arithmetic {
 public:
  /// So that no sum of two slopes overflows.
  static constexpr std::int64_t kSteepest = std::int64_t{1} << 60;

  /// As a guess: 0 if it is too steep.
  static std::int64_t slope_between(std::uint64_t from, std::uint64_t to) {
    const auto slope = static_cast<std::int64_t>(to - from);
    return slope > kSteepest || slope < -kSteepest ? 0 : slope;
  }

  /// Ends the life of every Value that has a motion.
  void forget() { motions_.resize(1); }
  std::size_t size() const { return motions_.size(); }

  /// `step` runs from 0 to this.
  void set_last_step(Count step) { last_step_ = step; }

  Value moving(std::uint64_t bits, const Motion& motion);
  const Motion& motion_of(Value value) const { return motions_[value.motion]; }

  /// The operation must be defined for the values' bits, which must be within `mask` unless it is
  /// a comparison.
  Value apply(Op op, Value a, Value b, std::uint64_t mask);

 private:
  std::vector<Motion> motions_{1};
  Count last_step_ = 0;
};

}  // namespace lcdcheck::skip
