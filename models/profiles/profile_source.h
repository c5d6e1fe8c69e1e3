#pragma once

#include <filesystem>
#include <string>

namespace lcdcheck {

/// The text of a profile, built in or the user's.
struct ProfileSource {
  std::string name{};      ///< A file's stem.
  std::string file{};      ///< For messages, and as the base of a relative `extends`.
  std::string identity{};  ///< The same by whichever path it was reached.
  std::string text{};
};

/// Finds a built-in profile by its name, or else a file by its path from `folder`. Throws Error.
ProfileSource find_profile(const std::string& name, const std::filesystem::path& folder);

}  // namespace lcdcheck
