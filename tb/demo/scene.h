#pragma once

#include <lcd_master.h>

#include <cstdint>
#include <vector>

namespace lcdcheck {

using Bytes = std::vector<std::uint8_t>;

/// A byte of a module's RAM, as the driver counts them.
struct Place {
  lcd_master_memory memory{};
  int row = 0;
  int column = 0;
};

/// Bytes that follow one another in a row.
struct Stretch {
  Place place;
  Bytes bytes;
};

/// What to put in a module's RAM.
using Scene = std::vector<Stretch>;

}  // namespace lcdcheck
