#pragma once

#include <stdexcept>

namespace lcdcheck {

/// The check could not be made: a bad option, profile or file. The message names the file, the
/// place and the cure. A design's faults are never exceptions; they are findings.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace lcdcheck
