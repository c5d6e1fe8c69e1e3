#pragma once

#include <string>
#include <vector>

namespace lcdcheck {

/// The dots of a glass while it is being drawn. (0, 0) is at the top left, and whatever is drawn
/// outside the glass is lost.
class Frame {
 public:
  /// No dot is lit.
  Frame(int width, int height);

  void set(int x, int y, bool lit);

  /// Sets `count` dots from (x, y) to the right, from the low `count` bits of `bits`. The highest
  /// of them is leftmost.
  void set_row(int x, int y, unsigned bits, int count);

  /// In the form of Screen::dots.
  const std::vector<std::string>& dots() const { return dots_; }

 private:
  int width_;
  int height_;
  std::vector<std::string> dots_;
};

}  // namespace lcdcheck
