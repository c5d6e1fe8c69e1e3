#pragma once

#include <filesystem>
#include <string>

#include "tb/engines/verilator/translator.h"
#include "tb/os/cache.h"

namespace lcdcheck {

/// The shared object for a design and its wrapper's `glue`, compiled by $CXX or c++ unless the
/// cache has it. Throws Error.
///
/// The key is the C++ itself, with the tools' versions and options. So it covers every source,
/// include file, define and parameter that mattered, and a change of comments costs no compile.
std::filesystem::path compile(const Verilated& design, const std::string& glue, const Cache& cache);

}  // namespace lcdcheck
