#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace lcdcheck {

/// The words of a list for -f or -F. It has the comments of C++ and of the shell, and Verilator's
/// quotes and escapes; a backslash that escapes nothing stays, as in a path from Windows. Throws
/// Error.
std::vector<std::string> words_in_list(const std::filesystem::path& list);

}  // namespace lcdcheck
