#pragma once

#include <optional>

#include "models/core/transfer.h"

namespace lcdcheck::st7920 {

/// Tells graphics from text in a recording that missed the function set, which a graphics driver
/// may never repeat.
///
/// Text may have two addresses in a row, where a line is empty. Only graphics has such a pair
/// again with its first address one higher.
class GraphicsDetector {
 public:
  /// Takes each transfer but status reads. Returns Y if this one is the X of that second pair.
  std::optional<int> see(const Transfer& transfer);

 private:
  std::optional<int> last_address_;  ///< If the last transfer was one.
  std::optional<int> last_y_;        ///< Of the last pair.
};

}  // namespace lcdcheck::st7920
