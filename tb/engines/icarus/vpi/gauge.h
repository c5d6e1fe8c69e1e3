#pragma once

#include "tb/engines/icarus/vpi/messages.h"

namespace lcdcheck::icarus {

/// Tells the rig how far the simulation has come.
std::int64_t answer_to(Question question);

}  // namespace lcdcheck::icarus
