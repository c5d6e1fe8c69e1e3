#pragma once

#include <string>

// The sections of lcdcheck.1.in that come from the tables, in roff.

namespace lcdcheck {

std::string man_synopsis();
std::string man_commands();
std::string man_options();

}  // namespace lcdcheck
