#pragma once

#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdcheck {

/// A design's port or a waveform's variable: something that a pin may be wired to.
struct Signal {
  enum class Direction { kUnknown, kInput, kOutput, kInout };

  std::string scope{};  ///< "tb.dut", or empty.
  std::string name{};   ///< Without a range.
  int left = 0;         ///< The declared range is [left:right]; `right` is the least significant.
  int right = 0;
  bool ranged = false;  ///< Declared with a range or a bit index.
  bool logic = true;    ///< False for a real, a string or an event, which no pin can be.
  Direction direction = Direction::kUnknown;
  std::size_t net = 0;  ///< Equal for the names of one net.

  int width() const { return std::abs(left - right) + 1; }
  std::string path() const { return scope.empty() ? name : scope + "." + name; }
  /// The place of a declared index, counted from the least significant bit, if it is in the range.
  std::optional<int> offset_of(int index) const;
  /// The other way round.
  int index_at(int offset) const { return left >= right ? right + offset : right - offset; }
};

/// A top module as the outside sees it. A packed array or structure counts as one vector.
struct TopModule {
  std::string name{};
  std::vector<Signal> ports{};
  std::vector<std::string> parameters{};
};

/// The end of "name[7:4]" or "name[3]".
struct BitSelect {
  int left;
  int right;
};

/// Reads what stands between the brackets.
std::optional<BitSelect> parse_bit_select(std::string_view inside);

}  // namespace lcdcheck
