#include "tb/os/progress_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace lcdcheck {

template <class... Values>
void ProgressText::add(std::string_view format, const Values&... values) {
  char* const start = letters_.data();
  size_ = fmt::format_to_n(start + size_, letters_.size() - size_, fmt::runtime(format), values...)
              .out -
          start;
}

ProgressText::ProgressText(const Headway& headway) {
  const double taken = headway.taken.count();
  add("{}: ", headway.stage);
  if (const auto& run = headway.simulated) {
    add_simulated(run->now);
    if (!run->may_end_sooner) {
      add(" of ");
      add_simulated(run->end);
    }
    add(", {} transfer{}", run->transfers, run->transfers == 1 ? "" : "s");
    add_time_left(run->may_end_sooner ? "at most" : "about", taken,
                  static_cast<double>(run->now.ps()) / static_cast<double>(run->end.ps()));
  } else if (headway.share > 0) {
    add("{}%", static_cast<int>(headway.share * 100));
    add_time_left("about", taken, headway.share);
  } else {
    add_wall_time(taken);
    add(" so far");
  }
}

void ProgressText::add_simulated(Time time) {
  const bool in_seconds = time >= 1_s;
  const std::int64_t thousandths = time.ps() / (in_seconds ? 1_ms : 1_us).ps();
  add("{}", thousandths / 1000);
  if (thousandths % 1000 != 0) add(".{:03}", thousandths % 1000);
  add(in_seconds ? " s" : " ms");
}

void ProgressText::add_wall_time(double seconds) {
  constexpr double kMostOfAUnit = 99;
  constexpr double kMostHours = 9999;
  const auto whole = [](double count) { return static_cast<int>(std::ceil(count)); };
  if (seconds <= kMostOfAUnit) return add("{} s", whole(seconds));
  if (seconds / 60 <= kMostOfAUnit) return add("{} min", whole(seconds / 60));
  add("{} h", whole(std::min(seconds / 3600, kMostHours)));
}

void ProgressText::add_time_left(const char* how_sure, double taken, double share) {
  if (share <= 0 || taken <= 0) return;
  add(", {} ", how_sure);
  add_wall_time(taken * std::max(1 - share, 0.0) / share);
  add(" left");
}

}  // namespace lcdcheck
