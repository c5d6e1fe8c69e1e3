#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lcdcheck/settings.h"
#include "tb/project/sources.h"
#include "tb/rig/stimulus.h"

namespace lcdcheck {

/// kPlugin stands for the OPTIONS of a module in the user's own simulation.
enum class Command { kRun, kTrace, kDemo, kPlugin, kSignals, kProfiles, kExplain, kFlags };

enum class EngineKind { kAuto, kVerilator, kIcarus, kGhdl };

/// --load MEMORY=FILE
struct LoadOption {
  std::string memory;
  std::filesystem::path file;
};

/// What `lcdcheck run` is asked, beyond the module.
struct RunOptions {
  Sources sources{};
  EngineKind engine = EngineKind::kAuto;
  bool as_simulated = false;  ///< A clocked top is judged by the language, and not as a chip.
  bool every_cycle = false;   ///< No short cut is taken.
  PowerUp power_up{};
  StimulusOptions stimulus{};
  std::vector<std::string> pins{};  ///< "PIN=SIGNAL"
  std::vector<LoadOption> loads{};
  std::vector<std::filesystem::path> host{};

  std::optional<Time> duration{};
  std::optional<Time> timeout{};  ///< Of the wall clock.
  /// From when until when to record the design's own signals, for Report::internals.
  std::optional<std::pair<Time, Time>> internals{};
};

/// What `lcdcheck trace` is asked, beyond the module.
struct TraceOptions {
  std::string file{};               ///< "-" is standard input.
  std::vector<std::string> pins{};  ///< "PIN=SIGNAL"
  std::optional<Frequency> sample_rate{};
  bool midstream = false;
  bool synchronous = false;  ///< Sampled by the clock that drives the pins.
  bool powered_for_given = false;
};

/// All that the user asked for, on the command line or in a config file.
struct Options {
  Command command{};
  std::string topic{};  ///< The profile, rule or simulator to describe.

  Settings settings{};
  std::vector<std::string> pins{};
  std::vector<std::string> expected_text{};
  std::filesystem::path expected_image{};
  bool expect_any_time = false;

  std::filesystem::path out{};
  std::vector<std::string> formats{};
  bool list_transfers = false;

  RunOptions run{};
  TraceOptions trace{};
  bool serial = false;

  std::string as_typed{};  ///< For Report::command.
};

}  // namespace lcdcheck
