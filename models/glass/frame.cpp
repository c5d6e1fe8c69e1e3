#include "models/glass/frame.h"

namespace lcdcheck {

Frame::Frame(int width, int height)
    : width_(width), height_(height), dots_(height, std::string(width, '.')) {}

void Frame::set(int x, int y, bool lit) {
  if (x < 0 || x >= width_ || y < 0 || y >= height_) return;
  dots_[y][x] = lit ? '#' : '.';
}

void Frame::set_row(int x, int y, unsigned bits, int count) {
  for (int dot = 0; dot < count; ++dot) set(x + dot, y, ((bits >> (count - 1 - dot)) & 1) != 0);
}

}  // namespace lcdcheck
