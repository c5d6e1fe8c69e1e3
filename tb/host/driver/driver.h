#pragma once

#include "tb/host/program.h"

namespace lcdcheck {

/// Runs what build_driver() has made, in step with the design: one of the two is always at rest.
std::unique_ptr<Program> driver_in(const std::filesystem::path& program, const HostOutput& output);

}  // namespace lcdcheck
