#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// The formats that give bytes with their addresses. Each reader throws Error with the place.

namespace lcdcheck {

struct ImagePart {
  std::uint64_t address;
  std::string bytes;
  std::string place;  ///< "a.hex:12", or "a.elf, section .text"
};

std::vector<ImagePart> parts_of_intel_hex(const std::filesystem::path& file, std::string_view text);

/// The sections that a loader would write, each at its load address.
std::vector<ImagePart> parts_of_elf(const std::filesystem::path& file, std::string_view bytes);

bool is_elf(std::string_view bytes);
/// Of one that is.
bool is_big_endian_elf(std::string_view bytes);

}  // namespace lcdcheck
