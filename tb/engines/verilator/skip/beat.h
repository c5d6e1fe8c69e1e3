#pragma once

#include <cstdint>
#include <vector>

#include "tb/bridge/clock_edges.h"
#include "tb/engines/verilator/skip/arithmetic.h"

namespace lcdcheck::skip {

using Clocks = std::vector<ClockEdges>;

/// The time after which the edges of a design's clocks come in the same order again: one cycle of a
/// lone clock, or the least common multiple of several periods. A slow clock that would make it too
/// long is left out, and no beat may then pass one of its edges.
class Beat {
 public:
  /// `clocks` must outlive this, and keep their rates. There are from 1 to 64.
  explicit Beat(Clocks& clocks);

  bool has_every_clock() const { return members_.size() == clocks_.size(); }
  /// The edges of the fastest clock.
  Count size() const { return members_.front().edges; }
  /// How many beats hold so many of those, at least.
  Count holding(Count edges) const { return (edges + size() - 1) / size(); }

  /// The time of the first edge after so many beats from the next edge.
  std::int64_t end_of(Count beats) const;
  /// `limit_ps`, or the next edge of a clock that is left out if that is sooner.
  std::int64_t reach(std::int64_t limit_ps) const;
  /// How many whole beats there are before `limit_ps`.
  Count count_before(std::int64_t limit_ps) const;

  /// For each timestamp of the next `beats`, the clocks that have an edge, as bits.
  void list_edges(Count beats, std::vector<std::uint64_t>& edges) const;
  /// Moves the clocks on.
  void pass(Count beats);

 private:
  struct Member {
    std::size_t clock;
    Count edges;  ///< In a beat.
  };

  const Member& next_member() const;

  Clocks& clocks_;
  std::vector<Member> members_;
  std::vector<std::size_t> left_out_;
};

}  // namespace lcdcheck::skip
