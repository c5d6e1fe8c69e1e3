#pragma once

#include "tb/options/check.h"
#include "tb/options/options.h"

namespace lcdcheck {

/// Does what the options ask. Throws Error.
ExitStatus execute(const Options& options);

}  // namespace lcdcheck
