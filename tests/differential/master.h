#pragma once

#include <string>

#include "tests/differential/plan.h"

namespace lcdcheck {

/// A bus master whose pins show all its state. It obeys no datasheet, and never reads.
struct GeneratedMaster {
  std::string design;
  std::string options;  ///< For `lcdcheck run`.
  /// The twin in a bench, which prints a line for each change: picoseconds, then E, RS, R/W and DB.
  std::string reference;
};

GeneratedMaster generate_master(const Plan& plan);

}  // namespace lcdcheck
