#pragma once

#include "waves/read/input_file.h"

namespace lcdcheck {

/// Whether a file that begins with `start` is in GTKWave's FST format.
bool is_fst(std::string_view start);

/// The VCD that GTKWave's fst2vcd makes of `file`. Reading it throws Error if that fails.
std::unique_ptr<ByteSource> convert_fst(const Descriptor& file, std::string name,
                                        std::function<void(double)> progress);

}  // namespace lcdcheck
