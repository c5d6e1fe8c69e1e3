#pragma once

#include <chrono>
#include <iosfwd>

namespace lcdcheck {

/// One line on a terminal, which appears once the work has taken a moment and goes when it ends.
class ProgressBar {
 public:
  explicit ProgressBar(std::ostream& terminal,
                       std::chrono::milliseconds delay = std::chrono::milliseconds(500));
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  /// `done` runs from 0 to 1.
  void show(double done);

 private:
  std::ostream& terminal_;
  std::chrono::steady_clock::time_point first_due_;
  int percent_ = -1;
};

}  // namespace lcdcheck
