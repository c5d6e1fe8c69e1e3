#include "models/chips/st7920/render.h"

#include <array>
#include <string>

#include "models/chips/st7920/rom.h"
#include "models/glass/character.h"
#include "models/glass/frame.h"
#include "models/glass/unifont.h"

namespace lcdcheck::st7920 {
namespace {

constexpr int kCellSize = 16;
constexpr int kCommons = 32;
constexpr std::uint16_t kWholeRow = 0xFFFF;

/// What one DDRAM word shows.
struct Cell {
  std::string text;
  LargeGlyph dots{};
};

/// A blank needs no font, so a screen with graphics alone works without one.
LargeGlyph half_width_glyph(char32_t character) {
  return character == U' ' ? LargeGlyph{} : Unifont::installed().half_width(character);
}

Cell cell_of(std::uint16_t word, const Ram& cgram, Rom rom) {
  if (is_user_defined(word)) {
    Cell cell{to_utf8(kUserGlyph)};
    const int top = (word >> 1 & 3) * kCellSize;
    for (int y = 0; y < kCellSize; ++y) cell.dots[y] = word_at(cgram, top + y);
    return cell;
  }
  if (begins_full_width(word >> 8)) {
    const char32_t character = full_width_character(rom, word);
    return {to_utf8(character), Unifont::installed().full_width(character)};
  }
  const char32_t left = half_width_character(word >> 8);
  const char32_t right = half_width_character(word & 0xFF);
  Cell cell{to_utf8(left) + to_utf8(right), half_width_glyph(right)};
  const LargeGlyph left_dots = half_width_glyph(left);
  for (int y = 0; y < kCellSize; ++y) cell.dots[y] |= left_dots[y] << 8;
  return cell;
}

/// The place in RAM that a word-wide piece of a row of the glass shows.
struct Place {
  int scan_line;
  int x;  ///< In words.
};

class Picture {
 public:
  Picture(const Memories& memories, const View& view, std::optional<int> cursor, const Glass& glass)
      : memories_(memories), view_(view), cursor_(cursor), glass_(glass) {}

  /// A text row that is scrolled part of the way is the one that has the middle of the row.
  const std::string& text_at(int row, int column) {
    return cell_at(ddram_address(place_at(row * kCellSize + kCellSize / 2, column))).text;
  }

  std::uint16_t dots_at(int y, int column) {
    const Place place = place_at(y, column);
    const int address = ddram_address(place);
    const int cell_row = place.scan_line % kCellSize;
    std::uint16_t dots = cell_at(address).dots[cell_row];
    if (cursor_ == address && cell_row == kCellSize - 1) dots = kWholeRow;
    if ((view_.reversed >> (address / kWordsPerLine) & 1) != 0) dots ^= kWholeRow;
    if (view_.graphics) dots ^= word_at(memories_.gdram, place.scan_line * kWordsPerLine + place.x);
    return dots;
  }

 private:
  Place place_at(int y, int column) const {
    return {(y % kCommons + view_.scroll) % kScanLines,
            (column + y / kCommons * glass_.width / kCellSize) % kWordsPerLine};
  }

  int ddram_address(Place place) const {
    return place.scan_line / kCellSize * kWordsPerLine + (place.x + view_.shift) % kWordsPerLine;
  }

  const Cell& cell_at(int address) {
    Cell& cell = cells_[address];
    if (cell.text.empty()) {
      cell = cell_of(word_at(memories_.ddram, address), memories_.cgram, glass_.rom);
    }
    return cell;
  }

  const Memories& memories_;
  const View& view_;
  std::optional<int> cursor_;
  const Glass& glass_;
  std::array<Cell, kWords> cells_{};  ///< Each is drawn when it is first seen.
};

}  // namespace

Screen render(const Memories& memories, const View& view, std::optional<int> cursor,
              const Glass& glass) {
  Picture picture(memories, view, cursor, glass);
  Frame frame(glass.width, glass.height);
  Screen screen{view.lit(), std::vector<std::string>(glass.height / kCellSize)};
  for (int column = 0; column < glass.width / kCellSize; ++column) {
    for (int row = 0; row < glass.height / kCellSize; ++row) {
      screen.text[row] += screen.on ? picture.text_at(row, column) : "  ";
    }
    for (int y = 0; screen.on && y < glass.height; ++y) {
      frame.set_row(column * kCellSize, y, picture.dots_at(y, column), kCellSize);
    }
  }
  screen.dots = frame.dots();
  return screen;
}

}  // namespace lcdcheck::st7920
