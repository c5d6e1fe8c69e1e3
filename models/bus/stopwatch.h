#pragma once

#include <algorithm>
#include <limits>

#include "models/core/ledger.h"
#include "models/core/pins.h"

namespace lcdcheck {

/// When something last happened, if it has.
class Mark {
 public:
  void set(Time now) { time_ = now; }
  void clear() { time_ = kNotYet; }

  /// Checks the interval since the mark. Without one there is nothing to measure.
  void measure(Ledger& ledger, Rule rule, Time now, const Limit& limit) const {
    if (time_ != kNotYet) ledger.measure(rule, time_, now, limit);
  }

  friend Mark latest(Mark a, Mark b) { return a.time_ < b.time_ ? b : a; }

 private:
  static constexpr Time kNotYet = Time::from_ps(std::numeric_limits<std::int64_t>::min());
  Time time_ = kNotYet;
};

/// Times a hold: from an edge to the next change of some pins.
class Hold {
 public:
  Hold(Rule rule, const Limit& limit) : rule_(rule), limit_(&limit) {}

  void start(Time now, PinSet pins) {
    since_ = now;
    pins_ = pins;
  }
  void cancel() { pins_ = 0; }

  void on_change(Ledger& ledger, Time now, PinSet changed) {
    if ((changed & pins_) == 0) return;
    ledger.measure(rule_, since_, now, *limit_);
    cancel();
  }

 private:
  Rule rule_;
  const Limit* limit_;
  Time since_;
  PinSet pins_ = 0;
};

}  // namespace lcdcheck
