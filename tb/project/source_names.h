#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace lcdcheck {

/// The names under which Verilator is given the user's files and folders.
///
/// Verilator cuts a name at its first space when it says where something is. So a path with a
/// space goes to it as a link in the work folder, and is put back in whatever it says.
class SourceNames {
 public:
  explicit SourceNames(std::filesystem::path work) : work_(std::move(work)) {}

  /// Throws Error if the link cannot be made.
  std::string name_for(const std::filesystem::path& path);

  /// Writes `text` to a file that stands in for `path`. Throws Error.
  std::string name_for_copy(const std::filesystem::path& path, const std::string& text);

  /// For a file that was made elsewhere, and stands in for `path`.
  void add(const std::string& stand_in, const std::string& path) {
    links_.emplace_back(stand_in, path);
  }

  /// `text` without the work folder, whose name differs from run to run.
  std::string portable(std::string text) const;

  /// `text` with the user's own paths.
  std::string restored(const std::string& text) const;

 private:
  std::filesystem::path stand_in_for(const std::filesystem::path& path);

  std::filesystem::path work_;
  std::vector<std::pair<std::string, std::string>> links_;
};

}  // namespace lcdcheck
