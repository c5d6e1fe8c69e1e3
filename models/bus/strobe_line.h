#pragma once

#include <cstdint>

#include "models/core/pins.h"

namespace lcdcheck {

/// Tells which changes of an active-high line begin and end a strobe.
///
/// A line that is active from the start makes no strobe. X leaves things as they were until the
/// line reaches a level. A line that floats has given its strobe up.
class StrobeLine {
 public:
  enum class Edge : std::uint8_t { kNone, kLeading, kTrailing };

  constexpr void begin(Level level) {
    state_ = level == Level::kHigh ? State::kActiveFromStart : State::kIdle;
  }

  constexpr Edge step(Level level) {
    const State was = state_;
    if (level == Level::kHigh && was == State::kIdle) {
      state_ = State::kActive;
      return Edge::kLeading;
    }
    if (level == Level::kLow || level == Level::kFloating) state_ = State::kIdle;
    return level == Level::kLow && was == State::kActive ? Edge::kTrailing : Edge::kNone;
  }

  constexpr bool active() const { return state_ == State::kActive; }

  /// What active() would be after step(level).
  constexpr bool active_at(Level level) const {
    StrobeLine next = *this;
    next.step(level);
    return next.active();
  }

 private:
  enum class State : std::uint8_t { kIdle, kActive, kActiveFromStart };
  State state_ = State::kIdle;
};

/// The level of an active-high line that is active while all of `which` are low.
constexpr Level all_low(Pins pins, PinSet which) {
  if ((pins.high & ~pins.indeterminate & which) != 0) return Level::kLow;
  if ((pins.floating() & which) != 0) return Level::kFloating;
  return (pins.indeterminate & which) != 0 ? Level::kUnknown : Level::kHigh;
}

}  // namespace lcdcheck
