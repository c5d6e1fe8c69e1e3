#pragma once

#include <string>

#include "tb/os/process.h"

namespace lcdcheck {

/// What to add to a command of `simulator`, so that a testbench can hold the LCD modules.
/// Throws Error.
Words flags_for(const std::string& simulator);

}  // namespace lcdcheck
