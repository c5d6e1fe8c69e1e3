#pragma once

#include <cstddef>
#include <cstdlib>
#include <string>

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
};

}  // namespace lcdcheck
