#pragma once

#include <cstdint>

#include "models/glass/small_font.h"
#include "models/profiles/profile.h"

namespace lcdcheck::hd44780 {

/// Whether a character code shows a pattern from CGRAM.
constexpr bool is_user_defined(std::uint8_t code) { return code < 0x10; }

/// The Unicode character that a code looks like: a space where the ROM is blank, and kUserGlyph
/// for CGRAM.
char32_t character_of(Rom rom, std::uint8_t code);

/// The dots of a code that is not user-defined.
SmallGlyph glyph_of(Rom rom, std::uint8_t code);

}  // namespace lcdcheck::hd44780
