#pragma once

#include <string>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// A figure from a datasheet.
struct Limit {
  Time value{};
  std::string symbol{};  ///< The sheet's own, such as "tpw". May be empty.
  std::string source{};  ///< "SDEC 16x2 sheet, section 11.1"
};

}  // namespace lcdcheck
