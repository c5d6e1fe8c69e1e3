#pragma once

#include <cstdint>

#include "models/profiles/profile.h"

namespace lcdcheck::st7920 {

/// Whether a DDRAM word shows a pattern from CGRAM (page 13).
constexpr bool is_user_defined(std::uint16_t word) { return word < 0x10; }

/// Whether a word with this high byte is one character of 16 x 16 dots (page 11).
constexpr bool begins_full_width(std::uint8_t byte) { return byte >= 0xA1; }

/// Whether the ROM has a place for this full-width code (page 11). That for BIG5 ends long before
/// BIG5 does.
constexpr bool is_in_rom(Rom rom, std::uint16_t code) {
  return rom == Rom::kGb2312 ? code >= 0xA1A0 && code <= 0xF7FF : code >= 0xA140 && code <= 0xD75F;
}

/// The Unicode character that a code looks like, or kUnknownGlyph where the ROM has none.
char32_t half_width_character(std::uint8_t code);
char32_t full_width_character(Rom rom, std::uint16_t code);

}  // namespace lcdcheck::st7920
