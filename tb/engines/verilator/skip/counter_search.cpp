#include <numeric>

#include "tb/engines/verilator/skip/searches.h"

namespace lcdcheck::skip {
namespace {

constexpr Count kCostOfWatchedStep = 6;
// In steps. A shorter run is quicker to evaluate than to prove.
constexpr Count kShortRun = 12;
constexpr Count kLongestStride = 32;

}  // namespace

bool CounterSearch::run(Stretch& stretch, std::int64_t most_debt) {
  stretch_ = &stretch;
  restart(1);
  while (stretch.debt() <= most_debt) {
    if (!stretch.run(stride_)) return false;
    stretch.charge(kCostOfWatchedStep);
    const std::uint64_t before = digest_;
    digest_ = digest();
    if (run_.steps > 0 && digest_ - before == run_.movement) {
      lengthen_run();
    } else {
      begin_run(digest_ - before);
    }
  }
  return true;
}

// It is linear in the variables, so steps that move them alike move it alike.
std::uint64_t CounterSearch::digest() const {
  const Variables& variables = stretch_->variables();
  std::uint64_t sum = 0;
  for (const std::size_t word : variables.words())
    sum = (sum + variables.word_at(word)) * 0x9E37'79B9'7F4A'7C15;
  return sum;
}

void CounterSearch::restart(Count stride) {
  stride_ = stride;
  digest_ = digest();
  log_.clear();
  run_ = {};
  pattern_ = 0;
}

void CounterSearch::lengthen_run() {
  ++run_.steps;
  // A slow change that the variables do not show, as of count[19:4], needs a longer step.
  if (was_cut_short_ && stride_ < kLongestStride) return restart(2 * stride_);
  if (run_.steps == next_try_) {
    const Count steps = stretch_->skip(stride_, {1}, before_step_, false) / stride_;
    run_.steps += steps;
    digest_ = digest();
    was_cut_short_ = steps < kLongestStride;
    next_try_ = steps >= kLongestStride ? run_.steps + 2 : 2 * run_.steps;
  }
  if (run_.steps + 1 == next_try_) stretch_->take(before_step_, false);
}

void CounterSearch::begin_run(std::uint64_t movement) {
  if (run_.steps > 0) log_.add(run_);
  run_ = {movement, 1};
  was_cut_short_ = false;
  const Count expected = log_.steps_of(movement);
  next_try_ = expected < kShortRun ? std::max<Count>(expected + 2, 3) : 3;

  if (pattern_ != 0 && log_.repeats(pattern_) == 0) pattern_ = 0;
  if (pattern_ != 0 && --runs_to_come_ == 0) return skip_pattern();
  if (pattern_ != 0) return;
  runs_to_come_ = pattern_ = log_.likeliest_period();
  if (pattern_ != 0) stretch_->take(before_pattern_, false);
}

// The end of a run shows only one step into the next, so the period begins and ends there.
void CounterSearch::skip_pattern() {
  runs_.clear();
  for (std::size_t age = pattern_; age-- > 0;) runs_.push_back(log_.steps_at(age));
  --runs_.front();
  runs_.push_back(1);
  pattern_ = 0;
  if (stretch_->skip(stride_, runs_, before_pattern_, false) == 0) return;
  // A short period, as of a clock that is halved, may be the step of a longer one.
  const Count period = stride_ * std::accumulate(runs_.begin(), runs_.end(), Count{0});
  restart(period <= kLongestStride ? period : stride_);
}

}  // namespace lcdcheck::skip
