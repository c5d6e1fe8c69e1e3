#pragma once

#include "models/chips/hd44780/hd44780.h"
#include "tests/models/chips/character/driven_chip.h"

// Page, table and figure numbers in these tests are those of Hitachi's HD44780U datasheet.
namespace lcdcheck {

class Hd44780Chip : public DrivenChip {
 protected:
  static constexpr int kOneLine = 0x30;
  static constexpr int kOneTallLine = 0x34;
  static constexpr int kTwoLines = 0x38;

  void power_on(const ChipStart& start = {}, const std::string& size = "16x2",
                const std::string& rom = "a00") {
    mount(make_hd44780(load_profile({"hd44780", size, rom}), start));
  }

  /// Figure 23, and then display on.
  void start_up(const std::string& size = "16x2", int function_set = kTwoLines,
                const std::string& rom = "a00") {
    power_on({}, size, rom);
    instruct({0x30, 0x30, 0x30, function_set, 0x08, 0x01, 0x06, 0x0C});
  }
};

}  // namespace lcdcheck
