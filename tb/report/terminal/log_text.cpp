#include "tb/report/terminal/log_text.h"

#include <algorithm>
#include <array>
#include <utility>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

/// East Asian wide and full-width characters (Unicode annex 11). UTF-8 sorts as code points do.
bool is_wide(std::string_view character) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kRanges = {{
      {"\u1100", "\u115F"},
      {"\u2E80", "\uA4CF"},
      {"\uAC00", "\uD7A3"},
      {"\uF900", "\uFAFF"},
      {"\uFE30", "\uFE6F"},
      {"\uFF00", "\uFF60"},
      {"\uFFE0", "\uFFE6"},
  }};
  return std::any_of(kRanges.begin(), kRanges.end(), [&](const auto& range) {
    return range.first <= character && character <= range.second;
  });
}

}  // namespace

std::size_t columns_of(std::string_view text) {
  std::size_t columns = 0;
  for (const std::string_view character : characters_of(text)) {
    columns += is_wide(character) ? 2 : 1;
  }
  return columns;
}

std::string padded(std::string_view text, std::size_t columns) {
  return std::string(text) + std::string(columns - std::min(columns, columns_of(text)), ' ');
}

}  // namespace lcdcheck
