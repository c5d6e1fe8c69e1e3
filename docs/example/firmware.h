#pragma once

#include <lcdcheck/time.h>

#include <string_view>

using namespace lcdcheck::literals;

/// What a processor does with lcd_port, whichever bench runs the design.
class Firmware {
 public:
  enum Select { kFirst = 1, kSecond = 2, kBoth = 3 };

  virtual ~Firmware() = default;

  /// The HD44780 datasheet's initialisation by instruction, then display on.
  void start(Select select) {
    sleep(15_ms);
    for (const int instruction : {0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0x0C}) {
      write(select, false, instruction);
      sleep(5_ms);
    }
  }

  void print(Select select, std::string_view text) {
    for (const char letter : text) write(select, true, letter);
  }

 private:
  virtual void write(Select select, bool rs, int byte) = 0;
  virtual void sleep(lcdcheck::Time time) = 0;
};
