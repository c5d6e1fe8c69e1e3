#include "tb/cli/progress_bar.h"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>
#include <string>

namespace lcdcheck {

ProgressBar::ProgressBar(std::ostream& terminal, std::chrono::milliseconds delay)
    : terminal_(terminal), first_due_(std::chrono::steady_clock::now() + delay) {}

ProgressBar::~ProgressBar() {
  if (percent_ >= 0) terminal_ << "\r\x1B[K" << std::flush;
}

void ProgressBar::show(double done) {
  const int percent = static_cast<int>(std::clamp(done, 0.0, 1.0) * 100);
  if (percent == percent_ || std::chrono::steady_clock::now() < first_due_) return;
  percent_ = percent;
  terminal_ << fmt::format("\rreading [{:<50}] {:>3}%", std::string(percent / 2, '='), percent)
            << std::flush;
}

}  // namespace lcdcheck
