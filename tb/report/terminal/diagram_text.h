#pragma once

#include <string>
#include <vector>

#include "tb/report/diagnosis/diagram.h"

namespace lcdcheck {

/// The diagram in characters: a line for each lane, then one for each dimension.
std::vector<std::string> draw_as_text(const Diagram& diagram);

}  // namespace lcdcheck
