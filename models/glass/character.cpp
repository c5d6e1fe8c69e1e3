#include "models/glass/character.h"

#include <array>

namespace lcdcheck {

std::string to_utf8(char32_t character) {
  constexpr std::array<char32_t, 4> kLeadMarks = {0x00, 0xC0, 0xE0, 0xF0};
  const int trailing = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  std::string text(1, static_cast<char>(kLeadMarks[trailing] | character >> (6 * trailing)));
  for (int left = trailing - 1; left >= 0; --left) {
    text += static_cast<char>(0x80 | ((character >> (6 * left)) & 0x3F));
  }
  return text;
}

char32_t from_utf8(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return lead;
  const int trailing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  char32_t character = lead & (0x3F >> trailing);
  for (const char byte : text.substr(1, trailing)) character = character << 6 | (byte & 0x3F);
  return character;
}

}  // namespace lcdcheck
