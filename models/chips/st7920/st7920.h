#pragma once

#include <memory>

#include "models/chips/chip.h"

namespace lcdcheck {

/// A Sitronix ST7920 behind the profile's glass. docs/st7920.md says what it does where the
/// datasheets are silent. Its screen() throws Error if there is text to draw and no GNU Unifont.
std::unique_ptr<Chip> make_st7920(const Profile& profile, const ChipStart& start);

}  // namespace lcdcheck
