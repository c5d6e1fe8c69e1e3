#pragma once

#include "tb/cli/check.h"
#include "tb/cli/options.h"

namespace lcdcheck {

/// Does what the options ask. Throws Error.
ExitStatus execute(const Options& options);

}  // namespace lcdcheck
