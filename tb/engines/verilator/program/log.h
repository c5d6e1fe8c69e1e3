#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lcdcheck/error.h"

namespace lcdcheck {

inline constexpr std::string_view kTristateAdvice =
    "Verilator cannot keep a Z in a variable: make the bus a wire, keep the data and an enable in "
    "registers, and write \"assign db = enable ? data : 'bz;\"";

/// What follows each `label` in `text`, up to `end`.
std::vector<std::string> each_after(const std::string& text, std::string_view label, char end);

/// The messages in Verilator's `output` that begin with `kind`, "%Error" or "%Warning", each with
/// the lines under it.
std::vector<std::string> messages_in(const std::string& output, std::string_view kind);

/// Says that the design does not build, in Verilator's words and with the cure where one is known.
Error build_failure(const std::string& output);

/// Whether the failed attempt that printed `output` read more of the sources than the `other`.
bool got_further(const std::string& output, const std::string& other);

}  // namespace lcdcheck
