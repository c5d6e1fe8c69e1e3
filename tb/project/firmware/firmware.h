#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace lcdcheck {

/// An array of words that an image is to fill.
struct MemoryShape {
  std::string name;
  std::int64_t first;  ///< The lowest index.
  std::int64_t words;
  int width;
};

struct Firmware {
  std::string words{};  ///< As plain_memory_image() gives them.
  std::vector<std::string> notes{};
};

/// Reads $readmemh text, Intel hex, ELF or raw bytes, whichever `file` holds. Bytes fill words from
/// their lowest bits, and from the image's lowest address. Throws Error, with the place and the
/// cure, for an image that is damaged or empty, that does not fit, or that has more than 256 MB.
Firmware read_firmware(const std::filesystem::path& file, const MemoryShape& memory);

}  // namespace lcdcheck
