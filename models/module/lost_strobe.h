#pragma once

#include <optional>

#include "models/core/ledger.h"
#include "models/core/pins.h"

namespace lcdcheck {

/// Finds a strobe that turned X and stayed so, as when an X has spread through a design in a
/// four-state simulator. It makes no more edges, so the bus would take it for a master at rest.
class LostStrobe {
 public:
  void on_event(Time now, Pins pins);

  /// Fails `unknown-level` if a strobe has been X for longer than `tolerated`.
  void judge(Time end, Time tolerated, Ledger& ledger) const;

 private:
  struct Loss {
    Pin pin;
    Time since;
  };
  std::optional<Loss> loss_;
};

}  // namespace lcdcheck
