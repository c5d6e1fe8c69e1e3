#pragma once

#include "tb/design/text/tokens.h"
#include "tb/os/process.h"

namespace lcdcheck {

/// A note for each of `plusargs` that the design cannot be asking for.
Words notes_on_plusargs(const Words& plusargs, const Tokens& design);

}  // namespace lcdcheck
