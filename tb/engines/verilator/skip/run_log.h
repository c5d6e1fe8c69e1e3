#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "tb/engines/verilator/skip/arithmetic.h"

namespace lcdcheck::skip {

/// The latest runs of steps that moved a model alike, and the pattern in which they repeat. A
/// prescaler of 50 makes a run of 48 and two of 1.
class RunLog {
 public:
  struct Run {
    std::uint64_t movement = 0;  ///< A digest of what each step added to the variables.
    Count steps = 0;
  };

  void clear() { count_ = 0; }
  void add(const Run& run);

  /// How many of the latest runs were each the same as the one `period` before.
  std::size_t repeats(std::size_t period) const { return period < count_ ? repeats_[period] : 0; }
  /// The number of runs in the period that has held for longest, or 0.
  std::size_t likeliest_period() const;

  /// The steps of the run that was so many before the latest.
  Count steps_at(std::size_t age) const { return at(age).steps; }
  /// Those of the latest run with that movement, or 0.
  Count steps_of(std::uint64_t movement) const;

 private:
  static constexpr std::size_t kLongestPeriod = 31;

  const Run& at(std::size_t age) const { return runs_[(count_ - 1 - age) % runs_.size()]; }
  std::size_t kept() const { return std::min(count_, runs_.size()); }

  std::array<Run, kLongestPeriod + 1> runs_{};
  std::array<std::size_t, kLongestPeriod + 1> repeats_{};  ///< By period.
  std::size_t count_ = 0;
};

}  // namespace lcdcheck::skip
