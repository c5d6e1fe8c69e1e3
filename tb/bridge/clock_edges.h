// Shared by lcdcheck and the designs that it compiles, so it includes nothing of the project.
#pragma once

#include <cstdint>

namespace lcdcheck {

/// The edges of one clock. The parts of a picosecond are carried from edge to edge, so there is
/// neither a division nor any drift.
struct ClockEdges {
  /// Edge n is at start + floor(n * 10^12 / (2 * hz)) picoseconds.
  static ClockEdges of(std::uint8_t& port, std::int64_t hz, std::int64_t start_ps) {
    ClockEdges edges{&port, start_ps, 2 * hz, kPsPerSecond / (2 * hz), kPsPerSecond % (2 * hz)};
    edges.advance();
    return edges;
  }

  /// Makes the edge at `next_ps`, and moves on to the one after it.
  void toggle() {
    *port ^= 1;
    advance();
  }

  void advance() {
    next_ps += whole_ps;
    remainder += fraction;
    if (remainder >= parts_per_ps) {
      remainder -= parts_per_ps;
      ++next_ps;
    }
  }

  static constexpr std::int64_t kPsPerSecond = 1'000'000'000'000;

  std::uint8_t* port;
  std::int64_t next_ps;
  std::int64_t parts_per_ps;
  std::int64_t whole_ps;
  std::int64_t fraction;
  std::int64_t remainder = 0;
};

/// The earliest of a range of clocks, or INT64_MAX.
template <class Clocks>
std::int64_t next_edge_ps(const Clocks& clocks) {
  std::int64_t next_ps = INT64_MAX;
  for (const ClockEdges& clock : clocks)
    next_ps = clock.next_ps < next_ps ? clock.next_ps : next_ps;
  return next_ps;
}

}  // namespace lcdcheck
