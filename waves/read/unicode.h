#pragma once

#include "waves/read/byte_source.h"

namespace lcdcheck {

/// `text` without a byte-order mark, and converted if it is in UTF-16 or UTF-32, as spreadsheets
/// and PowerShell write it. Other text passes unchanged.
std::unique_ptr<PeekableSource> as_utf8(std::unique_ptr<PeekableSource> text,
                                        const std::string& name);

}  // namespace lcdcheck
