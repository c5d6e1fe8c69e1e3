#pragma once

#include <optional>
#include <string>

#include "lcdcheck/time.h"

namespace lcdcheck {

/// While it lives, SIGINT, SIGTERM and the wall-clock limit ask the run to stop instead of ending
/// the process, and a Progress is drawn. Only one may live at a time.
class Interruption {
 public:
  explicit Interruption(std::optional<Time> timeout);
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;

  /// "it was interrupted (SIGINT)", or empty if nothing has asked the run to stop.
  static std::string cause();

  static bool is_asked();
  static bool timed_out();

  /// For the work before the simulation, which has nothing to report. Throws Error.
  static void give_up_if_asked();

  /// Has a signal handler call `tick` 20 times a second, and as soon as the run is `asked` to stop.
  /// Null for none.
  static void on_tick(void (*tick)(bool asked));
};

}  // namespace lcdcheck
