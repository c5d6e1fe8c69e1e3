#pragma once

#include <cstdint>
#include <string>

namespace lcdcheck {

// The operands that the HD44780 and the ST7920 encode alike. Each starts as a reset leaves it.

/// 0000 01 I/D S
struct EntryMode {
  bool increment = true;
  bool shift = false;

  static EntryMode from(std::uint32_t code) { return {(code & 0x02) != 0, (code & 0x01) != 0}; }
  static std::string explain(std::uint32_t code);

  /// How far the address counter moves after an access.
  int step() const { return increment ? 1 : -1; }
};

/// 0000 1 D C B
struct DisplayControl {
  bool on = false;
  bool cursor = false;
  bool blink = false;

  static DisplayControl from(std::uint32_t code) {
    return {(code & 0x04) != 0, (code & 0x02) != 0, (code & 0x01) != 0};
  }
  static std::string explain(std::uint32_t code);
};

/// 0001 S/C R/L x x
struct Shift {
  bool display = false;  ///< If not, the cursor moves.
  bool right = false;

  static Shift from(std::uint32_t code) { return {(code & 0x08) != 0, (code & 0x04) != 0}; }
  static std::string explain(std::uint32_t code);

  int step() const { return right ? 1 : -1; }
};

/// Whether a function set has DL at 0.
constexpr bool selects_four_bit(std::uint32_t code) { return (code & 0x10) == 0; }

/// The position of a code's highest 1, counted from 1, which is what tells instructions apart.
constexpr int leading_one(std::uint8_t code) { return code == 0 ? 0 : 1 + leading_one(code >> 1); }

/// `position` brought into 0 to `size` - 1, from either side.
constexpr int wrapped(int position, int size) { return (position % size + size) % size; }

/// "0x4F"
std::string explain_address(std::uint32_t address);

/// The address in a code 01AA AAAA, and in a code 1AAA AAAA.
std::string explain_cgram_address(std::uint32_t code);
std::string explain_ddram_address(std::uint32_t code);

/// "busy" or "ready, address 0x05"
std::string explain_status(std::uint32_t status);

}  // namespace lcdcheck
