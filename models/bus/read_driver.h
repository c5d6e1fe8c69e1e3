#pragma once

#include <algorithm>
#include <cstdint>

#include "models/core/bus_table.h"
#include "models/core/ledger.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

/// What a module does to DB, or its backpack to SDA. It is small enough to be passed in registers.
struct Drive {
  std::uint8_t pins = 0;  ///< The bits that it drives; 0 when it has let go.
  std::uint8_t byte = 0;  ///< The data, in the place that it has on the pins.
  bool valid = false;     ///< If not, the pins are X, which a two-state master sees as ~byte.
  bool pulls_sda = false;
  /// Ask again then, even if no pin changes. Time::never() when there is no need.
  Time until = Time::never();
};

/// The module's output stage: X from a read's leading edge, then data, held past the trailing
/// edge, then released. Cheap to copy, so that a caller can try a change that is not yet final.
class ReadDriver {
 public:
  ReadDriver(const Profile& profile, const BusInfo& bus);

  bool reading() const { return reading_; }
  bool drives(Time now) const { return reading_ || now < release_; }
  /// When it lets go, or let go, after the last read.
  Time release() const { return release_; }

  void start(Time now) {
    reading_ = true;
    valid_from_ = now + access_;
    contention_open_ = true;
  }

  /// `held` is what the chip answered just before `now`.
  void stop(Time now, Drive held) {
    reading_ = false;
    held_ = held;
    valid_until_ = now < valid_from_ ? now : now + valid_hold_;
    release_ = now + driven_hold_;
  }

  /// `answer` is the chip's at `now`, which matters only while reading.
  Drive at(Time now, Drive answer) const {
    if (reading_) {
      const bool valid = now >= valid_from_;
      return {answer.pins, answer.byte, valid, false,
              valid ? answer.until : std::min(answer.until, valid_from_)};
    }
    if (now >= release_) return {};
    const bool valid = now < valid_until_;
    return {held_.pins, held_.byte, valid, false, valid ? valid_until_ : release_};
  }

  /// Checks `contention`, once for each read, with what the master does from `now` on.
  void check_against(Level master_drives, Time now, Ledger& ledger) {
    if (!contention_open_ || master_drives == Level::kFloating) return;
    if (!drives(now) || master_drives != Level::kLow) judge_contention(now, ledger);
  }

 private:
  void judge_contention(Time now, Ledger& ledger);

  Time access_;
  Time valid_hold_;
  Time driven_hold_;

  bool reading_ = false;
  Time valid_from_;
  Time valid_until_;
  Time release_;
  Drive held_;
  bool contention_open_ = false;  ///< This read has not been judged yet.
};

}  // namespace lcdcheck
