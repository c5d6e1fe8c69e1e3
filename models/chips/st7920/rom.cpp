#include "models/chips/st7920/rom.h"

#include <string_view>

#include "models/glass/character.h"
#include "models/glass/double_byte.h"

namespace lcdcheck::st7920 {
namespace {

/// The first two rows of table 6 (page 14).
constexpr std::u32string_view kSymbols =
    U" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼"
    U"►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
static_assert(kSymbols.size() == ' ');

}  // namespace

char32_t half_width_character(std::uint8_t code) {
  if (code < kSymbols.size()) return kSymbols[code];
  if (code == 0x7F) return U'⌂';
  return code < 0x7F ? code : kUnknownGlyph;
}

char32_t full_width_character(Rom rom, std::uint16_t code) {
  if (!is_in_rom(rom, code)) return kUnknownGlyph;
  return rom == Rom::kGb2312 ? from_gb2312(code) : from_big5(code);
}

}  // namespace lcdcheck::st7920
