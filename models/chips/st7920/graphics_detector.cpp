#include "models/chips/st7920/graphics_detector.h"

#include <utility>

#include "models/chips/st7920/state.h"

namespace lcdcheck::st7920 {

std::optional<int> GraphicsDetector::see(const Transfer& transfer) {
  const std::optional<int> y = std::exchange(last_address_, std::nullopt);
  const int address = transfer.byte - 0x80;
  if (is_data(transfer.access) || address < 0 || address >= kScanLines) return std::nullopt;
  if (!y || address >= kWordsPerLine) {
    last_address_ = address;
    return std::nullopt;
  }
  return std::exchange(last_y_, y) == *y - 1 ? y : std::nullopt;
}

}  // namespace lcdcheck::st7920
