#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "lcdcheck/settings.h"
#include "tb/cosim/run.h"
#include "tb/trace/replay.h"

namespace lcdcheck {

enum class Command { kRun, kTrace, kDemo, kSignals, kProfiles, kExplain };

/// All that the user asked for, on the command line or in a config file.
struct Options {
  Command command{};
  std::string topic{};  ///< The profile or rule to describe.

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
};

}  // namespace lcdcheck
