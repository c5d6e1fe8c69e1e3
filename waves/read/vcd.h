#pragma once

#include "waves/read/text_input.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// Whether text that begins with `start` is a Value Change Dump (IEEE 1364, section 18).
bool is_vcd(std::string_view start);

/// Reads the header now, and the values when played. Throws Error.
std::unique_ptr<Waveform> read_vcd(TextInput input, const ReadOptions& options);

}  // namespace lcdcheck
