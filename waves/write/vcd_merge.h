#pragma once

#include <filesystem>
#include <iosfwd>
#include <string>
#include <vector>

namespace lcdcheck {

/// Writes one VCD: what VcdWriter wrote to `bus`, and Verilator's dump `design`, which is in
/// picoseconds too, under the scope kDesignScope. Its signals are unknown outside the time that it
/// covers. Throws Error if either cannot be read.
void merge_design(const std::filesystem::path& bus, const std::filesystem::path& design,
                  std::ostream& out);

/// The variables of `design`, as they are named after the merge: "design.top.count[3:0]". A net
/// with several names is there once, by its first.
std::vector<std::string> design_signals_in(const std::filesystem::path& design);

}  // namespace lcdcheck
