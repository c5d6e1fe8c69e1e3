#include <algorithm>

#include "tb/engines/verilator/skip/searches.h"

namespace lcdcheck::skip {
namespace {

// The history doubles from the one to the other. It holds three periods or more.
constexpr Count kShortestHistory = 48;
constexpr Count kLongestHistory = 1536;
constexpr std::size_t kMostWords = 2048;
constexpr Count kSamples = 6;

}  // namespace

bool LoopSearch::run(Stretch& stretch, std::int64_t most_debt) {
  width_ = stretch.variables().words().size();
  if (width_ == 0 || width_ > kMostWords) return true;
  while (last_period_ != 0 && pays(stretch, last_period_)) continue;

  for (Count beats = kShortestHistory; beats <= kLongestHistory && stretch.debt() <= most_debt;) {
    if (!record(stretch, beats)) return false;
    const std::vector<Count> periods = likely_periods(stretch);
    const auto paying = std::find_if(periods.begin(), periods.end(),
                                     [&](Count period) { return pays(stretch, period); });
    if (paying != periods.end()) last_period_ = *paying;
    beats = paying != periods.end() ? kShortestHistory : 2 * beats;
  }
  return !stretch.has_stopped();
}

bool LoopSearch::record(Stretch& stretch, Count beats) {
  const Variables& variables = stretch.variables();
  history_.clear();
  for (Count beat = 0; beat < beats; ++beat) {
    if (!stretch.run(1)) return false;
    for (const std::size_t word : variables.words()) history_.push_back(variables.word_at(word));
    stretch.charge(2);
  }
  return true;
}

/// How many words do not move alike over two periods, summed over a few places in the history.
std::size_t LoopSearch::bent_words(Count period) const {
  const Count places = history_.size() / width_ - 2 * period;
  const std::size_t lag = period * width_;
  std::size_t bent = 0;
  for (Count sample = 0; sample < kSamples; ++sample) {
    // The squares keep the places out of step with any loop.
    const std::uint64_t* const first =
        &history_[(sample * sample * 7 + sample * 4) % places * width_];
    for (const std::uint64_t* word = first; word != first + width_; ++word)
      bent += word[lag] - word[0] != word[2 * lag] - word[lag] ? 1 : 0;
  }
  return bent;
}

// Some of the noise repeats too, over multiples of the loop, and a short period is cheaper to
// prove.
std::vector<Count> LoopSearch::likely_periods(Stretch& stretch) const {
  const Count longest = history_.size() / width_ / 3;
  stretch.charge(2 * longest);
  std::vector<Count> better;
  std::size_t least = SIZE_MAX;
  for (Count period = 1; period <= longest; ++period) {
    const std::size_t bent = bent_words(period);
    if (bent < least) better.push_back(period);
    least = std::min(least, bent);
  }
  const Count best = better.back();
  better.erase(std::remove_if(better.begin(), better.end(),
                              [&](Count period) { return best % period != 0; }),
               better.end());
  // Noise in a pipeline may take longer than one turn of the loop to pass through.
  if (best < kShortestHistory / 6) better.push_back(4 * best);
  return better;
}

bool LoopSearch::pays(Stretch& stretch, Count period) {
  const Count cost_before = stretch.cost();
  stretch.take(before_, true);
  if (!stretch.run(period)) return false;
  const Count passed = stretch.skip(period, {1}, before_, true);
  return passed > period + stretch.beat().holding(stretch.cost() - cost_before);
}

}  // namespace lcdcheck::skip
