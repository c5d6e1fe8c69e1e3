#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace lcdcheck {

/// Rows from the top. The leftmost dot is bit 15 of a full-width glyph, bit 7 of a half-width one.
using LargeGlyph = std::array<std::uint16_t, 16>;

/// GNU Unifont's basic plane, read from its .hex file: a line "CODE:ROWS" for each character.
class Unifont {
 public:
  /// The system's copy, which is read at the first call. Throws Error.
  static const Unifont& installed();

  /// Throws Error if the file is missing or is no such font.
  explicit Unifont(const std::string& path);

  /// 8 x 16 dots, squeezed if the font draws it wider. Blank if the font lacks the character.
  LargeGlyph half_width(char32_t character) const;

  /// 16 x 16 dots, centred if the font draws it narrower. Blank if the font lacks the character.
  LargeGlyph full_width(char32_t character) const;

 private:
  /// Where a character's hex digits are in the file.
  struct Digits {
    std::uint32_t offset = 0;
    std::uint32_t per_row = 0;
  };

  Digits digits_of(char32_t character) const;
  LargeGlyph rows_of(Digits digits) const;

  std::string path_;
  std::string file_;
  std::vector<Digits> index_;
};

}  // namespace lcdcheck
