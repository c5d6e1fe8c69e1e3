#pragma once

#include <iosfwd>

#include "tb/report/report.h"

namespace lcdcheck {

/// junit.xml: a test case for each rule, and one for the run's having reached its end.
void write_junit(const Report& report, std::ostream& out);

}  // namespace lcdcheck
