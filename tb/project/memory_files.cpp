#include "tb/project/memory_files.h"

#include <fmt/format.h>

#include "models/core/text.h"
#include "tb/project/memory_image.h"

namespace lcdcheck {

namespace fs = std::filesystem;

MemoryFiles::MemoryFiles(const PlainSources& sources) {
  folders_.insert(sources.include_folders.begin(), sources.include_folders.end());
  folders_.insert(sources.list_folders.begin(), sources.list_folders.end());
  for (const auto* files : {&sources.files, &sources.library_files}) {
    for (const fs::path& file : *files) folders_.insert(file.parent_path());
  }
}

const std::string& MemoryFiles::path_for(const std::string& name) {
  static const std::string kNoFile;
  if (const auto supplied = supplied_.find(name); supplied != supplied_.end())
    return supplied->second.path;
  try {
    require(name);
    return images_[candidates_for(name).front()].path;
  } catch (const std::exception& error) {
    fault_ = error.what();
    return kNoFile;
  }
}

// Each time anew, since the design may have written the file.
void MemoryFiles::require(const std::string& name) {
  const std::vector<std::string> found = candidates_for(name);
  if (found.size() != 1) throw missing(name);
  const std::string text = plain_memory_image(found.front());
  Image& image = images_[found.front()];
  image.names.insert(name);
  write_copy(text, found.front(), image);
}

void MemoryFiles::supply(const std::string& name, const std::string& words,
                         const std::string& file) {
  write_copy(words, file, supplied_[name]);
}

void MemoryFiles::write_copy(const std::string& text, const std::string& original, Image& image) {
  image.original = original;
  image.empty = text.find_first_not_of(" \n") == text.npos;
  image.has_z = text.find_first_of("zZ") != text.npos;
  if (!image.copy) {
    image.path = image.copy.emplace(Temporary::Kind::kFile).path();
    if (names_ != nullptr) names_->add(image.path, original);
  }
  write_whole(image.path, text);
}

std::vector<std::string> MemoryFiles::candidates_for(const std::string& name) const {
  std::string path = replaced(name, "\\", "/");
  std::error_code ignored;
  for (const std::string& spelling : {name, path}) {
    if (fs::exists(spelling, ignored)) return {spelling};
  }
  // Of a path from another machine or project, only the end can hold here. The longest that does
  // is taken.
  const bool foreign =
      path.find(":/") == 1 || path.find_first_of("/~") == 0 || starts_with(path, "../");
  std::vector<std::string> found = beside_sources(path);
  while (found.empty() && foreign && contains(path, "/")) {
    path.erase(0, path.find_first_not_of('/', path.find('/')));
    found = fs::is_regular_file(path, ignored) ? std::vector{path} : beside_sources(path);
  }
  return found;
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
  if (!fault_.empty()) return Error{fault_};
  std::vector<std::string> found = candidates_for(name);
  for (std::string& file : found) file = "'" + printable(file) + "'";
  return Error{fmt::format(
      "$readmem or $writemem cannot open '{}'. {}", printable(name),
      found.size() < 2
          ? "A file to read is looked for in the current folder and beside the sources; name any "
            "other folder with -I"
          : "It may be " + listed(found) + "; run lcdcheck in the folder of the right one")};
}

void MemoryFiles::explain(const std::string& complaint) const {
  for (const auto& [original, image] : images_) {
    if (!contains(complaint, image.path) || !contains(complaint, "$readmemb")) continue;
    refuse_digits(original, "23456789abcdefABCDEF", "is not binary; read it with $readmemh");
  }
  if (contains(complaint, "$readmem") && contains(complaint, "syntax error")) refuse_z();
}

void MemoryFiles::refuse_z() const {
  for (const auto* images : {&images_, &supplied_}) {
    for (const auto& [key, image] : *images) {
      if (!image.has_z) continue;
      refuse_digits(image.original, "zZ",
                    "has a Z, which Verilator cannot hold; use --engine icarus");
    }
  }
}

std::vector<std::string> MemoryFiles::notes() const {
  std::vector<std::string> notes;
  for (const auto& [original, image] : images_) {
    if (const std::string& name = *image.names.begin(); name != original) {
      notes.push_back(fmt::format("$readmem took '{}', as the current folder has no '{}'",
                                  printable(original), printable(name)));
    }
    if (image.empty) {
      notes.push_back(fmt::format("$readmem found no words in '{}'", printable(original)));
    }
  }
  return notes;
}

}  // namespace lcdcheck
