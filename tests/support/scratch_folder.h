#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdcheck {

/// A temporary folder, with a space in its name, that goes when the test ends.
class ScratchFolder {
 public:
  /// Verilator's makefile takes no folder with a space in its name.
  struct WithNoSpace {};

  ScratchFolder() : ScratchFolder("lcdcheck test XXXXXX") {}
  explicit ScratchFolder(WithNoSpace /*tag*/) : ScratchFolder("lcdcheck-test-XXXXXX") {}
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }
  std::string operator/(const std::string& name) const { return (path_ / name).string(); }

  /// Writes a file, making its folders, and returns its path.
  std::string write(const std::string& name, std::string_view content) const;

 private:
  explicit ScratchFolder(const char* pattern);

  std::filesystem::path path_;
};

/// A file's bytes. Throws if it is missing.
std::string contents_of(const std::filesystem::path& file);

}  // namespace lcdcheck
