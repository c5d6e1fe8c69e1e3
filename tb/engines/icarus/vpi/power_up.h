#pragma once

#include "tb/engines/icarus/vpi/messages.h"

namespace lcdcheck::icarus {

/// $lcdcheck_power_up gives the variables that have no initial value one, without an edge.
void define_power_up();

/// Chooses that value. Must be called as the module is loaded.
void power_up(const Greeting& greeting);

}  // namespace lcdcheck::icarus
