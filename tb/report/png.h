#pragma once

#include <iosfwd>

#include "tb/report/report.h"

namespace lcdcheck {

/// screen.png, which read_image reads back.
void write_png(const Report& report, std::ostream& out);

}  // namespace lcdcheck
