#include "tb/report/terminal/screen_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "models/core/evidence.h"
#include "models/core/text.h"
#include "tb/report/terminal/log_text.h"

namespace lcdcheck {
namespace {

using Lines = std::vector<std::string>;

bool is_lit(const Lines& dots, std::size_t x, std::size_t y) {
  return y < dots.size() && x < dots[y].size() && dots[y][x] == '#';
}

/// The braille character for the 2 by 4 dots from (x, y), or a space if none is lit.
std::string braille_at(const Lines& dots, std::size_t x, std::size_t y) {
  constexpr std::array<std::array<int, 2>, 4> kBits = {{{0, 3}, {1, 4}, {2, 5}, {6, 7}}};
  int pattern = 0;
  for (std::size_t dot = 0; dot < 8; ++dot) {
    if (is_lit(dots, x + dot % 2, y + dot / 2)) pattern |= 1 << kBits[dot / 2][dot % 2];
  }
  if (pattern == 0) return " ";
  // U+2800 + pattern in UTF-8.
  return {'\xE2', static_cast<char>(0xA0 | pattern >> 6), static_cast<char>(0x80 | (pattern & 63))};
}

Lines braille_of(const Lines& dots) {
  Lines lines;
  for (std::size_t y = 0; y < dots.size(); y += 4) {
    std::string& line = lines.emplace_back();
    for (std::size_t x = 0; x < dots[y].size(); x += 2) line += braille_at(dots, x, y);
  }
  return lines;
}

Lines framed(Lines rows, const std::string& caption) {
  std::size_t width = 0;
  for (std::string& row : rows) {
    row = printable(row.insert(0, "│"));
    width = std::max(width, columns_of(row));
  }
  std::string edge;
  for (std::size_t at = 1; at < width; ++at) edge += "─";

  Lines lines = {"┌" + edge + "┐" + (caption.empty() ? "" : " " + caption)};
  for (const std::string& row : rows) lines.push_back(padded(row, width) + "│");
  lines.push_back("└" + edge + "┘");
  return lines;
}

std::string_view trimmed(std::string_view row) {
  return row.substr(0, row.find_last_not_of(' ') + 1);
}

/// Whether a dot is lit where the text has a blank, so that the text does not tell all.
bool has_graphics(const Screen& screen) {
  if (screen.text.empty()) return true;
  for (std::size_t y = 0; y < screen.dots.size(); ++y) {
    std::string cells;
    const std::string& row = screen.text[y * screen.text.size() / screen.dots.size()];
    for (const std::string_view character : characters_of(row)) {
      cells.append(columns_of(character), character == " " ? ' ' : '#');
    }
    const std::size_t width = screen.dots[y].size();
    for (std::size_t x = 0; x < width; ++x) {
      const bool blank = cells.empty() || cells[x * cells.size() / width] == ' ';
      if (blank && is_lit(screen.dots, x, y)) return true;
    }
  }
  return false;
}

/// Carets under the characters of `shown` that are not those of `wanted`.
std::string carets_for(std::string_view shown, std::string_view wanted) {
  std::vector<std::string_view> left = characters_of(shown);
  std::vector<std::string_view> right = characters_of(wanted);
  const std::size_t length = std::max(left.size(), right.size());
  left.resize(length, " ");
  right.resize(length, " ");
  std::string carets;
  for (std::size_t at = 0; at < length; ++at) {
    carets.append(columns_of(printable(left[at])), left[at] == right[at] ? ' ' : '^');
  }
  return std::string(trimmed(carets));
}

}  // namespace

Lines draw_screen(const Result& result) {
  const Screen& screen = result.screen;
  const std::string caption = screen.on ? "" : "the display is off";
  const bool as_text = result.evidence->cell_width > 0 || !has_graphics(screen);
  return framed(as_text ? screen.text : braille_of(screen.dots), caption);
}

Lines draw_text_difference(const Screen& screen, const Lines& expected) {
  Lines lines;
  for (std::size_t row = 0; row < expected.size(); ++row) {
    const std::string_view wanted = trimmed(expected[row]);
    const std::string_view shown = row < screen.text.size() ? trimmed(screen.text[row]) : "";
    if (shown == wanted) continue;
    lines.push_back(printable(fmt::format("row {:<2} expected \"{}\"", row + 1, wanted)));
    lines.push_back(printable(fmt::format("       shown    \"{}\"", shown)));
    lines.push_back(fmt::format("                 {}", carets_for(shown, wanted)));
  }
  return lines;
}

Lines draw_dot_difference(const Screen& screen, const Lines& expected) {
  Lines difference = screen.dots;
  std::size_t missing = 0;
  std::size_t extra = 0;
  for (std::size_t y = 0; y < difference.size(); ++y) {
    for (std::size_t x = 0; x < difference[y].size(); ++x) {
      const bool shown = is_lit(screen.dots, x, y);
      const bool differs = shown != is_lit(expected, x, y);
      difference[y][x] = differs ? '#' : '.';
      if (differs) ++(shown ? extra : missing);
    }
  }
  if (missing + extra == 0) return {};
  Lines lines = framed(braille_of(difference), "");
  lines.insert(lines.begin(),
               fmt::format("the dots that differ, {} missing and {} extra:", missing, extra));
  return lines;
}

}  // namespace lcdcheck
