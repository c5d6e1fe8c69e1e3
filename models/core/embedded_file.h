#pragma once

#include <string_view>
#include <vector>

namespace lcdcheck {

/// A text file that the build put into the program, with `lcdcheck_embed` in CMake.
struct EmbeddedFile {
  std::string_view name;  ///< Without its folder.
  std::string_view text;
};

inline std::string_view embedded_text(const std::vector<EmbeddedFile>& files,
                                      std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.text;
  }
  return {};
}

}  // namespace lcdcheck
