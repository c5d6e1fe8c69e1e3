#pragma once

#include <string>
#include <vector>

#include "lcdcheck/result.h"

namespace lcdcheck {

/// The glass in a frame: as text where that tells all, otherwise as braille dots.
std::vector<std::string> draw_screen(const Result& result);

/// The rows that `expected` gives, each beside the screen's, with the differences marked.
std::vector<std::string> draw_text_difference(const Screen& screen,
                                              const std::vector<std::string>& expected);

/// The dots in which the screen differs from `expected`, in a frame.
std::vector<std::string> draw_dot_difference(const Screen& screen,
                                             const std::vector<std::string>& expected);

}  // namespace lcdcheck
