#include "tb/run/memories.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/cells/leaves.h"
#include "tb/design/circuit/file_reads.h"
#include "tb/design/text/literals.h"
#include "tb/project/firmware/firmware.h"
#include "tb/run/init_attributes.h"

namespace lcdcheck {
namespace {

/// An instance that holds one array stands for it, since that of a vendor's memory has our name.
const Array& array_called(const std::string& name, const Design& design) {
  std::vector<const Array*> matches;
  std::vector<const Array*> within;
  Words all;
  for (const Array& array : design.arrays) {
    if (array.path == name) return array;
    all.push_back(array.path);
    if (contains("." + array.path + " ", "." + name + " ")) matches.push_back(&array);
    if (contains("." + array.path, "." + name + ".")) within.push_back(&array);
  }
  if (matches.empty()) matches = within;
  if (matches.size() == 1) return *matches.front();
  if (!matches.empty()) {
    Words matching;
    for (const Array* array : matches) matching.push_back(in_quotes(array->path));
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

bool is_constant(const SyntaxNode& node) {
  return !holds_kind(node, {"varref", "varxref", "funcref"});
}

struct FileReader {
  std::string place;
  std::string memory;  ///< As --load takes it.
};

/// A file that the design reads.
struct WantedFile {
  std::string name;
  FileReader reader;
  std::string empty_image{};  ///< What may stand for it, if --load fills all that it would.
  bool comes_late = false;    ///< It would be read over the images of --load.
};

/// An array that --load does not fill.
struct UnloadedArray {
  Array array;
  std::string name;
  std::string file;  ///< With the line, where it is declared.
  std::size_t line;
  bool filled;  ///< By the design, at the start.
};

/// What a circuit shows of its memories, before any file is looked at.
struct MemoryUse {
  std::vector<WantedFile> files{};
  std::vector<UnloadedArray> unloaded{};
  std::set<std::string> notes{};
};

Error unreadable(const Error& error, const FileReader& reader) {
  return Error{fmt::format("{}\nnote: {} reads it; --load {}=FILE would take its place",
                           error.what(), reader.place, printable(reader.memory))};
}

bool is_filled_at_the_start(const Variable& memory) {
  return std::any_of(memory.writers.begin(), memory.writers.end(),
                     [](const Block* block) { return block->kind == Block::Kind::kInitial; });
}

void add_load(const Array& array, const std::string& words, const std::string& file,
              Harness& harness, MemoryFiles& files) {
  harness.loads.push_back({array, fmt::format("--load {}", harness.loads.size())});
  files.supply(harness.loads.back().file, words, file);
}

/// Loads each array that has the attribute ram_init_file, unless --load does.
class AttributeLoader {
 public:
  AttributeLoader(const SourceText& text, Parser& parser, Harness& harness, MemoryFiles& files)
      : text_(text), parser_(parser), harness_(harness), files_(files) {}

  Words run(const std::vector<UnloadedArray>& arrays) {
    for (const UnloadedArray& array : arrays) load(array);
    return notes_;
  }

 private:
  void load(const UnloadedArray& memory) {
    const Array& array = memory.array;
    const FileReader reader{printable(fmt::format("{}:{}", memory.file, memory.line)), memory.name};
    try {
      const std::string file = file_in(value_for(memory), array);
      if (file.empty() || file == "UNUSED") return;
      if (array.first != 0) throw Error("ram_init_file needs an array that begins at 0");
      const std::string name =
          InitialContents{file, Vendor::kAltera, {"", 0, size_of(array), array.width}}.name();
      files_.require(name);
      add_load(array, read_whole(files_.path_for(name)), file, harness_, files_);
    } catch (const Error& error) {
      if (!memory.filled) throw unreadable(error, reader);
      notes_.push_back(
          fmt::format("{}: the ram_init_file cannot be read, so only the design filled {}",
                      reader.place, in_quotes(reader.memory)));
    }
  }

  std::string value_for(const UnloadedArray& memory) {
    const std::string& file = memory.file;
    const auto [known, is_new] = attributes_.try_emplace(file);
    std::error_code ignored;
    if (is_new && std::filesystem::is_regular_file(file, ignored))
      known->second = init_attributes_in(read_whole(file));
    for (const InitAttribute& attribute : known->second) {
      if (attribute.first_line <= memory.line && memory.line <= attribute.last_line &&
          attribute.words.count(memory.name) != 0)
        return attribute.value;
    }
    return "";
  }

  std::string file_in(const std::string& value, const Array& array) const {
    if (value.empty()) return "";
    if (value[0] == '"') return value.substr(1, value.size() - 2);
    const Circuit& circuit = parser_.parse(text_);
    const Variable* parameter = variable_of(array, circuit)->scope->variable_at(value);
    if (parameter == nullptr) throw Error("ram_init_file must be a string or a parameter");
    return Leaf(*parameter->scope, circuit, text_).words(value);
  }

  const SourceText& text_;
  Parser& parser_;
  Harness& harness_;
  MemoryFiles& files_;
  std::map<std::string, std::vector<InitAttribute>> attributes_;  ///< By their files.
  Words notes_;
};

class MemoryCheck {
 public:
  MemoryCheck(const Circuit& circuit, const SourceText& text, const Harness& harness)
      : circuit_(circuit), text_(text), harness_(harness) {}

  MemoryUse run() {
    for (const FileRead& read : reads_) check(read);
    for (const Harness::Load& load : harness_.loads) {
      const Variable* memory = variable_of(load.array, circuit_);
      for (const Block& block : circuit_.blocks()) {
        if (block.kind == Block::Kind::kInitial) {
          refuse_copy(memory, block);
        } else {
          note_refill(memory, block);
        }
      }
    }
    for (const Array& array : harness_.design.arrays) add_if_unloaded(array);
    return use_;
  }

 private:
  std::string place_of(const SyntaxNode& node) const {
    return printable(text_.place_of(text_.token_at(node.line, node.column)));
  }

  void add_if_unloaded(const Array& array) {
    const Variable* memory = variable_of(array, circuit_);
    if (memory == nullptr || loaded_array(memory, circuit_, harness_) != nullptr) return;
    const std::size_t at = text_.token_at(memory->node->line, memory->node->column);
    use_.unloaded.push_back({array, memory->name(), text_.file_of(at),
                             static_cast<std::size_t>(text_.line_in_file(at)),
                             is_filled_at_the_start(*memory)});
  }

  void check(const FileRead& read) {
    const Array* array = loaded_array(read.memory, circuit_, harness_);
    const bool replaced =
        !read.file.empty() && std::all_of(reads_.begin(), reads_.end(), [&](const FileRead& other) {
          return other.file != read.file ||
                 loaded_array(other.memory, circuit_, harness_) != nullptr;
        });
    const std::string empty = replaced && array != nullptr ? empty_image_for(read, *array) : "";
    if (array != nullptr && !read.at_the_start) {
      if (replaced) return use_.files.push_back({read.file, reader_of(read), empty, true});
      throw Error(
          fmt::format("{}: this $readmem would overwrite the image of --load; put it in an initial "
                      "block with no delay",
                      place_of(*read.node)));
    }
    if (read.file.empty() || (!replaced && !read.certain) || !seen_.insert(read.file).second)
      return;
    use_.files.push_back({read.file, reader_of(read), empty});
  }

  /// For a vendor's memory, the instance that the user wrote.
  FileReader reader_of(const FileRead& read) const {
    if (!InitialContents::named(read.file)) return {place_of(*read.node), read.memory->name()};
    const Scope& cell = Leaf(*read.memory->scope, circuit_, text_).cell();
    const bool wrapped = cell.parent != &circuit_.top() && !cell.parent->name.empty();
    return {printable(place_of_instance(cell, text_)),
            wrapped ? cell.parent->name + "." + cell.name : cell.name};
  }

  void refuse_copy(const Variable* memory, const Block& block) const {
    if (block.reads.count(memory) == 0 && block.reread.count(memory) == 0) return;
    for (const Write& write : block.writes) {
      if (write.variable == memory || write.variable->width != 0) continue;
      throw Error(fmt::format(
          "{}: {} is copied to {} before --load fills it; load each array that the design runs "
          "from",
          place_of(*write.node), in_quotes(memory->name()), in_quotes(write.variable->name())));
    }
  }

  /// As a reset that lists a program does.
  void note_refill(const Variable* memory, const Block& block) {
    for (const Write& write : block.writes) {
      if (write.variable != memory || !starts_with(write.node->kind, "assign") ||
          !is_constant(write.node->children[0]))
        continue;
      use_.notes.insert(fmt::format(
          "{}: the design assigns constants to {} as it runs, over any that --load has put there",
          place_of(*write.node), in_quotes(memory->name())));
      return;
    }
  }

  const Circuit& circuit_;
  const SourceText& text_;
  const Harness& harness_;
  const std::vector<FileRead> reads_ = file_reads_of(circuit_);
  std::set<std::string> seen_;
  MemoryUse use_;
};

/// Gives a note.
std::string pass_over(const WantedFile& wanted, MemoryFiles& files, const char* why) {
  const std::optional<InitialContents> contents = InitialContents::named(wanted.name);
  const std::string& file = contents ? contents->file : wanted.name;
  files.supply(wanted.name, wanted.empty_image, file);
  return fmt::format("{}: '{}' {}, so only --load filled {}", wanted.reader.place, printable(file),
                     why, in_quotes(wanted.reader.memory));
}

void require(const WantedFile& wanted, MemoryFiles& files, std::set<std::string>& notes) try {
  if (wanted.comes_late) {
    notes.insert(pass_over(wanted, files, "would be read over the image"));
  } else {
    files.require(wanted.name);
  }
} catch (const Error& error) {
  if (wanted.empty_image.empty()) throw unreadable(error, wanted.reader);
  notes.insert(pass_over(wanted, files, "cannot be read"));
}

MemoryUse memory_use_in(const SourceText& text, Parser& parser, const Harness& harness) {
  const auto find = [&](const Circuit& circuit) {
    return MemoryCheck(circuit, text, harness).run();
  };
  return parser.ask("memories", text, find, harness.design.arrays, harness.loads);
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
    add_load(array, firmware.words, file, harness, files);
    notes = notes + firmware.notes;
  }
  return notes;
}

Words check_memories(const SourceText& text, Parser& parser, Harness& harness, MemoryFiles& files) {
  MemoryUse use = memory_use_in(text, parser, harness);
  for (const WantedFile& wanted : use.files) require(wanted, files, use.notes);
  return Words(use.notes.begin(), use.notes.end()) +
         AttributeLoader(text, parser, harness, files).run(use.unloaded);
}

std::string hint_on_loading(const SourceText& text, Parser& parser, const Harness& harness) {
  constexpr int kWordsOfASmallProgram = 32;
  if (!harness.loads.empty()) return "";
  const MemoryUse use = memory_use_in(text, parser, harness);
  const Array* largest = nullptr;
  for (const UnloadedArray& each : use.unloaded) {
    const std::int64_t least = largest != nullptr ? size_of(*largest) : kWordsOfASmallProgram;
    if (!each.filled && size_of(each.array) > least) largest = &each.array;
  }
  if (largest == nullptr) return "";
  return fmt::format(
      "nothing fills '{0}' at the start: if it holds a program, give --load {0}=FILE",
      printable(largest->path));
}

}  // namespace lcdcheck
