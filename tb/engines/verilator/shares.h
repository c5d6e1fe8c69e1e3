#pragma once

#include <cstddef>

#include "tb/engines/verilator/translator.h"

namespace lcdcheck {

/// The code of `design`, shared out among up to `cores` compilers. The first share has the model's
/// own class. That of a small design has all, so that one function can be inlined into another.
Words shares_of(const Verilated& design, std::size_t cores);

}  // namespace lcdcheck
