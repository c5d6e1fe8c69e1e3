#include "models/core/signal.h"

#include <algorithm>
#include <charconv>

namespace lcdcheck {
namespace {

std::optional<int> index_in(std::string_view text) {
  int value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace

std::optional<int> Signal::offset_of(int index) const {
  if (index < std::min(left, right) || index > std::max(left, right)) return std::nullopt;
  return std::abs(index - right);
}

std::optional<BitSelect> parse_bit_select(std::string_view inside) {
  const std::size_t colon = inside.find(':');
  const auto left = index_in(inside.substr(0, colon));
  const auto right = colon == std::string_view::npos ? left : index_in(inside.substr(colon + 1));
  if (!left || !right) return std::nullopt;
  return BitSelect{*left, *right};
}

}  // namespace lcdcheck
