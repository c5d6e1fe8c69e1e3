#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "models/chips/character/modes.h"
#include "models/chips/ram.h"

// Page numbers in this folder are those of Sitronix's ST7920 datasheet, V4.0.
namespace lcdcheck::st7920 {

inline constexpr int kWordsPerLine = 16;  ///< Of DDRAM, and of GDRAM.
inline constexpr int kScanLines = 64;     ///< In RAM. The glass shows 32 of them at a time.
inline constexpr int kWords = 64;         ///< In DDRAM, and in CGRAM.

/// The three memories, in words of 16 bits with the high byte first.
struct Memories {
  Ram ddram{2 * kWords, ' '};
  Ram cgram{2 * kWords, 0};
  Ram gdram{2 * kWordsPerLine * kScanLines, 0};
};

inline std::uint16_t word_at(const Ram& ram, std::size_t word) {
  return static_cast<std::uint16_t>(ram[2 * word] << 8 | ram[2 * word + 1]);
}

/// The registers that the glass depends on, as a reset leaves them (page 18).
struct View {
  DisplayControl display{};
  bool standby = false;
  bool graphics = false;
  int shift = 0;          ///< The word of each DDRAM line that the leftmost column shows.
  int scroll = 0;         ///< The scan line that the top of the glass shows.
  unsigned reversed = 0;  ///< Bit N is set while DDRAM line N is reversed.

  bool lit() const { return display.on && !standby; }
};

/// The registers that the glass does not depend on, as a reset leaves them (page 18).
struct Control {
  bool serial = false;  ///< PSB is low, so DL means nothing.
  EntryMode entry{};
  bool four_bit = false;
  bool extended = false;
  bool scroll_selected = false;        ///< SR
  std::optional<int> vertical_half{};  ///< A GDRAM address that awaits its X.
  std::uint64_t function_sets = 0;
  /// The last instruction was a scroll address that is the same whether it counts or not. Only
  /// what follows tells if a CGRAM address was meant.
  bool after_idle_scroll = false;

  // False in a recording that began after they were set.
  bool extended_known = true;
  bool graphics_known = true;
  bool scroll_selected_known = true;

  bool ignores_scroll() const { return scroll_selected_known && !scroll_selected; }
};

}  // namespace lcdcheck::st7920
