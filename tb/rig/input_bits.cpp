#include "tb/rig/input_bits.h"

#include <fmt/format.h>

#include <optional>
#include <string_view>
#include <vector>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

/// `range` is what stands between the brackets.
InputBits select(InputBits bits, std::string_view range, const Signal& port) {
  const std::optional<BitSelect> indices = parse_bit_select(range);
  const auto high = indices ? port.offset_of(indices->left) : std::nullopt;
  const auto low = indices ? port.offset_of(indices->right) : std::nullopt;
  if (!high || !low || *high < *low) {
    throw Error(fmt::format("{} is declared [{}:{}]; select its bits within that, in that order",
                            in_quotes(port.path()), port.left, port.right));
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
    if (port.direction == Signal::Direction::kOutput || !port.logic) continue;
    InputBits whole{i, 0, port.width(), name};
    if (port.path() == name) return whole;
    if (port.path() == stem) {
      return select(whole, name.substr(bracket + 1, name.size() - bracket - 2), port);
    }
    inputs.push_back(port.path());
  }
  throw Error(fmt::format("module {} has no input {}; {}", in_quotes(top.name), in_quotes(stem),
                          inputs.empty() ? "it has none" : suggest(stem, inputs)));
}

}  // namespace lcdcheck
