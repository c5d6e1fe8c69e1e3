#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tb/design/constructs/pass.h"

namespace lcdcheck {

/// What follows each `label` in `text`, up to `end`.
std::vector<std::string> each_after(const std::string& text, std::string_view label, char end);

/// The messages in Verilator's `output` that begin with `kind`, "%Error" or "%Warning", each with
/// the lines under it.
std::vector<std::string> messages_in(const std::string& output, std::string_view kind);

/// Says that the design does not build, in Verilator's words and with the cure where one is known.
WrongEngine build_failure(const std::string& output);

/// "lcd.v:12", of the first message that begins with `kind`. Empty if there is none.
std::string place_of_error(const std::string& output, std::string_view kind);

}  // namespace lcdcheck
