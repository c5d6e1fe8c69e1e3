#pragma once

#include <array>
#include <optional>
#include <string>

#include "models/profiles/profile.h"
#include "models/profiles/rating.h"

namespace lcdcheck {

/// A profile as its files state it, before the settings are applied.
struct StatedProfile {
  Profile profile{};  ///< All but its limits.
  std::array<std::optional<Rating>, kFigureCount> ratings{};

  /// Gives `profile` the limits that hold at its oscillator.
  Profile rated() const;
};

/// Reads a built-in profile or a file, on top of those that it extends. Throws Error.
StatedProfile read_profile(const std::string& name);

/// Moves the oscillator to a corner. Throws Error if it is too far off to be one.
void move_oscillator(Profile& profile, Frequency corner);

}  // namespace lcdcheck
