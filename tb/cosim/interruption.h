#pragma once

#include <optional>
#include <string>

#include "lcdcheck/time.h"
#include "tb/cosim/runtime/design_link.h"

namespace lcdcheck {

/// While it lives, SIGINT, SIGTERM and the wall-clock limit ask the run to stop instead of ending
/// the process. Only one may live at a time.
class Interruption {
 public:
  explicit Interruption(std::optional<Time> timeout);
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;

  /// "it was interrupted (SIGINT)", or empty if nothing has asked the run to stop.
  static std::string cause();

  /// For the work before the simulation, which has nothing to report. Throws Error.
  static void give_up_if_asked();

  /// Halts this design when asked to stop; null for none.
  ///
  /// A design that is caught in a loop never looks at its halt flag, and nothing can safely be run
  /// from the middle of it. The process then ends with a message and status 2.
  static void guard(DesignLink* link);
};

}  // namespace lcdcheck
