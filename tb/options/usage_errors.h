#pragma once

#include <string>
#include <vector>

#include "tb/options/options.h"

// What to tell the user of a command line that cannot be read. Each message says what to type.

namespace lcdcheck {

/// Throws Error for a command that is missing or is the wrong one for its file, and for a value
/// that has come apart. The parser would blame something else for those.
void refuse_slips(const std::vector<std::string>& words);

/// Throws Error if there is none.
Command command_named(const std::string& word);

/// For an option that `command` does not have, or an argument too many.
[[noreturn]] void refuse_extra(const std::string& argument, Command command);

/// Where to look, when there is nothing more exact to say.
std::string advice_on(Command command);

}  // namespace lcdcheck
