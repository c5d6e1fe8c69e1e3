// Comes between verilated.h and Verilator's code for the design, so that lcdcheck has a say in
// which file $readmem opens.
#pragma once

#include <string>

/// Defined in loop.h.
std::string lcdcheck_memory_file(const std::string& name);

template <class... Rest>
static void lcdcheck_readmem(bool hex, int bits, QData depth, int lsb, const std::string& name,
                             Rest... rest) {
  VL_READMEM_N(hex, bits, depth, lsb, lcdcheck_memory_file(name), rest...);
}

#define VL_READMEM_N lcdcheck_readmem
