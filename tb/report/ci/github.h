#pragma once

#include <iosfwd>

#include "tb/report/report.h"

namespace lcdcheck {

/// Prints GitHub Actions workflow commands: an annotation for each broken rule, for each unused
/// waiver, and for a run that was cut short.
void print_github_annotations(const Report& report, std::ostream& out);

}  // namespace lcdcheck
