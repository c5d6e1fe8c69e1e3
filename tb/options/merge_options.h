#pragma once

#include <vector>

#include "tb/options/config_file.h"
#include "tb/options/option_table.h"

namespace lcdcheck {

/// The options of a config file and a command line together, in which the command line wins.
/// Throws Error for a bad value, and for options that are missing or make no sense together.
Options merge_options(Command command, const Config& config, const std::vector<Assignment>& given);

}  // namespace lcdcheck
