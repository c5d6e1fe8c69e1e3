#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "models/core/observer.h"
#include "models/module/setup.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// What `lcdcheck run` is asked, beyond the module. Strings are as the user typed them.
struct RunOptions {
  std::vector<std::filesystem::path> files{};
  std::string top{};
  std::vector<std::string> parameters{};  ///< "NAME=VALUE"
  std::vector<std::string> defines{};     ///< "NAME" or "NAME=VALUE"
  std::vector<std::filesystem::path> include_folders{};
  std::vector<std::filesystem::path> file_lists{};
  std::vector<std::string> verilator_arguments{};

  std::vector<std::string> pins{};    ///< "PIN=SIGNAL"
  std::vector<std::string> clocks{};  ///< "PORT=FREQ"
  std::vector<std::string> resets{};  ///< "PORT=LEVEL[:TIME]"
  std::vector<std::string> inputs{};  ///< "PORT=VALUE[@TIME]"

  std::optional<Time> duration{};
  std::optional<Time> timeout{};  ///< Of the wall clock.
  /// From when until when to record the design's own signals, for Report::internals.
  std::optional<std::pair<Time, Time>> internals{};
};

/// Builds the design and runs it against the module. Once in a process. Throws Error.
Report cosimulate(const RunOptions& options, CheckSetup setup, Observer* observer);

}  // namespace lcdcheck
