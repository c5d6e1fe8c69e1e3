#pragma once

#include <filesystem>
#include <string>

namespace lcdcheck {

/// A file for $readmem (IEEE 1364-2005, 17.2.9) as every simulator reads it alike: nothing but its
/// words and addresses, each on the line that it had, and a last line feed. Throws Error, with the
/// line and the cure, for anything else than those and comments, or for more than 256 MB.
std::string plain_memory_image(const std::filesystem::path& file);

}  // namespace lcdcheck
