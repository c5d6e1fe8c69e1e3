#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tb/engines/design_output.h"
#include "tb/engines/harness.h"
#include "tb/os/cache.h"
#include "tb/project/memory_files.h"
#include "tb/project/source_names.h"
#include "tb/project/sources.h"
#include "tb/rig/rig.h"

namespace lcdcheck {

/// After this long within one timestamp, a design is taken to be caught in a loop. It is processor
/// time, so that a loaded machine cannot make a sound design look stuck.
inline constexpr Time kLongestTimestamp = 3_s;

/// What an engine is given to work with. All of it outlives the engine.
struct Job {
  /// A VCD of the design's own signals, in picoseconds.
  struct Recording {
    std::filesystem::path file;
    Time from;
    Time until;
  };

  const Sources& sources;
  bool clocked;  ///< The design is given a clock, so its # delays are ignored.
  PowerUp power_up;
  std::optional<Recording> internals;

  const Cache& cache;
  std::filesystem::path work;  ///< The one folder in which the engine writes.
  SourceNames& names;
  MemoryFiles& memory_files;
  DesignOutput& output;
};

/// What became known of a design in building it.
struct Built {
  bool has_delays = false;
  bool ignores_delays = false;
  /// Whether the engine can tell when the master drives DB, and when a pin floats.
  bool sees_drive = true;
  bool sees_floating = true;
  std::vector<std::string> notes{};
};

/// When and why a simulation stopped.
struct Stop {
  enum class Cause {
    kOver,  ///< The rig said so.
    kFinish,
    kStop,  ///< $stop, $error or $fatal.
    kInterruption,
    kCrash,  ///< The simulator has died.
  };

  Time time{};
  Cause cause = Cause::kOver;
  /// "lcd.v:12", where the design stopped itself; or how the simulator died.
  std::string detail{};
};

/// A simulator. Its functions are called once each, in this order, and all throw Error.
class Engine {
 public:
  virtual ~Engine() = default;

  virtual Design elaborate() = 0;

  /// `harness` outlives the engine.
  virtual Built build(const Harness& harness) = 0;

  /// Runs until the rig is over, the design ends itself or there is an Interruption.
  virtual Stop simulate(Rig& rig) = 0;
};

}  // namespace lcdcheck
