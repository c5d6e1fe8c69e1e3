#pragma once

#include <filesystem>

#include "tb/engines/engine.h"

namespace lcdcheck {

/// Runs a compiled `program` in vvp, and serves it from `rig` until it ends. Throws Error.
Stop run_vvp(const std::filesystem::path& program, const Job& job, Rig& rig);

}  // namespace lcdcheck
