#pragma once

#include "models/chips/st7920/st7920.h"
#include "tests/models/chips/character/driven_chip.h"

// Page and table numbers in these tests are those of Sitronix's ST7920 datasheet, V4.0.
namespace lcdcheck {

class St7920Chip : public DrivenChip {
 protected:
  static constexpr int kBasic = 0x30;
  static constexpr int kExtended = 0x34;
  static constexpr int kGraphics = 0x36;

  void power_on(const ChipStart& start = {}, const std::string& size = "128x64",
                const std::string& rom = "big5") {
    mount(make_st7920(load_profile({"st7920", size, rom}), start));
  }

  /// The flow of page 34, with the display on.
  void start_up(const std::string& size = "128x64", const std::string& rom = "big5") {
    power_on({}, size, rom);
    instruct({kBasic, kBasic, 0x0C, 0x01, 0x06});
  }

  /// Writes a word of GDRAM, in the extended set.
  void plot(int y, int x, int word) {
    instruct({0x80 | y, 0x80 | x});
    write({word >> 8, word & 0xFF});
  }

  /// The 16 dots from (x, y) to the right.
  std::string word_at(int x, int y) const { return dots(x, y, 16, 1).front(); }
};

}  // namespace lcdcheck
