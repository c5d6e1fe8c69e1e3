#pragma once

#include <string_view>

#include "models/glass/frame.h"
#include "tb/demo/scene.h"

namespace lcdcheck {

/// A picture in the host's memory. What is drawn outside it is lost.
class Canvas {
 public:
  Canvas(int width, int height) : frame_(width, height), width_(width), height_(height) {}

  void dot(int x, int y) { frame_.set(x, y, true); }
  void line(int from_x, int from_y, int to_x, int to_y);
  /// ASCII, in cells of 6x8 dots.
  void text(int x, int y, std::string_view words);

  /// A byte is eight dots side by side, with bit 7 on the left: ST7920 and T6963C.
  Scene as_rows() const;
  /// A byte is eight dots in a column, with bit 0 at the top: KS0108.
  Scene as_pages() const;

 private:
  bool is_lit(int x, int y) const { return frame_.dots()[y][x] == '#'; }

  Frame frame_;
  int width_;
  int height_;
};

}  // namespace lcdcheck
