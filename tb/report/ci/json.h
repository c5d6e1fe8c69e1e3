#pragma once

#include <iosfwd>

#include "tb/report/report.h"

namespace lcdcheck {

/// report.json, as docs/report.schema.json describes it.
void write_json(const Report& report, std::ostream& out);

}  // namespace lcdcheck
