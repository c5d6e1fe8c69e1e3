#pragma once

#include <string>

#include "tb/report/diagnosis/diagram.h"

namespace lcdcheck {

/// The diagram as an SVG element, which takes its colours from report.css.
std::string draw_as_svg(const Diagram& diagram);

}  // namespace lcdcheck
