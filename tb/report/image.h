#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace lcdcheck {

/// Reads a PNG or PBM picture of a glass of `width` by `height` dots, as Screen::dots.
///
/// Dark is lit. The picture may be enlarged by a whole number. Throws Error.
std::vector<std::string> read_image(const std::filesystem::path& file, int width, int height);

}  // namespace lcdcheck
