#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "tb/options/options.h"

namespace lcdcheck {

/// Reads the arguments after the program's name, and the config file that they name.
/// Returns nothing when it has printed the help or the version to `out`. Throws Error.
std::optional<Options> parse_command_line(std::vector<std::string> arguments, std::ostream& out);

/// Reads the OPTIONS of a module in the user's own simulation. They are split into words as by a
/// shell, but nothing in them is expanded. Throws Error.
Options parse_plugin_options(const std::string& text);

}  // namespace lcdcheck
