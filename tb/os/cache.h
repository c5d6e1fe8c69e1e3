#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace lcdcheck {

/// 24 hex digits that stand for `text`.
std::string digest_of(std::string_view text);

/// Files that are slow to make, kept from run to run. Any number of runs may share one.
///
/// Each entry is a folder that is named for all that went into it, so none is ever stale. It is
/// made under a lock, and sealed with its files' checksums when it is whole.
class Cache {
 public:
  using Maker = std::function<void(const std::filesystem::path& folder)>;
  static constexpr std::uintmax_t kUsualBytes = std::uintmax_t{512} << 20;

  /// $LCDCHECK_CACHE, $XDG_CACHE_HOME/lcdcheck, ~/.cache/lcdcheck, or a private folder in the
  /// temporary one. Only the first is an Error if it cannot be written.
  static Cache of_user();

  /// `shown_as` is the folder as messages name it. Past `most_bytes`, the entries that have gone
  /// unused for longest are removed.
  Cache(const std::filesystem::path& folder, std::string shown_as,
        std::uintmax_t most_bytes = kUsualBytes);

  /// The entry's folder, which `make` fills first if it is missing or damaged. Throws Error.
  std::filesystem::path get(const std::string& name, const Maker& make) const;

  /// Keeps a log, and tells where in the words of shown_as(). The entry is named for its text, so a
  /// note on it is the same in every run.
  std::string keep(const std::string& name, std::string_view text) const;

  const std::filesystem::path& folder() const { return folder_; }
  /// In words that a shell expands and that are the same for every user: "~/.cache/lcdcheck".
  const std::string& shown_as() const { return shown_as_; }

 private:
  void prune() const;

  std::filesystem::path folder_;
  std::string shown_as_;
  std::uintmax_t most_bytes_;
};

}  // namespace lcdcheck
