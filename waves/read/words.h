#pragma once

#include <charconv>
#include <optional>
#include <string_view>
#include "models/core/text.h"

namespace lcdcheck {

/// A space or a control code.
constexpr bool is_blank(char c) { return static_cast<unsigned char>(c) <= ' '; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// `text` without blanks or no-break spaces at its ends.
constexpr std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  while (!text.empty() && (is_blank(text.front()) || starts_with(text, kNoBreakSpace))) {
    text.remove_prefix(is_blank(text.front()) ? 1 : 2);
  }
  while (!text.empty() && (is_blank(text.back()) ||
                           (text.size() > 1 && text.substr(text.size() - 2) == kNoBreakSpace))) {
    text.remove_suffix(is_blank(text.back()) ? 1 : 2);
  }
  return text;
}

/// Whether `line` is such as "A0: -1.5 V DC". sigrok-cli prints the samples of analogue channels so
/// in the middle of a VCD or CSV file.
constexpr bool is_analogue_reading(std::string_view line) {
  const std::size_t colon = line.rfind(": ");
  if (colon == std::string_view::npos || line[0] == '#' || line[0] == '$') return false;
  const std::string_view value = line.substr(colon + 2);
  const std::size_t unit = value.find_first_not_of("-.0123456789naif");  // With nan and inf.
  return unit > 0 && unit != std::string_view::npos && value[unit] == ' ';
}

/// The decimal integer that is the whole of `text`, if Integer can hold it.
template <class Integer>
std::optional<Integer> integer_in(std::string_view text) {
  Integer value{};
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace lcdcheck
