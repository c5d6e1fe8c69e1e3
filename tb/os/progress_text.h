#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <optional>
#include <string_view>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// How far one stage of the work has come.
struct Headway {
  struct Simulated {
    Time now;
    Time end;
    bool may_end_sooner = false;
    std::uint64_t transfers = 0;
  };

  std::string_view stage;
  std::chrono::duration<double> taken{};
  double share = 0;  ///< From 0 to 1, and 0 if that is not known.
  std::optional<Simulated> simulated{};
};

/// A Headway in words. It allocates nothing, so a signal handler can make one.
class ProgressText {
 public:
  explicit ProgressText(const Headway& headway);

  std::string_view view() const { return {letters_.data(), size_}; }

 private:
  template <class... Values>
  void add(std::string_view format, const Values&... values);
  void add_simulated(Time time);
  void add_wall_time(double seconds);
  void add_time_left(const char* how_sure, double taken, double share);

  std::array<char, 128> letters_{};
  std::size_t size_ = 0;
};

}  // namespace lcdcheck
