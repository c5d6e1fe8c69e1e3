#pragma once

#include "tb/engines/engine.h"
#include "tb/options/options.h"

namespace lcdcheck {

/// Reads each image of --load, and has `harness` fill its array. Gives notes. Throws Error.
Words add_loads(const std::vector<LoadOption>& loads, Harness& harness, MemoryFiles& files);

/// Throws Error now for a $readmem that would fail, unless a load takes its place. Gives notes.
Words check_file_reads(const Circuit& circuit, const SourceText& text, const Harness& harness,
                       MemoryFiles& files);

/// For a run with no activity. Empty unless a memory may be lacking its program.
std::string hint_on_loading(const Circuit& circuit, const Harness& harness);

}  // namespace lcdcheck
