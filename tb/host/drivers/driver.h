#pragma once

#include <cstddef>
#include <memory>

#include "tb/host/drivers/port.h"

namespace lcdcheck {

enum class Memory { kText, kGlyphs, kGraphics };

/// A byte of a module's RAM. A row is a line of text, one user-defined glyph, a line of dots or a
/// KS0108's page; a column counts bytes.
struct Place {
  Memory memory{};
  int row = 0;
  int column = 0;
};

/// The firmware for one controller. A run of bytes must stay within its row, and on an ST7920 it
/// must be of whole 16-bit words.
class Driver {
 public:
  virtual ~Driver() = default;

  /// Follows the sheet's start-up flow, and turns the display on.
  virtual void start() = 0;

  virtual void write(Place place, const Bytes& data) = 0;

  /// Only on a board that can read.
  virtual Bytes read(Place place, std::size_t count) = 0;
};

/// The driver for the chip on the port's board. `port` must outlive it.
std::unique_ptr<Driver> driver_for(Port& port);

std::unique_ptr<Driver> hd44780_driver(Port& port);
std::unique_ptr<Driver> st7920_driver(Port& port);
std::unique_ptr<Driver> ks0108_driver(Port& port);
std::unique_ptr<Driver> t6963c_driver(Port& port);

}  // namespace lcdcheck
