#pragma once

#include <string>
#include <vector>

#include "models/core/signal.h"

namespace lcdcheck {

/// A top module as the outside sees it. A packed array or structure counts as one vector.
struct TopModule {
  std::string name{};
  std::vector<Signal> ports{};
  std::vector<std::string> parameters{};
};

/// Read what `verilator --xml-only` and `verilator --json-only` write, in which the top module
/// comes first. Both throw Error.
TopModule top_from_xml(const std::string& text);
TopModule top_from_json(const std::string& text);

}  // namespace lcdcheck
