#include "tb/demo/canvas.h"

#include <algorithm>
#include <cmath>

#include "models/glass/small_font.h"

namespace lcdcheck {

void Canvas::line(int from_x, int from_y, int to_x, int to_y) {
  const int steps = std::max({std::abs(to_x - from_x), std::abs(to_y - from_y), 1});
  for (int step = 0; step <= steps; ++step) {
    const double part = static_cast<double>(step) / steps;
    dot(from_x + std::lround((to_x - from_x) * part), from_y + std::lround((to_y - from_y) * part));
  }
}

void Canvas::text(int x, int y, std::string_view words) {
  for (const unsigned char letter : words) {
    const SmallGlyph glyph = small_glyph(letter);
    for (int row = 0; row < 8; ++row) frame_.set_row(x, y + row, glyph[row], kSmallGlyphWidth);
    x += kSmallGlyphWidth + 1;
  }
}

Scene Canvas::as_rows() const {
  Scene scene;
  for (int y = 0; y < height_; ++y) {
    Bytes bytes(width_ / 8);
    for (int x = 0; x < width_; ++x) bytes[x / 8] |= is_lit(x, y) ? 0x80 >> x % 8 : 0;
    scene.push_back({{LCD_MASTER_GRAPHICS, y}, bytes});
  }
  return scene;
}

Scene Canvas::as_pages() const {
  Scene scene;
  for (int page = 0; page < height_ / 8; ++page) {
    Bytes bytes(width_);
    for (int at = 0; at < 8 * width_; ++at) {
      bytes[at / 8] |= is_lit(at / 8, 8 * page + at % 8) ? 1 << at % 8 : 0;
    }
    scene.push_back({{LCD_MASTER_GRAPHICS, page}, bytes});
  }
  return scene;
}

}  // namespace lcdcheck
