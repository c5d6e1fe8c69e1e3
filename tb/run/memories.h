#pragma once

#include "tb/engines/engine.h"
#include "tb/options/options.h"

namespace lcdcheck {

/// Reads each image of --load, and has `harness` fill its array. Gives notes. Throws Error.
Words add_loads(const std::vector<LoadOption>& loads, Harness& harness, MemoryFiles& files);

/// Throws Error now for a $readmem that would fail, and for what would keep an image from being
/// run. A $readmem that a load takes the place of is given no words, if it would fail or come
/// later. Then has `harness` fill each array that has Quartus's ram_init_file. Gives notes.
Words check_memories(const SourceText& text, Parser& parser, Harness& harness, MemoryFiles& files);

/// For a run with no activity. Empty unless a memory may be lacking its program.
std::string hint_on_loading(const SourceText& text, Parser& parser, const Harness& harness);

}  // namespace lcdcheck
