#pragma once

#include <filesystem>
#include <vector>

#include "lcdcheck/settings.h"
#include "tb/options/option_table.h"

namespace lcdcheck {

/// What a --config file says.
struct Config {
  std::vector<Assignment> assignments{};
  std::vector<Waiver> waivers{};
};

/// Throws Error, with the line, for a key that `command` does not take or a value of a wrong type.
Config read_config(const std::filesystem::path& file, Command command);

}  // namespace lcdcheck
