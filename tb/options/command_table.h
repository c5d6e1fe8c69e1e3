#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tb/options/options.h"

namespace lcdcheck {

struct CommandRow {
  Command command;
  std::string_view arguments;
  std::string_view summary;
  std::string_view example;
  std::string_view remark{};
};

/// Those of the program, in the order of its help.
const std::vector<CommandRow>& command_table();

std::string_view name_of(Command command);

/// As a message names it: "`lcdcheck run`".
std::string cited(Command command);

std::optional<Command> command_called(std::string_view name);

}  // namespace lcdcheck
