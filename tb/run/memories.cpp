#include "tb/run/memories.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/circuit/file_reads.h"
#include "tb/project/firmware/firmware.h"

namespace lcdcheck {
namespace {

const Array& array_called(const std::string& name, const Design& design) {
  std::vector<const Array*> matches;
  Words all;
  Words matching;
  for (const Array& array : design.arrays) {
    if (array.path == name) return array;
    all.push_back(array.path);
    if (!contains("." + array.path + " ", "." + name + " ")) continue;
    matches.push_back(&array);
    matching.push_back(in_quotes(array.path));
  }
  if (matches.size() == 1) return *matches.front();
  if (!matches.empty()) {
    throw Error(fmt::format("--load: {} may be {}; give more of its path", in_quotes(name),
                            listed(matching)));
  }
  throw Error(fmt::format("--load: the design has no memory {}; {}", in_quotes(name),
                          all.empty() ? "it has no array of words at all" : suggest(name, all)));
}

bool is_loaded(const Variable* memory, const Circuit& circuit, const Harness& harness) {
  return std::any_of(harness.loads.begin(), harness.loads.end(), [&](const Harness::Load& load) {
    return circuit.top().variable_at(load.array.path.substr(harness.design.top.name.size() + 1)) ==
           memory;
  });
}

}  // namespace

Words add_loads(const std::vector<LoadOption>& loads, Harness& harness, MemoryFiles& files) {
  Words notes;
  for (const auto& [memory, file] : loads) {
    const Array& array = array_called(memory, harness.design);
    const auto [first, last] = std::minmax(array.indices.left, array.indices.right);
    const auto has_it = [&](const Harness::Load& load) { return load.array.path == array.path; };
    if (std::any_of(harness.loads.begin(), harness.loads.end(), has_it)) {
      throw Error(
          fmt::format("--load: {} is given two images; join them into one", in_quotes(array.path)));
    }
    if (first < 0)
      throw Error(
          fmt::format("--load: {} has negative indices; begin it at 0", in_quotes(array.path)));
    const Firmware firmware =
        read_firmware(file, {array.path, first, std::int64_t{last} - first + 1, array.width});
    harness.loads.push_back({array, fmt::format("--load {}", harness.loads.size())});
    files.supply(harness.loads.back().file, firmware.words, file);
    notes = notes + firmware.notes;
  }
  return notes;
}

Words check_file_reads(const Circuit& circuit, const SourceText& text, const Harness& harness,
                       MemoryFiles& files) {
  const std::vector<FileRead> reads = file_reads_of(circuit);
  Words notes;
  std::set<std::string> seen;
  for (const FileRead& read : reads) {
    const bool replaced = std::all_of(reads.begin(), reads.end(), [&](const FileRead& other) {
      return other.file != read.file || is_loaded(other.memory, circuit, harness);
    });
    if ((!replaced && !read.certain) || !seen.insert(read.file).second) continue;
    try {
      files.require(read.file);
    } catch (const Error& error) {
      const std::string place =
          printable(text.place_of(text.token_at(read.node->line, read.node->column)));
      if (!replaced) {
        throw Error(fmt::format("{}\nnote: {} reads it; --load {}=FILE would take its place",
                                error.what(), place, printable(read.memory->name())));
      }
      files.supply(read.file, "\n", read.file);
      notes.push_back(fmt::format("{}: '{}' cannot be read, so only --load filled {}", place,
                                  printable(read.file), in_quotes(read.memory->name())));
    }
  }
  return notes;
}

}  // namespace lcdcheck
