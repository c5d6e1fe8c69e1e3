#pragma once

#include "tb/host/program.h"

namespace lcdcheck {

/// Runs the scripts one after another. Throws Error for one that cannot be read.
std::unique_ptr<Program> script_in(const std::vector<std::filesystem::path>& files,
                                   const HostOutput& output);

}  // namespace lcdcheck
