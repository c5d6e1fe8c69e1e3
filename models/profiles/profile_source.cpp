#include "models/profiles/profile_source.h"

#include <fmt/core.h>

#include <fstream>
#include <system_error>

#include "lcdcheck/error.h"
#include "models/core/embedded_file.h"
#include "models/core/text.h"
#include "models/profiles/profile.h"

namespace lcdcheck {

const std::vector<EmbeddedFile>& built_in_profile_files();

namespace {

namespace fs = std::filesystem;

// The longest built-in profile is a tenth of this.
constexpr std::size_t kLargestFile = 32 * 1024;

std::string stem_of(const fs::path& file) { return file.stem().string(); }

std::string read_small_file(const fs::path& path) {
  const auto refusal = [&](const std::string& why) {
    return Error(fmt::format("cannot read the profile {}: {}", in_quotes(path.string()), why));
  };
  std::error_code failure;
  const fs::file_status status = fs::status(path, failure);
  if (failure) throw refusal(lower_case(failure.message()));
  if (fs::is_directory(status)) throw refusal("it is a folder; name a TOML file");
  if (!fs::is_regular_file(status)) throw refusal("it is a device or a pipe; name a TOML file");

  std::ifstream stream(path, std::ios::binary);
  std::string text(kLargestFile + 1, '\0');
  stream.read(text.data(), static_cast<std::streamsize>(text.size()));
  if (stream) throw refusal(fmt::format("a profile has at most {} KB", kLargestFile / 1024));
  if (!stream.eof()) throw refusal("it cannot be opened; check its permissions");
  text.resize(stream.gcount());
  return text;
}

}  // namespace

std::vector<std::string> built_in_profiles() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : built_in_profile_files()) names.push_back(stem_of(file.name));
  return names;
}

ProfileSource find_profile(const std::string& name, const fs::path& folder) {
  for (const EmbeddedFile& file : built_in_profile_files()) {
    const std::string stem = stem_of(file.name);
    if (stem == lower_case(name)) return {stem, stem, stem, std::string(file.text)};
  }
  const fs::path path = folder / name;
  std::error_code ignored;
  const bool is_a_path = name.find('/') != std::string::npos ||
                         lower_case(path.extension().string()) == ".toml" ||
                         fs::is_regular_file(path, ignored);
  if (!is_a_path) {
    throw Error(fmt::format("there is no profile {}; {}, or a .toml file of your own",
                            in_quotes(name), suggest(name, built_in_profiles())));
  }
  return {printable(stem_of(path)), path.string(), fs::canonical(path, ignored).string(),
          read_small_file(path)};
}

}  // namespace lcdcheck
