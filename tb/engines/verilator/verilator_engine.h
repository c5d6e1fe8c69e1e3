#pragma once

#include <memory>

#include "tb/engines/engine.h"

namespace lcdcheck {

/// Verilator translates the design, the C++ compiler makes a shared object of it, and that runs in
/// this process's SystemC kernel. So there can be only one in a process. Throws Error.
std::unique_ptr<Engine> verilator_engine(const Job& job);

/// For an engine that has no syntax tree of its own. Throws Error.
std::unique_ptr<Parser> verilator_parser(const Job& job);

}  // namespace lcdcheck
