#pragma once

#include <string>
#include <vector>

#include "tb/project/sources.h"

namespace lcdcheck {

/// What is left for a tool other than Verilator, once the file lists and the arguments after "--"
/// have been read as Verilator would read them.
struct PlainSources : Sources {
  std::vector<std::filesystem::path> library_files{};  ///< Their modules count only where used.
  std::vector<std::filesystem::path> foreign_files{};  ///< C and C++, for DPI.
  std::vector<std::string> compiler_flags{};
  std::vector<std::string> linker_flags{};
  bool timing = false;
  bool assertions = false;
};

/// The result has no `file_lists`, and its `verilator_arguments` are those that were not
/// understood. Throws Error for a list that cannot be read, has more than 16 MB, lies more than 16
/// deep or is the 1001st.
PlainSources plain_sources(const Sources& sources);

bool is_foreign(const std::filesystem::path& file);

}  // namespace lcdcheck
