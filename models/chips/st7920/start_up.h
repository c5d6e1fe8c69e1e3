#pragma once

#include "models/chips/character/start_up_check.h"
#include "models/profiles/profile.h"

namespace lcdcheck::st7920 {

/// The flow charts of pages 34 and 35. `four_bit` is the mode in which the chip is found.
StartUpFlow start_up_flow(const Profile& profile, bool four_bit);

}  // namespace lcdcheck::st7920
