#include "tb/host/drivers/timing.h"

#include <algorithm>
#include <string>
#include <utility>

#include "lcdcheck/error.h"

namespace lcdcheck {
namespace {

/// A limit on one pin's own edges, in cycles.
std::int64_t width(const Board& board, Figure figure) {
  return board.profile.has(figure) ? board.clock.cycles_for(board.profile[figure].value) : 0;
}

/// A limit from one pin's edge to another's, in cycles.
std::int64_t gap(const Board& board, Figure figure) {
  return board.clock.cycles_for(board.profile[figure].value + board.skew);
}

/// The master cannot make a pulse of no cycles.
std::int64_t pulse(std::int64_t cycles) { return std::max<std::int64_t>(cycles, 1); }

Timing timing_6800(const Board& board) {
  Timing timing;
  timing.write_pulse = pulse(width(board, Figure::kPweh));
  const Figure read_width =
      board.profile.has(Figure::kPwehRead) ? Figure::kPwehRead : Figure::kPweh;
  timing.read_pulse = std::max(pulse(width(board, read_width)), gap(board, Figure::kTddr));
  timing.setup = std::max(gap(board, Figure::kTas), gap(board, Figure::kTdsw) - timing.write_pulse);
  timing.write_hold = std::max(gap(board, Figure::kTah), gap(board, Figure::kTh));
  timing.read_hold = std::max(gap(board, Figure::kTah), gap(board, Figure::kTdhr));
  // The KS0108 counts its cycle between falling edges, which a shorter pulse brings closer.
  const auto [shorter, longer] = std::minmax(timing.read_pulse, timing.write_pulse);
  const std::int64_t lost = board.profile.chip == ChipKind::kKs0108 ? longer - shorter : 0;
  timing.cycle =
      std::max(width(board, Figure::kTcyce) + lost, longer + width(board, Figure::kPwel));
  return timing;
}

// Both setup times run to the strobe's trailing edge, so the pulse counts towards them.
Timing timing_8080(const Board& board) {
  const std::int64_t chip_enable = pulse(width(board, Figure::kTce));
  Timing timing;
  timing.write_pulse = std::max(chip_enable, width(board, Figure::kTwr));
  timing.read_pulse =
      std::max({chip_enable, width(board, Figure::kTrd), gap(board, Figure::kTacc)});
  const std::int64_t address = gap(board, Figure::kTcds);
  // A /CE that fell with the strobe could, by the skew, be the later of the two and shorten it.
  timing.setup =
      std::max({board.clock.cycles_for(board.skew), address - timing.write_pulse,
                address - timing.read_pulse, gap(board, Figure::kTds) - timing.write_pulse});
  timing.write_hold = std::max(gap(board, Figure::kTcdh), gap(board, Figure::kTdh));
  timing.read_hold = std::max(gap(board, Figure::kTcdh), gap(board, Figure::kTohMax));
  return timing;
}

// Both hold times run from SCLK's rise, so the pulse counts towards them.
Timing timing_serial(const Board& board) {
  Timing timing;
  timing.setup = std::max(gap(board, Figure::kTsds), gap(board, Figure::kTcss));
  timing.write_pulse = pulse(width(board, Figure::kTshw));
  timing.write_hold =
      std::max({timing.write_pulse, gap(board, Figure::kTsdh), gap(board, Figure::kTcsh)}) -
      timing.write_pulse;
  timing.cycle =
      std::max(width(board, Figure::kTscyc), timing.write_pulse + width(board, Figure::kTslw));
  return timing;
}

}  // namespace

Timing shortest_timing(const Board& board) {
  switch (board.bus().kind) {
    case BusKind::kSerial:
      return timing_serial(board);
    case BusKind::k8080:
      return timing_8080(board);
    case BusKind::k6800:
      break;
  }
  return timing_6800(board);
}

void program(Registers& registers, const Timing& timing) {
  for (const auto& [address, cycles] : {std::pair{Register::kSetup, timing.setup},
                                        {Register::kWritePulse, timing.write_pulse},
                                        {Register::kWriteHold, timing.write_hold},
                                        {Register::kReadPulse, timing.read_pulse},
                                        {Register::kReadHold, timing.read_hold},
                                        {Register::kCycle, timing.cycle}}) {
    if (cycles > kLongestPhase) {
      throw Error("the reference master counts up to " + std::to_string(kLongestPhase) +
                  " clock cycles for a bus limit, and this module needs " + std::to_string(cycles) +
                  "; check the units of the profile's limits and of the skew");
    }
    registers.write(address, cycles);
  }
}

}  // namespace lcdcheck
