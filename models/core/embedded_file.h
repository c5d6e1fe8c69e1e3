#pragma once

#include <string_view>

namespace lcdcheck {

/// A text file that the build put into the program, with `lcdcheck_embed` in CMake.
struct EmbeddedFile {
  std::string_view name;  ///< Without its folder.
  std::string_view text;
};

}  // namespace lcdcheck
