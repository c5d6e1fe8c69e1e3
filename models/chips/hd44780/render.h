#pragma once

#include "lcdcheck/result.h"
#include "models/chips/hd44780/state.h"
#include "models/profiles/profile.h"

namespace lcdcheck::hd44780 {

/// The glass that is soldered to the chip, and the ROM that was masked into it.
struct Glass {
  int columns;
  int rows;
  Rom rom;
};

/// Cells are 5 x 8 dots with no gaps between them, or 5 x 11 with the tall font on one row.
Screen render(const State& state, const Glass& glass);

}  // namespace lcdcheck::hd44780
