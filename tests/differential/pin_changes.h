#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace lcdcheck {

/// E, RS, R/W and DB as eleven of "01zx", by the picosecond at which they become so.
using PinChanges = std::map<std::int64_t, std::string>;

/// From lines of a time and those eleven.
PinChanges changes_printed(const std::string& output);
/// From a bus.vcd.
PinChanges changes_dumped(const std::string& file);

/// Empty if there is none.
std::string first_differing_change(const PinChanges& seen, const PinChanges& expected);

}  // namespace lcdcheck
