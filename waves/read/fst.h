#pragma once

#include "lcdcheck/error.h"
#include "waves/read/input_file.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// Whether a file that begins with `start` is in GTKWave's FST format.
bool is_fst(std::string_view start);

/// The VCD that ReadOptions::fst_to_vcd makes of `file`. Throws Error.
std::unique_ptr<ByteSource> convert_fst(const Descriptor& file, const std::string& name,
                                        const ReadOptions& options);

/// `sign` is what shows the damage.
Error damaged_fst(const std::string& name, std::string_view sign);

}  // namespace lcdcheck
