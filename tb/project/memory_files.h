#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "lcdcheck/error.h"
#include "tb/project/sources.h"

namespace lcdcheck {

/// Finds the files that $readmem names. A simulator looks in the current folder and a synthesis
/// tool beside the sources, and designs are written for either.
class MemoryFiles {
 public:
  explicit MemoryFiles(const Sources& sources);

  /// The file to open for `name`. That is `name` itself if it is in the current folder, or if the
  /// sources' folders have no such file, or several. The text lasts as long as this object.
  const std::string& path_for(const std::string& name);

  /// Why `name` could not be opened, and what to do.
  Error missing(const std::string& name) const;

  /// One for each file that was taken from another folder than the current.
  std::vector<std::string> notes() const;

 private:
  std::vector<std::string> beside_sources(const std::string& name) const;

  std::set<std::filesystem::path> folders_;
  std::map<std::string, std::string> paths_;
};

}  // namespace lcdcheck
