#pragma once

#include <filesystem>
#include <vector>

#include "tb/os/cache.h"
#include "tb/project/arguments.h"

namespace lcdcheck {

/// Compiles a driver for this machine, with the macros, folders and flags of `sources`, unless the
/// cache has it. Gives the program. Throws Error.
std::filesystem::path build_driver(const std::vector<std::filesystem::path>& files,
                                   const PlainSources& sources, const Cache& cache);

}  // namespace lcdcheck
