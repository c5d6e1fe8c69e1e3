#pragma once

#include "models/module/setup.h"

namespace lcdcheck {

/// `setup` without the pins that its module does not have. Throws Error for a bus or a setting that
/// does not suit the chip.
CheckSetup validated(CheckSetup setup);

}  // namespace lcdcheck
