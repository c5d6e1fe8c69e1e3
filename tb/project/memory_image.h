#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdcheck {

inline constexpr int kMegabytesOfAnImage = 256;

/// A file for $readmem (IEEE 1364-2005, 17.2.9) as every simulator reads it alike: nothing but its
/// words and addresses, each on the line that it had, and a last line feed. Throws Error, with the
/// line and the cure, for anything else than those and comments, or for more than 256 MB.
std::string plain_memory_image(const std::filesystem::path& file);
/// The same, of the `text` that has been read from it.
std::string plain_memory_image(const std::filesystem::path& file, std::string_view text);

/// Throws Error for the first word of that image with one of `digits`. `why` follows the word.
void refuse_digits(const std::filesystem::path& file, std::string_view digits,
                   std::string_view why);

}  // namespace lcdcheck
