#pragma once

#include "models/chips/character/start_up_check.h"
#include "models/profiles/profile.h"

namespace lcdcheck::hd44780 {

/// Hitachi's figures 23 and 24. A profile without their waits gets the KS0066U's flow, which
/// has a single function set. `four_bit` is the mode in which the chip is found.
StartUpFlow start_up_flow(const Profile& profile, bool four_bit);

}  // namespace lcdcheck::hd44780
