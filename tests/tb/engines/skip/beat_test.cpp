#include "tb/engines/verilator/skip/beat.h"

#include <gmock/gmock.h>

#include <array>

#include "tests/properties/property.h"

namespace lcdcheck::skip {
namespace {

using ::testing::ElementsAre;

Clocks clocks_at(const std::vector<std::int64_t>& rates) {
  static std::uint8_t port = 0;
  Clocks clocks;
  for (const std::int64_t hz : rates) clocks.push_back(ClockEdges::of(port, hz, 0));
  return clocks;
}

/// One at a time, as a run that skips nothing makes them.
std::vector<std::uint64_t> take_edges_before(Clocks& clocks, std::int64_t end_ps) {
  std::vector<std::uint64_t> edges;
  for (std::int64_t now_ps = 0; (now_ps = next_edge_ps(clocks)) < end_ps;) {
    edges.push_back(0);
    for (std::size_t i = 0; i < clocks.size(); ++i) {
      if (clocks[i].next_ps != now_ps) continue;
      edges.back() |= std::uint64_t{1} << i;
      clocks[i].advance();
    }
  }
  return edges;
}

TEST(Beat, IsTheCommonMultipleOfThePeriods) {
  Clocks clocks = clocks_at({25'000'000, 50'000'000});
  const Beat beat(clocks);
  std::vector<std::uint64_t> edges;
  beat.list_edges(1, edges);
  EXPECT_THAT(edges, ElementsAre(0b10, 0b11, 0b10, 0b11));
  EXPECT_EQ(beat.end_of(1), 50'000);
  EXPECT_EQ(beat.count_before(49'999), 0);
  EXPECT_EQ(beat.count_before(50'000), 1);
}

TEST(Beat, StopsAtTheEdgeOfAClockThatItLeavesOut) {
  Clocks clocks = clocks_at({50'000'000, 1000});
  const Beat beat(clocks);
  EXPECT_FALSE(beat.has_every_clock());
  EXPECT_EQ(beat.reach(INT64_MAX), 500'000'000);
}

TEST(Beat, PassesAnHourWithNoDrift) {
  Clocks clocks = clocks_at({27'000'000});
  Beat(clocks).pass(27'000'000 * Count{3600});
  EXPECT_EQ(clocks[0].next_ps, 3600 * ClockEdges::kPsPerSecond + 18'518);
}

TEST(Beat, EachHasTheSameEdgesAndLeavesTheClocksAsTheyWould) {
  static constexpr std::array<std::int64_t, 9> kRates = {100'000'000, 50'000'000, 48'000'000,
                                                         27'000'000,  25'175'000, 12'000'000,
                                                         11'059'200,  1'000'000,  32'768};
  for_all([](const Seeds& seeds) -> std::string {
    Dice dice(seeds.setup);
    std::vector<std::int64_t> rates(1 + dice.roll(3));
    for (std::int64_t& hz : rates) hz = dice.pick(kRates);
    Clocks clocks = clocks_at(rates);
    take_edges_before(clocks, dice.roll(3'000'000));
    Beat beat(clocks);
    const std::int64_t end_ps = beat.reach(beat.end_of(3) + dice.roll(3) - 1);
    const Count beats = beat.count_before(end_ps);
    if (beats == 0) return "";

    std::vector<std::uint64_t> listed;
    beat.list_edges(1, listed);
    Clocks stepped = clocks;
    for (Count i = 1; i <= beats; ++i) {
      if (take_edges_before(stepped, beat.end_of(i)) != listed) return "the edges differ";
    }
    if (beat.end_of(beats) > end_ps) return "it passes the limit";
    beat.pass(beats);
    for (std::size_t i = 0; i < clocks.size(); ++i) {
      if (clocks[i].next_ps != stepped[i].next_ps || clocks[i].remainder != stepped[i].remainder)
        return "a clock is left elsewhere";
    }
    return "";
  });
}

}  // namespace
}  // namespace lcdcheck::skip
