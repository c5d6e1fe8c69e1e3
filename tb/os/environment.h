#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

namespace lcdcheck {

/// The value of an environment variable. Empty if it is not set.
std::string environment(const char* name);

/// The programs of that name, with links resolved.
std::vector<std::filesystem::path> all_on_path(const std::string& program);

/// Empty if there is none.
std::filesystem::path first_on_path(const char* program);

/// How many processors this process may run on.
std::size_t usable_cores();

}  // namespace lcdcheck
