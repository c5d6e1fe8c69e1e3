#pragma once

#include "waves/read/text_input.h"
#include "waves/read/waveform.h"

namespace lcdcheck {

/// Reads a CSV file from Saleae Logic, sigrok or DSView, also after a spreadsheet has saved it.
/// Throws Error, also for text that is no waveform at all.
std::unique_ptr<Waveform> read_csv(TextInput input, const ReadOptions& options);

}  // namespace lcdcheck
