#pragma once

#include <string>
#include <string_view>

#include "tb/design/constructs/survey.h"

namespace lcdcheck {

/// What is put before a statement that is never to run. Unlike a removal, this leaves the
/// statement to Verilator's lint, and cannot capture an `else`.
inline constexpr std::string_view kNever = R"(if (|"pruned"); else)";

/// Turns off the assignments of clocked blocks that have no bearing on `ends`, or on anything else
/// that can be seen of a run. Verilator then drops them, with all that only they read.
void prune(const Survey& survey, const Variables& ends, Edits& edits);

/// A message of Verilator's, with the source line, the column and the caret that the user expects.
std::string as_if_unpruned(std::string message);

}  // namespace lcdcheck
