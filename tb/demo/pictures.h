#pragma once

#include "models/profiles/profile.h"
#include "tb/demo/scene.h"

namespace lcdcheck {

/// What the demo shows on a module. It sets every byte that the glass displays.
Scene picture_for(const Profile& profile);

}  // namespace lcdcheck
