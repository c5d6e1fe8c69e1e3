#pragma once

#include <filesystem>
#include <string_view>

namespace lcdcheck {

/// A file that is installed with the program. It is found from where the program is, so a build
/// folder and a tree that has been moved both serve. Throws Error if it is missing.
std::filesystem::path own_file(std::string_view name);

}  // namespace lcdcheck
