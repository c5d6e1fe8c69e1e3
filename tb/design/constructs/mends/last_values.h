#pragma once

#include "tb/design/constructs/survey.h"

namespace lcdcheck {

/// The edit that gives a variable only the last of the values that one run of a block assigns to it
/// with `<=`, so that the others cannot wake anything. Returns a site for each of `writes`.
Sites keep_last_values(const Survey& survey,
                       const std::vector<std::pair<const Block*, const Write*>>& writes,
                       Edits& edits);

}  // namespace lcdcheck
