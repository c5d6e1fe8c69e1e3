#pragma once

#include "tb/engines/verilator/runtime/design_link.h"

namespace lcdcheck {

/// While it lives, an Interruption halts the design. Only one may live at a time.
///
/// A design that is caught in a loop never looks at its halt flag, and nothing can safely be run
/// from the middle of it. The process then ends with a message and status 2, as it does if the
/// design's own C code crashes or exits.
class Watchdog {
 public:
  explicit Watchdog(DesignLink& link);
  ~Watchdog();
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
};

}  // namespace lcdcheck
