#pragma once

#include <string_view>

#include "tb/design/constructs/survey.h"

namespace lcdcheck {

/// What is put before a statement that is never to run. Unlike a removal, this leaves the
/// statement to Verilator's lint, and cannot capture an `else`.
inline constexpr std::string_view kNever = "if (1'b1) /*pruned*/; else";

/// Turns off the assignments of clocked blocks that have no bearing on `ends`, or on anything else
/// that can be seen of a run. Verilator then drops them, with all that only they read.
void prune(const Survey& survey, const Variables& ends, Edits& edits);

}  // namespace lcdcheck
