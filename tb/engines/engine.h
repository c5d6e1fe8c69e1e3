#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tb/design/reading/reading.h"
#include "tb/design/text/probes.h"
#include "tb/engines/design_output.h"
#include "tb/engines/harness.h"
#include "tb/os/cache.h"
#include "tb/project/memory_files.h"
#include "tb/rig/input_defaults.h"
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

  const PlainSources& sources;
  bool clocked;  ///< The design is given a clock, so its # delays are ignored.
  PowerUp power_up;
  std::optional<Recording> internals;

  const Cache& cache;
  std::filesystem::path work;  ///< The one folder in which the engine writes.
  SourceNames& names;
  MemoryFiles& memory_files;
  DesignOutput& output;
  InputDefaults defaults{};
  const Probes* probes = nullptr;  ///< To be put into the design, for a trial.
  bool every_cycle = false;        ///< No short cut is taken.

  /// The same, but of `others`.
  Job with(const PlainSources& others) const {
    return {others, clocked,      power_up, internals, cache,  work,
            names,  memory_files, output,   defaults,  probes, every_cycle};
  }
};

/// What became known of a design in building it.
struct Built {
  bool has_delays = false;
  bool ignores_delays = false;
  bool sees_drive = true;  ///< Whether the engine can tell when the master drives DB.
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

/// A design that is ready to be run, once.
class Simulation {
 public:
  virtual ~Simulation() = default;

  /// Runs until the rig is over, the design ends itself or there is an Interruption. Throws Error.
  virtual Stop simulate(Rig& rig) = 0;
};

/// A simulator of Verilog. It reads a design and builds it once. All its functions throw Error.
class Engine : public Simulation {
 public:
  virtual FrontEnd& front_end() = 0;
  /// Null if it has no syntax tree to give.
  virtual Parser* parser() = 0;
  /// Its own part of a Setting.
  virtual Setting setting() const = 0;

  /// `text` has been through `pass`. `harness` outlives the engine.
  virtual Built build(const SourceText& text, const Harness& harness, Pass& pass) = 0;
};

}  // namespace lcdcheck
