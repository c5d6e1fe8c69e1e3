#pragma once

#include <vector>

#include "tb/design/design.h"
#include "tb/design/top_module.h"

namespace lcdcheck {

/// The nets of `top` and of all its instances, up to the first million.
std::vector<Net> nets_of(const SyntaxNode& top, const Definitions& definitions);

}  // namespace lcdcheck
