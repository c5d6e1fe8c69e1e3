#pragma once

#include <cstdint>

namespace lcdcheck {

/// The character of a two-byte code, with the first byte in the high half, or kUnknownGlyph.
/// Throws Error if the system's iconv lacks the encoding.
char32_t from_big5(std::uint16_t code);
char32_t from_gb2312(std::uint16_t code);

}  // namespace lcdcheck
