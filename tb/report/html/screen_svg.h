#pragma once

#include <string>
#include <vector>

#include "lcdcheck/result.h"

namespace lcdcheck {

/// The glass as an SVG element, which takes its colours from report.css. If there are `expected`
/// dots, those that are missing and those that are extra stand out.
std::string draw_glass(const Result& result, const std::vector<std::string>& expected = {});

}  // namespace lcdcheck
