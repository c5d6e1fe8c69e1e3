#pragma once

#include <array>
#include <string_view>

#include "models/profiles/profile.h"

namespace lcdcheck {

/// What a figure is a measure of, which decides the values that it can have.
enum class FigureKind {
  kPulse,      ///< A strobe's width or cycle: above zero.
  kEdge,       ///< A setup, hold, delay or slope, which may be zero.
  kWait,       ///< For power, reset or start-up. It may be counted in oscillator clocks.
  kExecution,  ///< The chip's own work, which takes longer with a slower oscillator.
};

/// A row of the table of figures.
struct FigureInfo {
  Figure figure;
  std::string_view key;
  FigureKind kind;
  unsigned chips;  ///< Those that have it, as bit_of() gives them.
  unsigned optional_for = 0;

  constexpr bool belongs_to(ChipKind chip) const { return (chips & bit_of(chip)) != 0; }
  constexpr bool is_needed_by(ChipKind chip) const {
    return (chips & ~optional_for & bit_of(chip)) != 0;
  }
};

/// In the order of the enum.
const std::array<FigureInfo, kFigureCount>& figure_table();

}  // namespace lcdcheck
