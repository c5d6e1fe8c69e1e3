#pragma once

#include <filesystem>
#include <string>

#include "tb/os/memo.h"
#include "tb/os/tool.h"

namespace lcdcheck {

/// The Verilator that is on the PATH.
struct InstalledVerilator {
  Words command{};  ///< Starts it. Its arguments go after these words.
  std::string version{};
  int release = 0;  ///< 5006 for 5.006.
  std::string root{};
  /// Changes with the program and its settings. Empty behind a site's script, which may do
  /// anything.
  std::string stamp{};
};

/// Throws Error if there is none, or it is too old.
InstalledVerilator find_verilator(const Memo& memo = {});

}  // namespace lcdcheck
