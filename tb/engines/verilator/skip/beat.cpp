#include "tb/engines/verilator/skip/beat.h"

#include <algorithm>
#include <numeric>

namespace lcdcheck::skip {
namespace {

__extension__ using Wide = unsigned __int128;

// Of the fastest clock in a beat. A clock that is far slower is better left out than waited for.
constexpr Count kMostEdges = 16'384;
constexpr std::int64_t kFarSlower = 512;

/// In the clock's own parts of a picosecond.
Wide half_period_of(const ClockEdges& clock) {
  return Wide(clock.whole_ps) * clock.parts_per_ps + clock.fraction;
}

/// The fewest whole cycles that take whole picoseconds, so that they are rounded alike each time.
struct Bar {
  explicit Bar(const ClockEdges& clock)
      : edges(
            std::lcm<Count>(clock.parts_per_ps / std::gcd(clock.parts_per_ps, clock.fraction), 2)),
        ps(edges <= kMostEdges ? half_period_of(clock) * edges / clock.parts_per_ps : 0) {}

  Count edges;
  Count ps;  ///< 0 if that is too many.
};

ClockEdges after_edges(ClockEdges clock, Count edges) {
  clock.next_ps += edges * clock.whole_ps;
  if (clock.fraction == 0) return clock;
  const Wide parts = Wide(edges) * clock.fraction + clock.remainder;
  const auto carried = static_cast<std::int64_t>(parts / clock.parts_per_ps);
  clock.next_ps += carried;
  clock.remainder = static_cast<std::int64_t>(parts - Wide(carried) * clock.parts_per_ps);
  return clock;
}

}  // namespace

Beat::Beat(Clocks& clocks) : clocks_(clocks) {
  std::vector<std::size_t> order(clocks.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return clocks[a].whole_ps < clocks[b].whole_ps;
  });
  const Bar fastest(clocks[order.front()]);
  members_ = {{order.front(), 2}};
  Count beat_ps = fastest.ps;
  for (auto clock = order.begin() + 1; clock != order.end(); ++clock) {
    const Count ps = Bar(clocks[*clock]).ps;
    const Wide longer = beat_ps == 0 || ps == 0 ? 0 : Wide(beat_ps / std::gcd(beat_ps, ps)) * ps;
    if (longer == 0 || longer / fastest.ps * fastest.edges > kMostEdges ||
        clocks[*clock].whole_ps / kFarSlower > clocks[order.front()].whole_ps) {
      left_out_.push_back(*clock);
      continue;
    }
    beat_ps = static_cast<Count>(longer);
    members_.push_back({*clock, 0});
    for (Member& member : members_) {
      const Bar bar(clocks[member.clock]);
      member.edges = beat_ps / bar.ps * bar.edges;
    }
  }
}

const Beat::Member& Beat::next_member() const {
  return *std::min_element(members_.begin(), members_.end(), [&](const Member& a, const Member& b) {
    return clocks_[a.clock].next_ps < clocks_[b.clock].next_ps;
  });
}

std::int64_t Beat::end_of(Count beats) const {
  const Member& member = next_member();
  return after_edges(clocks_[member.clock], beats * member.edges).next_ps;
}

std::int64_t Beat::reach(std::int64_t limit_ps) const {
  for (const std::size_t clock : left_out_) limit_ps = std::min(limit_ps, clocks_[clock].next_ps);
  return limit_ps;
}

Count Beat::count_before(std::int64_t limit_ps) const {
  const Member& member = next_member();
  const ClockEdges& clock = clocks_[member.clock];
  if (limit_ps <= clock.next_ps) return 0;
  return Wide(limit_ps - clock.next_ps) * clock.parts_per_ps /
         (half_period_of(clock) * member.edges);
}

void Beat::list_edges(Count beats, std::vector<std::uint64_t>& edges) const {
  edges.clear();
  if (members_.size() == 1) return edges.assign(2 * beats, std::uint64_t{1} << members_[0].clock);
  Clocks clocks = clocks_;
  const std::int64_t end_ps = end_of(beats);
  for (std::int64_t now_ps = end_of(0); now_ps < end_ps;) {
    std::uint64_t& these = edges.emplace_back();
    std::int64_t next_ps = end_ps;
    for (const Member& member : members_) {
      ClockEdges& clock = clocks[member.clock];
      if (clock.next_ps == now_ps) {
        these |= std::uint64_t{1} << member.clock;
        clock.advance();
      }
      next_ps = std::min(next_ps, clock.next_ps);
    }
    now_ps = next_ps;
  }
}

void Beat::pass(Count beats) {
  for (const Member& member : members_)
    clocks_[member.clock] = after_edges(clocks_[member.clock], beats * member.edges);
}

}  // namespace lcdcheck::skip
