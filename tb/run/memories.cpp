#include "tb/run/memories.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/circuit/file_reads.h"
#include "tb/design/text/literals.h"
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
  throw Error(fmt::format(
      "--load: the design has no memory {}; {}", in_quotes(name),
      all.empty() ? "it has no array of words with one dimension" : suggest(name, all)));
}

std::int64_t size_of(const Array& array) { return std::int64_t{array.last} - array.first + 1; }

const Variable* variable_of(const Array& array, const Circuit& circuit) {
  return circuit.top().variable_at(array.path.substr(array.path.find('.') + 1));
}

/// Null unless --load fills it.
const Array* loaded_array(const Variable* memory, const Circuit& circuit, const Harness& harness) {
  for (const Harness::Load& load : harness.loads) {
    if (variable_of(load.array, circuit) == memory) return &load.array;
  }
  return nullptr;
}

/// An image with no words. With an address in it, no simulator warns of that.
std::string empty_image_for(const FileRead& read, const Array& array) {
  const std::vector<SyntaxNode>& arguments = read.node->children;
  const std::optional<Literal> start =
      arguments.size() > 2 ? literal_of(arguments[2].name) : std::nullopt;
  return fmt::format("@{:x}\n", start ? start->value().value_or(array.first) : array.first);
}

}  // namespace

Words add_loads(const std::vector<LoadOption>& loads, Harness& harness, MemoryFiles& files) {
  Words notes;
  for (const auto& [memory, file] : loads) {
    const Array& array = array_called(memory, harness.design);
    const auto has_it = [&](const Harness::Load& load) { return load.array.path == array.path; };
    if (std::any_of(harness.loads.begin(), harness.loads.end(), has_it)) {
      throw Error(
          fmt::format("--load: {} is given two images; join them into one", in_quotes(array.path)));
    }
    if (array.first < 0)
      throw Error(
          fmt::format("--load: {} has negative indices; begin it at 0", in_quotes(array.path)));
    const Firmware firmware =
        read_firmware(file, {array.path, array.first, size_of(array), array.width});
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
      return other.file != read.file || loaded_array(other.memory, circuit, harness) != nullptr;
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
      files.supply(read.file, empty_image_for(read, *loaded_array(read.memory, circuit, harness)),
                   read.file);
      notes.push_back(fmt::format("{}: '{}' cannot be read, so only --load filled {}", place,
                                  printable(read.file), in_quotes(read.memory->name())));
    }
  }
  return notes;
}

std::string hint_on_loading(const Circuit& circuit, const Harness& harness) {
  constexpr int kWordsOfASmallProgram = 32;
  const auto fills = [](const Block* block) { return block->kind == Block::Kind::kInitial; };
  const Array* largest = nullptr;
  for (const Array& array : harness.design.arrays) {
    const Variable* variable = variable_of(array, circuit);
    if (variable == nullptr ||
        std::any_of(variable->writers.begin(), variable->writers.end(), fills))
      continue;
    if (size_of(array) > (largest != nullptr ? size_of(*largest) : kWordsOfASmallProgram))
      largest = &array;
  }
  if (largest == nullptr || !harness.loads.empty()) return "";
  return fmt::format(
      "nothing fills '{0}' at the start: if it holds a program, give --load {0}=FILE",
      printable(largest->path));
}

}  // namespace lcdcheck
