#pragma once

#include <cstdint>
#include <optional>
#include <unordered_set>

#include "models/core/ledger.h"
#include "models/module/chip_bank.h"

namespace lcdcheck {

/// Watches the glass: for what the user expects on it, and for the end of anything new.
class ScreenWatch {
 public:
  /// Throws Error for an expectation that this glass could never meet.
  ScreenWatch(const CheckSetup& setup, const ChipBank& chips);

  void on_write(Time now);

  /// See Module::has_settled.
  bool has_settled(Time now);

  /// Checks `expect-text` and `expect-image`, with `last` as the screen at the end.
  void judge(const Screen& last, Time end, Ledger& ledger) const;

 private:
  void look_for_expected();

  const Expectation& expected_;
  const ChipBank& chips_;

  std::unordered_set<std::uint64_t> seen_;  ///< Fingerprints.
  std::uint64_t showing_ = 0;
  Time last_news_;
  std::optional<Time> last_write_;
  Time longest_gap_;
  std::optional<std::int64_t> dots_lit_;  ///< Now, once counted.
  std::int64_t most_dots_lit_ = 0;        ///< Since the last news.
  bool was_lit_ = false;
  bool text_was_shown_ = false;
  bool image_was_shown_ = false;
};

}  // namespace lcdcheck
