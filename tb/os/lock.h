#pragma once

#include <filesystem>

namespace lcdcheck {

/// Keeps other runs away from a file or a folder. The system lets go of it if the run is killed.
class Lock {
 public:
  /// Does not take it yet. Makes `path` a file unless it is a folder. Throws filesystem_error.
  explicit Lock(const std::filesystem::path& path);
  ~Lock();
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;

  /// False while another has it. Always true on a file system with no locks.
  bool try_to_take() const;

  /// Sets the file's time to the present.
  void touch() const;

 private:
  int descriptor_;
};

}  // namespace lcdcheck
