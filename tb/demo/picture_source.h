#pragma once

#include <string>

#include "tb/demo/board.h"
#include "tb/demo/scene.h"

namespace lcdcheck {

/// As C would write it, in braces.
std::string initializer_of(const lcd_master_module& module);

/// The C that defines what firmware/demo.h declares. Throws Error.
std::string picture_source(const Board& board, const Scene& scene);

}  // namespace lcdcheck
