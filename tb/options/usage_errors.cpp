#include "tb/options/usage_errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <optional>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/options/option_table.h"
#include "tb/pins/connection.h"
#include "tb/project/file_kinds.h"

namespace lcdcheck {
namespace {

/// An option with any value that follows it, or a word that stands alone.
struct Argument {
  std::string word;
  const OptionRow* option = nullptr;
  std::optional<std::string> value{};

  bool is_plain() const { return !starts_with(word, "-") && !starts_with(word, "+"); }
};

using Arguments = std::vector<Argument>;

/// Up to any "--".
Arguments grouped(const std::vector<std::string>& words) {
  Arguments arguments;
  for (auto at = words.begin(); at != words.end() && *at != kPassThrough; ++at) {
    Argument argument{*at, option_called(at->substr(0, at->find('=')))};
    const OptionRow* row = argument.option;
    if (row != nullptr && *at == row->flag && !row->value_name.empty() && at + 1 != words.end())
      argument.value = *++at;
    arguments.push_back(std::move(argument));
  }
  return arguments;
}

/// The command line as `command` would take it.
std::string retyped(Command command, const Arguments& arguments) {
  std::string line = fmt::format("lcdcheck {}", name_of(command));
  for (const Argument& argument : arguments) {
    if (argument.option != nullptr && !argument.option->serves(command)) continue;
    line += " " + shell_quoted(argument.word);
    if (argument.value) line += " " + shell_quoted(*argument.value);
  }
  return "`" + printable(line) + "`";
}

/// The command for a file, as its name has it.
std::optional<Command> command_for(const Argument& file) {
  if (!file.is_plain()) return std::nullopt;
  if (std::error_code ignored; std::filesystem::is_directory(file.word, ignored))
    return Command::kRun;
  if (is_waveform(file.word)) return Command::kTrace;
  const FileKind kind = kind_of(file.word);
  if (kind != FileKind::kVerilog && kind != FileKind::kVhdl && kind != FileKind::kProject)
    return std::nullopt;
  // A VCD may have any name.
  char first = 0;
  if (std::error_code ignored; std::filesystem::is_regular_file(file.word, ignored))
    std::ifstream(file.word) >> first;
  return first == '$' ? Command::kTrace : Command::kRun;
}

void refuse_missing_command(Arguments arguments) {
  for (auto at = arguments.begin(); at != arguments.end(); ++at) {
    if (const std::optional<Command> command = command_called(at->word)) {
      arguments.erase(at);
      throw Error("the command comes first: type " + retyped(*command, arguments));
    }
  }
  for (const Argument& argument : arguments) {
    if (const std::optional<Command> command = command_for(argument))
      throw Error("name a command first: type " + retyped(*command, arguments));
    if (argument.is_plain()) return;  // It may be a command, misspelt.
  }
}

void refuse_wrong_command(Command command, const Arguments& arguments) {
  for (const Argument& argument : arguments) {
    const std::optional<Command> wanted = command_for(argument);
    if (command == Command::kRun && wanted == Command::kTrace) {
      throw Error(fmt::format("{} is a waveform, and `lcdcheck run` takes a design; type {}",
                              in_quotes(argument.word), retyped(*wanted, arguments)));
    }
    if (command != Command::kRun && wanted == Command::kRun) {
      throw Error(fmt::format("{} is not a waveform file; name one, or simulate a design with {}",
                              in_quotes(argument.word), retyped(*wanted, arguments)));
    }
  }
}

/// Whether it would be taken for a file, and is unlike one.
bool has_strayed(const Argument& argument) {
  std::error_code ignored;
  return argument.is_plain() && !command_for(argument) &&
         !std::filesystem::exists(argument.word, ignored);
}

/// The value that was meant, if the words from `stray` on look like the rest of `option`'s.
std::optional<std::string> whole_value(const Argument& option, Arguments::const_iterator stray,
                                       Arguments::const_iterator end) {
  if (!option.value || stray == end || !has_strayed(*stray)) return std::nullopt;
  const std::string_view form = option.option->value_name;
  std::string value = *option.value;
  const bool is_half = contains(form.substr(0, form.find('[')), "=") &&
                       std::min(value.find('='), value.size()) + 1 >= value.size();
  const bool is_half_a_size = form == "WxH" && starts_with(stray->word, "x");
  if (!is_half && !is_half_a_size && form != "ROW") return std::nullopt;
  if (is_half && !contains(value + stray->word, "=")) value += "=";
  for (; stray != end && has_strayed(*stray); ++stray)
    value += (form == "ROW" ? " " : "") + stray->word;
  return value;
}

void refuse_parted_values(const Arguments& arguments) {
  for (auto at = arguments.begin(); at != arguments.end(); ++at) {
    if (const std::optional<std::string> value = whole_value(*at, at + 1, arguments.end())) {
      throw Error(fmt::format("there is no file {}; if it belongs to {}, type `{} {}`",
                              in_quotes(at[1].word), at->word, at->word,
                              printable(shell_quoted(*value))));
    }
  }
}

/// The option that other tools, or the config file, call `flag`. Null if there is none.
const OptionRow* option_meant_by(const std::string& flag) {
  constexpr std::pair<std::string_view, std::string_view> kOtherNames[] = {
      {"--clock", " clk freq frequency period "},
      {"--reset", " rst "},
      {"--lcd", " chip controller display module profile "},
      {"--for", " duration stop-time time until "},
      {"--top", " top-module "},
      {"-G", " generic param "},
      {"--out", " fst out-dir outdir output report vcd wave waves "},
      {"--emit", " format html json junit "},
      {"--expect-text", " expect text "},
      {"--transfers", " v verbose "}};
  const std::string name = flag.substr(std::min(flag.find_first_not_of('-'), flag.size()));
  for (const auto& [ours, theirs] : kOtherNames) {
    if (contains(theirs, " " + name + " ")) return option_called(ours);
  }
  for (const OptionRow& row : option_table()) {
    if (!name.empty() && row.key == name) return option_called(row.flag);
  }
  return option_called(flag);
}

std::string instead_of(const std::string& flag, Command command) {
  if (flag == "--version") return "type `lcdcheck --version`";
  if (const OptionRow* row = option_meant_by(flag)) {
    if (row->serves(command)) return fmt::format("type `{}`", row->usage());
    return fmt::format("{} is an option of {}", row->flag, cited(row->commands.front()));
  }
  std::vector<std::string> flags;
  if (command != Command::kPlugin) flags.emplace_back("--help");
  for (const OptionRow& row : option_table()) {
    if (option_called(row.flag) != nullptr && row.serves(command)) flags.emplace_back(row.flag);
  }
  return suggest(flag, flags) +
         (command == Command::kRun ? ". Verilator's own options go last, after --" : "");
}

}  // namespace

void refuse_slips(const std::vector<std::string>& words) {
  Arguments arguments = grouped(words);
  const auto asks_for_help = [](const Argument& a) { return a.word == "--help" || a.word == "-h"; };
  if (arguments.empty() || words.front() == "--version" ||
      std::any_of(arguments.begin(), arguments.end(), asks_for_help))
    return;
  const std::optional<Command> command = command_called(words.front());
  if (!command) return refuse_missing_command(arguments);
  if (command != Command::kRun && command != Command::kTrace && command != Command::kSignals)
    return;
  arguments.erase(arguments.begin());
  refuse_parted_values(arguments);
  refuse_wrong_command(*command, arguments);
}

Command command_named(const std::string& word) {
  if (const std::optional<Command> command = command_called(word)) return *command;
  std::vector<std::string> names;
  for (const CommandRow& row : command_table()) names.emplace_back(name_of(row.command));
  throw Error(fmt::format("there is no command {}; {}", in_quotes(word), suggest(word, names)));
}

void refuse_extra(const std::string& argument, Command command) {
  if (argument.size() < 2 || argument[0] != '-') {
    throw Error(fmt::format("{} is one argument too many for {}; {}", in_quotes(argument),
                            cited(command), advice_on(command)));
  }
  const std::string flag = argument.substr(0, argument.find('='));
  throw Error(fmt::format("{} has no option {}; {}", cited(command), in_quotes(flag),
                          instead_of(flag, command)));
}

std::string advice_on(Command command) {
  if (command == Command::kPlugin)
    return "quote a value that has spaces, as in --expect-text 'a b'";
  return fmt::format("see `lcdcheck {} --help`", name_of(command));
}

}  // namespace lcdcheck
