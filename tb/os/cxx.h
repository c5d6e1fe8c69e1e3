#pragma once

#include <string>

#include "tb/os/cache.h"
#include "tb/os/tool.h"

namespace lcdcheck {

/// The machine's compiler for C and C++: $CXX, or else c++.
struct Cxx {
  /// Throws Error if it cannot be run.
  static Cxx installed(const Cache& cache);

  ToolRun run(const Words& arguments) const { return run_tool(command + arguments); }

  Words command;
  std::string identity;  ///< For the key of all that it compiles.
};

/// Stands for the files that a linker's `flags` name, or find outside the system's own folders.
std::string digest_of_libraries(const Words& flags);

}  // namespace lcdcheck
