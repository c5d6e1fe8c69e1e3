// Shared by lcdcheck and the designs that it compiles, so it includes nothing of the project.
#pragma once

#include <cstdint>

namespace lcdcheck {

/// The edges of one clock. Edge n is at start + floor(n * 10^12 / (2 * hz)) picoseconds: the
/// remainder is carried from edge to edge, so there is neither a division nor any drift.
struct ClockEdges {
  ClockEdges(std::uint8_t& clock_port, std::int64_t hz, std::int64_t start_ps)
      : port(&clock_port),
        next_ps(start_ps),
        edges_per_second(2 * hz),
        whole_ps(kPsPerSecond / edges_per_second),
        fraction(kPsPerSecond % edges_per_second) {
    *port = 0;
    advance();
  }

  /// Makes the edge at `next_ps`, and moves on to the one after it.
  void toggle() {
    *port ^= 1;
    advance();
  }

  void advance() {
    next_ps += whole_ps;
    remainder += fraction;
    if (remainder >= edges_per_second) {
      remainder -= edges_per_second;
      ++next_ps;
    }
  }

  static constexpr std::int64_t kPsPerSecond = 1'000'000'000'000;

  std::uint8_t* port;
  std::int64_t next_ps;
  std::int64_t edges_per_second;
  std::int64_t whole_ps;
  std::int64_t fraction;
  std::int64_t remainder = 0;
};

}  // namespace lcdcheck
