// What a driver's process says to lcdcheck. Its standard input is a socket, on which each call is
// one packet, and is answered with the std::uint32_t that it has read.
#pragma once

#include <cstdint>

namespace lcdcheck {

struct DriverCall {
  enum Kind : std::uint32_t { kWrite, kRead, kWaitTime, kWaitPort, kExit, kSignal };
  static constexpr int kFrames = 12;

  Kind kind;
  std::uint32_t address;
  std::uint64_t value;  ///< Or the nanoseconds, the exit status or the signal's number.
  /// Within each call that led here, from the innermost; then nulls.
  const void* stack[kFrames];
  char port[128];  ///< Ends with a null.
};

/// To wake a process on another core takes several times as long as a call does, so each side looks
/// for the other's answer for a moment before it sleeps. Where that is in vain, as on a loaded
/// machine, it is seldom tried.
class BriefSpin {
 public:
  /// Whether `has_come` held in time.
  template <class Look>
  bool until(const Look& has_come) {
    if (rest_ > 0) return --rest_, false;
    for (int look = 0; look < kLooks; ++look) {
      if (has_come()) return true;
    }
    rest_ = kTurnsOfRest;
    return false;
  }

 private:
  static constexpr int kLooks = 200;
  static constexpr int kTurnsOfRest = 100;

  int rest_ = 0;
};

}  // namespace lcdcheck
