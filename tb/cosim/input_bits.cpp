#include "tb/cosim/input_bits.h"

#include <fmt/core.h>

#include <charconv>
#include <optional>
#include <string_view>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

/// The place of a declared index, counted from the port's least significant bit.
std::optional<int> offset_of(std::string_view digits, const Signal& port) {
  int index = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), index);
  if (error != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
  const long offset = port.left >= port.right ? long{index} - port.right : port.right - long{index};
  if (offset < 0 || offset >= port.width()) return std::nullopt;
  return static_cast<int>(offset);
}

/// `range` is what stands between the brackets.
InputBits select(InputBits bits, std::string_view range, const Signal& port) {
  const std::size_t colon = range.find(':');
  const auto high = offset_of(range.substr(0, colon), port);
  const auto low = colon == std::string::npos ? high : offset_of(range.substr(colon + 1), port);
  if (!high || !low || *high < *low) {
    throw Error(fmt::format("{} is declared [{}:{}]; select its bits within that, in that order",
                            in_quotes(port.name), port.left, port.right));
  }
  bits.offset = *low;
  bits.width = *high - *low + 1;
  return bits;
}

}  // namespace

InputBits find_input(const TopModule& top, const std::string& name) {
  const std::size_t bracket = name.empty() || name.back() != ']' ? name.npos : name.rfind('[');
  const std::string stem = name.substr(0, bracket);
  std::vector<std::string> inputs;
  for (std::size_t i = 0; i < top.ports.size(); ++i) {
    const Signal& port = top.ports[i];
    if (port.direction != Signal::Direction::kInput || !port.logic) continue;
    InputBits whole{i, 0, port.width(), name};
    if (port.name == name) return whole;
    if (port.name == stem) {
      return select(whole, name.substr(bracket + 1, name.size() - bracket - 2), port);
    }
    inputs.push_back(port.name);
  }
  throw Error(fmt::format("module {} has no input {}; {}", in_quotes(top.name), in_quotes(stem),
                          inputs.empty() ? "it has none" : suggest(stem, inputs)));
}

}  // namespace lcdcheck
