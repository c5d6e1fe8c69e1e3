#pragma once

#include "models/core/ledger.h"

namespace lcdcheck {

/// Whether an address counter has come round the end of its RAM, which no datasheet describes.
class Laps {
 public:
  /// The counter passed the end, upwards (1) or downwards (-1).
  void add(int step) { laps_ += step; }
  void clear() { laps_ = 0; }
  bool any() const { return laps_ != 0; }

  /// The `address-range` rule for a data access. It reports each lap once.
  void check(bool cgram, Time now, Ledger& ledger);

 private:
  int laps_ = 0;
};

}  // namespace lcdcheck
