#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace lcdcheck {

enum class ChipKind { kHd44780, kSt7920, kKs0108, kT6963c };
inline constexpr std::array<ChipKind, 4> kChipKinds = {ChipKind::kHd44780, ChipKind::kSt7920,
                                                       ChipKind::kKs0108, ChipKind::kT6963c};

constexpr unsigned bit_of(ChipKind chip) { return 1U << static_cast<unsigned>(chip); }

/// A chip's name, which is also that of its default profile: "hd44780".
constexpr std::string_view name_of(ChipKind chip) {
  constexpr std::array<std::string_view, 4> kNames = {"hd44780", "st7920", "ks0108", "t6963c"};
  return kNames[static_cast<std::size_t>(chip)];
}

/// The name on its datasheet: "HD44780".
constexpr std::string_view label_of(ChipKind chip) {
  constexpr std::array<std::string_view, 4> kLabels = {"HD44780", "ST7920", "KS0108", "T6963C"};
  return kLabels[static_cast<std::size_t>(chip)];
}

}  // namespace lcdcheck
