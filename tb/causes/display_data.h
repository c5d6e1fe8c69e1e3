#pragma once

#include <cstdint>
#include <vector>

#include "models/module/opening.h"

namespace lcdcheck {

/// A write of display data.
struct Datum {
  Time time{};
  std::uint8_t chips = 1;
  std::uint16_t cell = 0;
  std::uint8_t byte = 0;  ///< For a T6963C's bit set or reset, the bit if it is set.
  bool is_text = false;   ///< Never on a T6963C, where that depends on the registers.

  bool is_blank() const { return byte == 0 || (is_text && byte == ' '); }
};

/// `transfer` must have a cell.
Datum datum_of(const Transfer& transfer, ChipKind chip);

std::vector<Datum> display_data_in(const std::vector<Transfer>& transfers, ChipKind chip);

/// Whether it is the instruction that fills a character chip's DDRAM with spaces.
bool is_clear(const Transfer& transfer);

/// On a character chip.
inline bool is_for_cgram(const Transfer& transfer) {
  return transfer.access == Access::kWriteData && transfer.instruction != nullptr && !transfer.cell;
}

/// Whether an instruction was sent whose bits under `mask` are `bits`, other than as a lone nibble.
bool has_instruction(const Opening& opening, std::uint8_t mask, std::uint8_t bits);

/// Whether a function set of a character chip chose two lines.
bool has_two_lines(const Opening& opening);

/// Whether a character chip was told to shift the display, at once or with each character.
bool shifts_the_display(const Opening& opening);

/// Whether the code is one that ordinary text in ASCII is made of.
constexpr bool is_plain_text(std::uint8_t code) {
  return code == ' ' || code == '!' || (code >= '%' && code <= 'Z') || (code >= 'a' && code <= 'z');
}

}  // namespace lcdcheck
