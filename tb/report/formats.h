#pragma once

#include <iosfwd>

#include "tb/report/report.h"

namespace lcdcheck {

/// report.json, as docs/report.schema.json describes it.
void write_json(const Report& report, std::ostream& out);

/// junit.xml: a test case for each rule, and one for the run's having reached its end.
void write_junit(const Report& report, std::ostream& out);

/// report.html: one file that needs neither network nor script.
void write_html(const Report& report, std::ostream& out);

/// screen.png, which read_image reads back.
void write_png(const Report& report, std::ostream& out);

}  // namespace lcdcheck
