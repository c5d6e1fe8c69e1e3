#pragma once

#include <cstdint>

#include "tb/host/drivers/board.h"
#include "tb/host/drivers/registers.h"

namespace lcdcheck {

/// The shape of a strobe, in clock cycles: the registers SETUP to CYCLE.
struct Timing {
  std::int64_t setup = 0;
  std::int64_t write_pulse = 0;
  std::int64_t write_hold = 0;
  std::int64_t read_pulse = 0;
  std::int64_t read_hold = 0;
  std::int64_t cycle = 0;
};

/// The shortest strobes that meet the module's limits at the board's clock.
Timing shortest_timing(const Board& board);

/// Throws Error for a count that its register cannot hold.
void program(Registers& registers, const Timing& timing);

}  // namespace lcdcheck
