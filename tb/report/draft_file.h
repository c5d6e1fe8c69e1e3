#pragma once

#include <filesystem>
#include <fstream>

namespace lcdcheck {

/// A file that is written under a hidden name, and gets its own only once it is whole.
/// Every member but the destructor throws Error if the system refuses.
class DraftFile {
 public:
  explicit DraftFile(std::filesystem::path target);
  /// Removes the draft, unless it was published.
  ~DraftFile();
  DraftFile(const DraftFile&) = delete;
  DraftFile& operator=(const DraftFile&) = delete;

  std::ostream& stream() { return stream_; }

  /// Where the draft is meanwhile.
  const std::filesystem::path& path() const { return path_; }

  /// Ends the writing, and makes sure that all of it reached the file.
  void close();

  /// Gives the closed draft its name.
  void publish();

  /// Whether `file` is a draft of `target`, such as a killed run leaves behind.
  static bool is_draft_of(const std::filesystem::path& target, const std::filesystem::path& file);

 private:
  /// Remembers why a write failed, which a stream does not.
  struct Buffer : std::filebuf {
    int error = 0;
    int_type overflow(int_type c) override;
    std::streamsize xsputn(const char* bytes, std::streamsize count) override;
  };

  [[noreturn]] void fail(int error) const;

  std::filesystem::path target_;
  std::filesystem::path path_;
  Buffer buffer_;
  std::ostream stream_{&buffer_};
};

}  // namespace lcdcheck
