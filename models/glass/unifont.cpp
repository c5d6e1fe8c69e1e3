#include "models/glass/unifont.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <optional>
#include <sstream>
#include <string_view>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kPlaneSize = 0x10000;
constexpr std::size_t kRows = LargeGlyph().size();
constexpr std::size_t kHalfWidthDigits = 2;
constexpr std::size_t kFullWidthDigits = 4;

Error unusable(const std::string& path, std::string_view why) {
  return Error(fmt::format(
      "{}: {}. An ST7920's text is drawn with GNU Unifont: install the package 'unifont', or "
      "configure lcdcheck with -DLCDCHECK_UNIFONT=PATH/unifont.hex",
      printable(path), why));
}

std::optional<std::uint32_t> from_hex(std::string_view digits) {
  std::uint32_t number = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, number, 16);
  return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

/// Eight dots, each lit if either of its two in `row` is.
std::uint16_t squeezed(std::uint16_t row) {
  unsigned narrow = 0;
  for (int dot = 0; dot < 8; ++dot) narrow |= ((row >> 2 * dot & 3) != 0 ? 1 : 0) << dot;
  return static_cast<std::uint16_t>(narrow);
}

}  // namespace

const Unifont& Unifont::installed() {
  static const Unifont font(LCDCHECK_UNIFONT);
  return font;
}

// Only the codes are parsed here: a screen needs a few dozen of the 57,000 glyphs.
Unifont::Unifont(const std::string& path) : path_(path), index_(kPlaneSize) {
  std::ostringstream contents;
  if (!(contents << std::ifstream(path, std::ios::binary).rdbuf())) {
    throw unusable(path, "cannot read the font");
  }
  file_ = contents.str();

  for (std::size_t start = 0, number = 1; start < file_.size(); ++number) {
    const std::size_t end = std::min(file_.find('\n', start), file_.size());
    std::string_view line = std::string_view(file_).substr(start, end - start);
    line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
    if (!line.empty()) {
      const std::size_t colon = std::min(line.find(':'), line.size() - 1);
      const std::optional<std::uint32_t> code = from_hex(line.substr(0, colon));
      const std::size_t digits = line.size() - colon - 1;
      if (!code || (digits != kRows * kHalfWidthDigits && digits != kRows * kFullWidthDigits)) {
        throw unusable(path, fmt::format("line {} is not a code, ':' and a glyph", number));
      }
      if (*code < kPlaneSize) {
        index_[*code] = {static_cast<std::uint32_t>(start + colon + 1),
                         static_cast<std::uint32_t>(digits / kRows)};
      }
    }
    start = end + 1;
  }
}

LargeGlyph Unifont::half_width(char32_t character) const {
  const Digits digits = digits_of(character);
  LargeGlyph glyph = rows_of(digits);
  if (digits.per_row == kFullWidthDigits) {
    std::transform(glyph.begin(), glyph.end(), glyph.begin(), squeezed);
  }
  return glyph;
}

LargeGlyph Unifont::full_width(char32_t character) const {
  const Digits digits = digits_of(character);
  LargeGlyph glyph = rows_of(digits);
  if (digits.per_row == kHalfWidthDigits) {
    for (std::uint16_t& row : glyph) row <<= 4;
  }
  return glyph;
}

Unifont::Digits Unifont::digits_of(char32_t character) const {
  return character < kPlaneSize ? index_[character] : Digits{};
}

LargeGlyph Unifont::rows_of(Digits digits) const {
  LargeGlyph glyph{};
  if (digits.per_row == 0) return glyph;
  for (std::size_t y = 0; y < kRows; ++y) {
    const std::string_view text(&file_[digits.offset + y * digits.per_row], digits.per_row);
    const std::optional<std::uint32_t> row = from_hex(text);
    if (!row) throw unusable(path_, in_quotes(text) + " in a glyph is not hexadecimal");
    glyph[y] = static_cast<std::uint16_t>(*row);
  }
  return glyph;
}

}  // namespace lcdcheck
