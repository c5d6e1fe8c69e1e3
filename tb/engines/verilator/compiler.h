#pragma once

#include <filesystem>
#include <string>

#include "tb/engines/verilator/translator.h"
#include "tb/os/cache.h"

namespace lcdcheck {

/// The shared object for a design and the C and C++ files among its `sources`, compiled by $CXX or
/// c++ unless the cache has it. Throws Error.
///
/// The key is the C++ itself, with the tools' versions and options. So it covers every source,
/// include file, define and parameter that mattered, and a change of comments costs no compile.
std::filesystem::path compile(const Verilated& design, const PlainSources& sources,
                              const Cache& cache);

}  // namespace lcdcheck
