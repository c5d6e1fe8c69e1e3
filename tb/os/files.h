#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdcheck {

/// Both throw Error, naming the file and the system's reason.
std::string read_whole(const std::filesystem::path& file);
void write_whole(const std::filesystem::path& file, std::string_view content);

/// A new folder or file in the system's temporary folder, which goes when this object does.
class Temporary {
 public:
  enum class Kind { kFolder, kFile };

  /// Throws Error.
  explicit Temporary(Kind kind);
  ~Temporary();
  Temporary(const Temporary&) = delete;
  Temporary& operator=(const Temporary&) = delete;

  const std::filesystem::path& path() const { return path_; }

  /// Leaves the removal to the caller.
  std::filesystem::path release();

 private:
  std::filesystem::path path_;
};

/// $TMPDIR, or /tmp.
std::filesystem::path temporary_root();

}  // namespace lcdcheck
