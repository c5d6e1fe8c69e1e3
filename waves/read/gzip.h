#pragma once

#include "waves/read/byte_source.h"

namespace lcdcheck {

/// Whether a file that begins with `start` is gzipped.
bool is_gzip(std::string_view start);

/// What `packed` unpacks to. A stream that stops short was cut; a damaged one is an Error.
std::unique_ptr<ByteSource> unpack_gzip(std::unique_ptr<ByteSource> packed, std::string name);

}  // namespace lcdcheck
