#include "tb/project/memory_files.h"

#include <fmt/format.h>

#include <charconv>

#include "models/core/text.h"
#include "tb/project/foreign_paths.h"
#include "tb/project/memory_image.h"

namespace lcdcheck {

namespace fs = std::filesystem;

std::optional<InitialContents> InitialContents::named(const std::string& name) {
  constexpr std::size_t kEnding = std::string_view("|Altera|0000000256|0000000008").size();
  if (name.size() <= kEnding) return std::nullopt;
  InitialContents contents{name.substr(0, name.size() - kEnding), Vendor::kAltera, {}};
  const std::string_view ending = std::string_view(name).substr(contents.file.size());
  std::from_chars(&ending[8], ending.end(), contents.shape.words);
  std::from_chars(&ending[19], ending.end(), contents.shape.width);
  if (starts_with(ending, "|Xilinx|")) contents.vendor = Vendor::kXilinx;
  const bool sound = contents.shape.words > 0 && contents.shape.width > 0;
  return sound && contents.name() == name ? std::optional(contents) : std::nullopt;
}

std::string InitialContents::name() const {
  return fmt::format("{}|{}|{:010}|{:010}", file, vendor == Vendor::kAltera ? "Altera" : "Xilinx",
                     shape.words, shape.width);
}

MemoryFiles::MemoryFiles(const PlainSources& sources) {
  folders_.insert(sources.include_folders.begin(), sources.include_folders.end());
  folders_.insert(sources.list_folders.begin(), sources.list_folders.end());
  for (const auto* files :
       {&sources.files, &sources.library_files, &sources.vhdl_files, &sources.core_files}) {
    for (const fs::path& file : *files) folders_.insert(file.parent_path());
  }
}

const std::string& MemoryFiles::path_for(const std::string& name) {
  static const std::string kNoFile;
  if (const auto supplied = supplied_.find(name); supplied != supplied_.end())
    return supplied->second.path;
  try {
    require(name);
    if (InitialContents::named(name)) return supplied_[name].path;
    return images_[candidates_for(name).front()].path;
  } catch (const std::exception& error) {
    fault_ = error.what();
    return kNoFile;
  }
}

// Each time anew, since the design may have written the file.
void MemoryFiles::require(const std::string& name) {
  if (supplied_.count(name) != 0) return;
  if (const auto contents = InitialContents::named(name)) return require(name, *contents);
  const std::vector<std::string> found = candidates_for(name);
  if (found.size() != 1) throw missing(name);
  const std::string text = plain_memory_image(found.front());
  Image& image = images_[found.front()];
  image.names.insert(name);
  write_copy(text, found.front(), image);
}

void MemoryFiles::require(const std::string& name, const InitialContents& contents) {
  const std::vector<std::string> found = candidates_for(contents);
  if (found.empty()) {
    throw Error(fmt::format(
        "cannot open '{}', which fills a memory. It is looked for in the current folder and beside "
        "the sources; name any other folder with -I",
        printable(contents.file)));
  }
  if (found.size() > 1) {
    throw Error(
        fmt::format("'{}', which fills a memory, may be '{}' or '{}'; run lcdcheck in the "
                    "folder of the right one",
                    printable(contents.file), printable(found[0]), printable(found[1])));
  }
  const Firmware firmware = read_initial_contents(found[0], contents.vendor, contents.shape);
  supply(name, firmware.words, found[0]);
  notes_.insert(firmware.notes.begin(), firmware.notes.end());
  const std::string path = fs::path(replaced(contents.file, "\\", "/")).lexically_normal();
  if (!contains(fs::path(found[0]).lexically_normal().string(), path)) {
    notes_.insert(fmt::format("a memory was filled from '{}', as there is no '{}'",
                              printable(found[0]), printable(contents.file)));
  }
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
  // A second run, in another process, may be reading the same copy.
  if (read_whole(image.path) != text) write_whole(image.path, text);
}

// Under NO_PLI, Quartus's wizard names a .rif, which only its simulation makes of the .hex.
std::vector<std::string> MemoryFiles::candidates_for(const InitialContents& contents) const {
  fs::path name = contents.file;
  if (name.extension() == ".rif") name.replace_extension(".hex");
  std::vector<std::string> found = candidates_for(name);
  return found.empty() ? candidates_for(name, true) : found;
}

// A vendor's path starts from a project's folder, which may not be known. So `loosely` any end of
// it will do, in any case.
std::vector<std::string> MemoryFiles::candidates_for(const std::string& name, bool loosely) const {
  std::string path = replaced(name, "\\", "/");
  std::error_code ignored;
  for (const std::string& spelling : {name, path}) {
    if (fs::exists(spelling, ignored)) return {spelling};
  }
  // Of a path from another machine or project, only the end can hold here. The longest that does
  // is taken.
  const bool foreign =
      loosely || path.find(":/") == 1 || path.find_first_of("/~") == 0 || starts_with(path, "../");
  std::vector<std::string> found = beside_sources(path, loosely);
  while (found.empty() && foreign && contains(path, "/")) {
    path.erase(0, path.find_first_not_of('/', path.find('/')));
    found = fs::is_regular_file(path, ignored) ? std::vector{path} : beside_sources(path, loosely);
  }
  return found;
}

std::vector<std::string> MemoryFiles::beside_sources(const std::string& name,
                                                     bool in_any_case) const {
  std::vector<std::string> found;
  std::set<fs::path> seen;
  std::error_code ignored;
  std::set<fs::path> folders = folders_;
  if (in_any_case) folders.emplace();
  for (const fs::path& folder : folders) {
    const fs::path file =
        in_any_case ? ForeignPaths().find(folder, name).value_or("") : folder / name;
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
  std::vector<std::string> notes(notes_.begin(), notes_.end());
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
