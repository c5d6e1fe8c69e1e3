#include "tb/rig/repetition.h"

#include <algorithm>

namespace lcdcheck {
namespace {

// A master at work is not worth a copy of its state.
constexpr Time kStillBeforeFirstCopy = 20_ms;

}  // namespace

// Brent's search: each state is kept for twice as long as the last, so any period is found.
bool Repetition::is_proved(Time now, Time still_since, RunningDesign& design) {
  if (remembered_ && *remembered_ <= still_since) remembered_.reset();
  if (remembered_ && clocks_repeat_after(now - *remembered_) && design.is_in_remembered_state()) {
    return true;
  }
  const Time due =
      remembered_ ? *remembered_ - still_since + *remembered_ : still_since + kStillBeforeFirstCopy;
  if (now >= due && design.remember_state()) remembered_ = now;
  return false;
}

// Only the order of the edges counts, so a lone clock need only have had some.
bool Repetition::clocks_repeat_after(Time interval) const {
  if (clocks_.size() == 1) return interval > clocks_.front().cycles(1);
  __extension__ using Wide = __int128;
  return std::all_of(clocks_.begin(), clocks_.end(), [&](Frequency clock) {
    return Wide{interval.ps()} * clock.hz() % (1_s).ps() == 0;
  });
}

}  // namespace lcdcheck
