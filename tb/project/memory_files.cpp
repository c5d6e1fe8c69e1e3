#include "tb/project/memory_files.h"

#include <fmt/format.h>

#include "models/core/text.h"

namespace lcdcheck {

namespace fs = std::filesystem;

MemoryFiles::MemoryFiles(const Sources& sources)
    : folders_(sources.include_folders.begin(), sources.include_folders.end()) {
  for (const fs::path& file : sources.files) folders_.insert(file.parent_path());
  for (const fs::path& list : sources.file_lists) folders_.insert(list.parent_path());
}

const std::string& MemoryFiles::path_for(const std::string& name) {
  std::string& path = paths_[name] = name;
  std::error_code ignored;
  if (fs::exists(name, ignored)) return path;
  if (const std::vector<std::string> found = beside_sources(name); found.size() == 1) {
    path = found.front();
  }
  return path;
}

std::vector<std::string> MemoryFiles::beside_sources(const std::string& name) const {
  std::vector<std::string> found;
  std::set<fs::path> seen;
  std::error_code ignored;
  for (const fs::path& folder : folders_) {
    const fs::path file = folder / name;
    if (fs::is_regular_file(file, ignored) && seen.insert(fs::canonical(file, ignored)).second) {
      found.push_back(file);
    }
  }
  return found;
}

Error MemoryFiles::missing(const std::string& name) const {
  std::vector<std::string> found = beside_sources(name);
  for (std::string& file : found) file = "'" + printable(file) + "'";
  return Error{fmt::format(
      "$readmem or $writemem cannot open '{}'. {}", printable(name),
      found.size() < 2
          ? "A file to read is looked for in the current folder and beside the sources; name any "
            "other folder with -I"
          : "It may be " + listed(found) + "; run lcdcheck in the folder of the right one")};
}

std::vector<std::string> MemoryFiles::notes() const {
  std::vector<std::string> notes;
  for (const auto& [name, path] : paths_) {
    if (path == name) continue;
    notes.push_back(fmt::format("$readmem took '{}', as the current folder has no '{}'",
                                printable(path), printable(name)));
  }
  return notes;
}

}  // namespace lcdcheck
