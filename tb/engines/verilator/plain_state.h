#pragma once

#include "tb/design/circuit/syntax_tree.h"

namespace lcdcheck {

/// Whether the design's future follows from its inputs and the bytes of its variables alone. It
/// does not with the time, a random number, a file, $c or anything on the heap. DPI imports and
/// delays are not looked for.
bool has_plain_state(const SyntaxTree& tree);

}  // namespace lcdcheck
