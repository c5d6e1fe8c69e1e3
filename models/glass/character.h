#pragma once

#include <string>
#include <string_view>

namespace lcdcheck {

/// Stands in Screen::text for a glyph that the master defined. No ROM has it.
inline constexpr char32_t kUserGlyph = U'▒';

/// Stands in Screen::text for a code to which the ROM gives no character.
inline constexpr char32_t kUnknownGlyph = U'\uFFFD';

std::string to_utf8(char32_t character);

/// The first character of `text`, which must be valid UTF-8 and not empty.
char32_t from_utf8(std::string_view text);

}  // namespace lcdcheck
