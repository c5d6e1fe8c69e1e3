#include "tb/engines/verilator/skip/run_log.h"

namespace lcdcheck::skip {

void RunLog::add(const Run& run) {
  if (count_ < repeats_.size()) repeats_[count_] = 0;
  runs_[count_++ % runs_.size()] = run;
  for (std::size_t period = 1; period < kept(); ++period) {
    const bool same = at(period).movement == run.movement && at(period).steps == run.steps;
    repeats_[period] = same ? repeats_[period] + 1 : 0;
  }
}

std::size_t RunLog::likeliest_period() const {
  std::size_t best = 0;
  for (std::size_t period = 1; period < kept(); ++period) {
    if (repeats_[period] > repeats_[best]) best = period;
  }
  return best;
}

Count RunLog::steps_of(std::uint64_t movement) const {
  for (std::size_t age = 0; age < kept(); ++age) {
    if (at(age).movement == movement) return at(age).steps;
  }
  return 0;
}

}  // namespace lcdcheck::skip
