#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "models/core/signal.h"

namespace lcdcheck {

/// A port, or a run of its bits.
struct InputBits {
  std::size_t port = 0;  ///< An index into the top module's ports.
  int offset = 0;        ///< Of the least significant of them, from the port's own.
  int width = 1;
  std::string name{};  ///< As the user wrote it: "KEY[0]".

  bool overlaps(const InputBits& other) const {
    return port == other.port && offset < other.offset + other.width &&
           other.offset < offset + width;
  }
};

/// Reads "clk", "KEY[0]" or "SW[7:4]". Throws Error if `top` has no such input or bits.
InputBits find_input(const TopModule& top, const std::string& name);
/// The same for an output.
InputBits find_output(const TopModule& top, const std::string& name);

/// Reads 42, 0x2A, 0b101010 or 8'h2A. Throws Error.
std::uint64_t parse_number(const std::string& text);

/// Throws Error unless `value` fits.
void require_fit(std::uint64_t value, const InputBits& bits);

}  // namespace lcdcheck
