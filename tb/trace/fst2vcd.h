#pragma once

#include <memory>
#include <string>

#include "waves/read/byte_source.h"

namespace lcdcheck {

/// GTKWave's converter, as a ReadOptions::fst_to_vcd. It and what it returns throw Error.
std::unique_ptr<ByteSource> fst2vcd(int descriptor, const std::string& name);

}  // namespace lcdcheck
