#pragma once

#include <cstdint>
#include <string_view>

#include "waves/read/waveform.h"

namespace lcdcheck {

/// The stretches of a waveform in which nothing was recorded.
class Gaps {
 public:
  void add(Time start, Listener& listener) {
    if (count_++ == 0) first_ = start;
    listener.on_gap();
  }

  /// Notes them in `ending`, if there are any. `cause` left them in the `recording`.
  void note(std::string_view cause, std::string_view recording, Ending& ending) const;

 private:
  std::uint64_t count_ = 0;
  Time first_;
};

}  // namespace lcdcheck
