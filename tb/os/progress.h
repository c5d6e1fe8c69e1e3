#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

#include "lcdcheck/time.h"
#include "tb/os/status_line.h"

namespace lcdcheck {

/// While it lives, a terminal shows how far the work has come. Only one may live at a time.
///
/// The work only leaves word of where it is, which costs a store. The line is drawn from the ticks
/// of an Interruption, so it moves however slow a design is, and no run is paced by it.
class Progress {
 public:
  /// Nothing is shown of work that ends within `delay`.
  explicit Progress(std::chrono::milliseconds delay = std::chrono::milliseconds(500));
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// `stage` is a literal, such as "compiling the design".
  static void begin(const char* stage);
  /// How much of the stage is done, from 0 to 1.
  static void reach(double share);

  /// While it lives, the stage is a simulation from the first time that it is said to have reached.
  class Simulation {
   public:
    /// A signal handler calls `transfers`, which must only read.
    Simulation(Time end, bool may_end_sooner, std::function<std::uint64_t()> transfers);
    ~Simulation();
    Simulation(const Simulation&) = delete;
    Simulation& operator=(const Simulation&) = delete;

   private:
    friend class Progress;
    Time end_;
    bool may_end_sooner_;
    std::function<std::uint64_t()> transfers_;
  };

  // The rest is safe in a signal handler.

  /// A simulator in a child process says the same with a SIGURG, whose value is the picoseconds.
  static void reach(Time now);
  static void tick();
  /// Erases the line for good, before output that does not go through std::cerr.
  static void withdraw();

 private:
  std::optional<StatusLine> line_;
};

}  // namespace lcdcheck
