#pragma once

#include <set>
#include <string>
#include <vector>

#include "tb/design/design.h"

namespace lcdcheck {

/// What the declarations in a program for vvp say of a design.
struct IcarusListing {
  std::vector<Design> tops{};
  std::set<std::string> modules{};  ///< All that have an instance.
  int precision = 0;                ///< Of the simulator's time, as a power of ten of a second.
};

IcarusListing read_vvp_program(const std::string& text);

}  // namespace lcdcheck
