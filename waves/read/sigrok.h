#pragma once

#include "waves/read/input_file.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// Whether a file that begins with `start` is a ZIP archive, as a sigrok session is.
bool is_zip(std::string_view start);

/// Reads a sigrok session (.sr) of version 1 or 2. Throws Error.
std::unique_ptr<Waveform> read_sigrok(Descriptor file, std::string name,
                                      const ReadOptions& options);

}  // namespace lcdcheck
