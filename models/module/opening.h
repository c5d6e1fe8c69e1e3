#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "models/bus/read_driver.h"
#include "models/module/chip_bank.h"
#include "models/module/setup.h"

namespace lcdcheck {

/// The start of a module's traffic, with all that it takes to play it again.
struct Opening {
  static constexpr std::size_t kMostEvents = 1 << 16;
  static constexpr std::size_t kMostTransfers = 1 << 16;
  static constexpr std::size_t kMostViews = 1 << 10;

  CheckSetup setup{};
  /// What the master did, as far as that shows. Of a long run of status reads, only the first.
  std::vector<PinEvent> events{};
  std::vector<Transfer> transfers{};  ///< All but status reads.
  /// For each chip, the cells that were ever on the glass. Empty if there were too many views.
  std::vector<std::vector<bool>> shown{};
  std::size_t views = 0;   ///< How often other cells came onto the glass.
  bool has_a_gap = false;  ///< A recording missed something, and nothing after that is here.
};

/// Keeps an Opening.
class OpeningRecorder {
 public:
  OpeningRecorder(const CheckSetup& setup, const ChipBank& chips);

  bool wants_events() const { return opening_->events.size() < most_events_; }
  /// After the event's transfer, if any. `drive` is what the module had on DB in it, which matters
  /// only beneath an X.
  void on_event(PinEvent event, Drive drive);
  void on_transfer(const Transfer& transfer);
  void on_gap();

  /// What is recorded later does not change it.
  std::shared_ptr<const Opening> so_far() const { return opening_; }

 private:
  Opening& own();
  void follow_views();

  const ChipBank& chips_;
  std::shared_ptr<Opening> opening_;
  std::size_t most_events_ = Opening::kMostEvents;
  std::vector<std::uint64_t> views_;  ///< Each chip's last.
  std::size_t polls_ = 0;             ///< Status reads in a row.
  std::size_t events_to_keep_ = 0;    ///< Up to the last of those that are kept.
};

}  // namespace lcdcheck
