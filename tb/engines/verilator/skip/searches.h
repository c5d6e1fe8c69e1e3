#pragma once

#include <cstdint>
#include <vector>

#include "tb/engines/verilator/skip/run_log.h"
#include "tb/engines/verilator/skip/stretch.h"

// Each search guesses at periods, and has the twin prove them. A wrong guess costs only time.

namespace lcdcheck::skip {

/// For counters: it jumps each run of steps that move the model alike, and then each repeated
/// pattern of runs, which is what a prescaler makes.
class CounterSearch {
 public:
  /// Goes on until the stretch ends, and returns false; or until its debt is over `most_debt`.
  bool run(Stretch& stretch, std::int64_t most_debt);

 private:
  void restart(Count stride);
  void lengthen_run();
  void begin_run(std::uint64_t movement);
  void skip_pattern();
  std::uint64_t digest() const;

  Stretch* stretch_ = nullptr;
  Count stride_ = 1;  ///< The beats in a step.
  std::uint64_t digest_ = 0;
  RunLog log_;

  RunLog::Run run_;
  Count next_try_ = 0;  ///< When the run has so many steps.
  bool was_cut_short_ = false;
  Snapshot before_step_;

  std::size_t pattern_ = 0;  ///< The runs in the period that is being watched, or 0.
  std::size_t runs_to_come_ = 0;
  Snapshot before_pattern_;
  std::vector<Count> runs_;
};

/// For a processor's delay loop, in which much of the state is noise: it takes the periods over
/// which most of the state is linear.
class LoopSearch {
 public:
  /// As CounterSearch::run.
  bool run(Stretch& stretch, std::int64_t most_debt);

 private:
  bool record(Stretch& stretch, Count beats);
  std::vector<Count> likely_periods(Stretch& stretch) const;
  std::size_t bent_words(Count period) const;
  bool pays(Stretch& stretch, Count period);

  std::size_t width_ = 0;
  std::vector<std::uint64_t> history_;  ///< The model's words, after each beat.
  Count last_period_ = 0;               ///< The latest that paid.
  Snapshot before_;
};

}  // namespace lcdcheck::skip
