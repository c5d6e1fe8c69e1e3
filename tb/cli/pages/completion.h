#pragma once

#include <string>

// The parts of lcdcheck.bash.in and lcdcheck.zsh.in that come from the tables.

namespace lcdcheck {

/// Arms of a `case` on the command, which set `options`, and `positional` to a key of the next.
std::string bash_commands();
/// Arms of a `case` on an option, which set the `words` and the kind of `paths` that it takes.
std::string bash_values();

/// Each command with its summary, for _describe.
std::string zsh_commands();
/// Arms of a `case` on the command, each a call of _arguments.
std::string zsh_arguments();

}  // namespace lcdcheck
