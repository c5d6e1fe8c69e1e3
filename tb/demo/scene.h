#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tb/host/drivers/driver.h"

namespace lcdcheck {

/// Bytes that follow one another in a row of a module's RAM.
struct Stretch {
  Place place;
  Bytes bytes;
};

/// What to put in a module's RAM.
using Scene = std::vector<Stretch>;

void draw(Driver& driver, const Scene& scene);

/// Reads the scene back. If any byte differs, says how many do and which is the first.
std::optional<std::string> differences(Driver& driver, const Scene& scene);

}  // namespace lcdcheck
