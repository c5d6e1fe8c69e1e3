#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace lcdcheck {

/// What a design is built from. Strings are as the user typed them.
struct Sources {
  std::vector<std::filesystem::path> files{};
  std::string top{};
  std::vector<std::string> parameters{};  ///< "NAME=VALUE"
  std::vector<std::string> defines{};     ///< "NAME" or "NAME=VALUE"
  std::vector<std::filesystem::path> include_folders{};
  std::vector<std::filesystem::path> file_lists{};
  std::vector<std::string> verilator_arguments{};
  std::vector<std::string> plusargs{};  ///< "+NAME=VALUE"
};

/// Throws Error for what a simulator would refuse without saying why, or would misread.
void check_sources(const Sources& sources);

}  // namespace lcdcheck
