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

}  // namespace lcdcheck
