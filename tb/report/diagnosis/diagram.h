#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/core/evidence.h"

namespace lcdcheck {

/// A timing diagram of the real edges around a finding, laid out in columns.
///
/// As in a datasheet, it keeps the order of the edges but is only roughly to scale: a 20 ns pulse
/// must show beside a 2 ms wait.
struct Diagram {
  /// A stretch over which a lane keeps its value.
  struct Stretch {
    int from;
    int to;
    /// "0", "1", "X" or "Z"; hex digits on a bus. Empty where the edges are left out.
    std::string value;
  };
  struct Lane {
    std::string label;
    bool bus;
    std::vector<Stretch> stretches;  ///< From column 0 to the diagram's width, without gaps.
  };
  /// A dimension line. Where `from` equals `to` it points at one moment.
  struct Dimension {
    int from;
    int to;
    std::string label;
  };

  int width = 0;
  std::vector<Lane> lanes{};
  Dimension measure{};
  std::optional<Dimension> limit{};
};

/// None for a finding that is not about the bus.
std::optional<Diagram> diagram_of(const Finding& finding, const Excerpt& excerpt, Wiring wiring);

}  // namespace lcdcheck
