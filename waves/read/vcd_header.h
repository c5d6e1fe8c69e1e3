#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>

#include "waves/read/text_input.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// What a VCD says before its values.
struct VcdHeader {
  Declarations declarations{};
  std::unordered_map<std::string, std::size_t> nets{};  ///< By identifier code.
  std::int64_t femtoseconds_per_tick = 1000;
};

/// Follows the word that shows it.
inline constexpr const char* kExtendedVcdAdvice =
    " may be from an extended VCD, which is not read; use $dumpvars in place of $dumpports";

/// Reads up to the first value. Throws Error.
VcdHeader read_vcd_header(TextInput& input, const ReadOptions& options);

/// Passes over the rest of a section, and its `$end`. False if the file ends first.
bool skip_vcd_section(TextInput& input);

}  // namespace lcdcheck
