#pragma once

#include <memory>

#include "tb/engines/engine.h"

namespace lcdcheck {

/// Icarus Verilog compiles the design, and vvp runs it in a process of its own, with the plug-in's
/// pins. It has four states. Throws Error.
std::unique_ptr<Engine> icarus_engine(const Job& job);

}  // namespace lcdcheck
