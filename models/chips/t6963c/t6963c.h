#pragma once

#include <memory>

#include "models/chips/chip.h"

namespace lcdcheck {

/// A single-scan T6963C with its display RAM. C/D is high for instructions and status.
std::unique_ptr<Chip> make_t6963c(const Profile& profile, const ChipStart& start);

}  // namespace lcdcheck
