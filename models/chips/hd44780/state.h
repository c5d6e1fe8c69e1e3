#pragma once

#include <cstdint>

#include "models/chips/character/modes.h"
#include "models/chips/ram.h"

// Page numbers in this folder are those of Hitachi's HD44780U datasheet, ADE-207-272(Z).
namespace lcdcheck::hd44780 {

inline constexpr int kSecondLine = 0x40;     ///< Its first DDRAM address.
inline constexpr int kDdramAddresses = 128;  ///< Only 80 of them have a cell.
inline constexpr int kCgramAddresses = 64;

/// The rows of Hitachi's table 8: what a function set's N and F select.
enum class Format { kOneLine, kOneTallLine, kTwoLines };

constexpr Format format_of(std::uint32_t function_set) {
  if ((function_set & 0x08) != 0) return Format::kTwoLines;
  return (function_set & 0x04) != 0 ? Format::kOneTallLine : Format::kOneLine;
}

/// All that the glass depends on. The registers start as the internal reset leaves them (page 23).
struct State {
  Ram ddram{kDdramAddresses, ' '};
  Ram cgram{kCgramAddresses, 0};
  Format format = Format::kOneLine;
  DisplayControl display{};
  int address = 0;  ///< The address counter, which is also where the cursor is.
  int shift = 0;    ///< The cell of each line that the leftmost column shows.

  bool two_lines() const { return format == Format::kTwoLines; }
  int line_length() const { return two_lines() ? 40 : 80; }

  /// Whether DDRAM has a cell at this address (page 29).
  bool has_cell(int at) const { return (two_lines() ? at % kSecondLine : at) < line_length(); }
};

}  // namespace lcdcheck::hd44780
