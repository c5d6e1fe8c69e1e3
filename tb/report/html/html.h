#pragma once

#include <iosfwd>

#include "tb/report/report.h"

namespace lcdcheck {

/// report.html: one file that needs neither network nor script.
void write_html(const Report& report, std::ostream& out);

}  // namespace lcdcheck
