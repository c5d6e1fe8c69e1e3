#pragma once

#include <array>
#include <cstdint>

#include "models/glass/character.h"

namespace lcdcheck {

inline constexpr int kSmallGlyphWidth = 5;

/// Rows from the top, with bit 4 as the leftmost dot. Rows below the drawing are 0.
using SmallGlyph = std::array<std::uint8_t, 10>;

/// The look-alike in fonts/5x8.txt. It is blank for a space, and for a character not drawn there.
SmallGlyph small_glyph(char32_t character);

/// The look-alike in fonts/5x10.txt, whose tails reach below the line, or else small_glyph().
SmallGlyph tall_glyph(char32_t character);

}  // namespace lcdcheck
