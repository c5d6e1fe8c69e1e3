#include "tb/cli/pages/completion.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <vector>

#include "models/core/text.h"
#include "models/profiles/profile.h"
#include "tb/options/option_table.h"
#include "tb/pins/connection.h"

namespace lcdcheck {
namespace {

bool takes_files(const OptionRow& row) { return contains(row.usage(), "FILE"); }
bool takes_folders(const OptionRow& row) { return row.value_name == "FOLDER"; }
bool takes_a_profile(const OptionRow& row) { return row.choices == built_in_profiles(); }

std::string words_for(const OptionRow& row) { return fmt::to_string(fmt::join(row.choices, " ")); }

/// What a value is filed under: its option, or the command of a positional argument.
std::string bash_key_of(const OptionRow& row) {
  return std::string(row.is_positional() ? name_of(row.commands.front()) : row.flag);
}

/// How zsh completes a value.
std::string zsh_action_for(const OptionRow& row) {
  if (takes_a_profile(row)) {
    return fmt::format(
        R"-( _alternative "profiles\:profile\:({})" "files\:file\:_files -g \*.toml")-",
        words_for(row));
  }
  if (row.value_name == "LIST") return "_sequence compadd - " + words_for(row);
  if (!row.choices.empty()) return "(" + words_for(row) + ")";
  if (takes_folders(row)) return "_files -/";
  if (!takes_files(row)) return " ";
  return contains(row.value_name, "=") ? R"({compset -P "*=" && _files})" : "_files";
}

std::string zsh_escaped(std::string_view text) {
  std::string escaped(text);
  for (const char* mark : {"\\[", "\\]", "\\:"}) escaped = replaced(escaped, mark + 1, mark);
  return escaped;
}

std::string zsh_specification_of(const OptionRow& row) {
  const char* const times = row.may_be_repeated() ? "*" : "";
  if (row.is_positional())
    return fmt::format("{}:{}:{}", times, zsh_escaped(row.help), zsh_action_for(row));
  if (row.value_name.empty()) return fmt::format("{}[{}]", row.flag, zsh_escaped(row.help));
  return fmt::format("{}{}{}[{}]:{}:{}", times, row.flag, starts_with(row.flag, "--") ? "=" : "+",
                     zsh_escaped(row.help), replaced(std::string(row.value_name), ":", "\\:"),
                     zsh_action_for(row));
}

}  // namespace

std::string bash_commands() {
  std::string text;
  std::vector<std::string_view> names;
  for (const CommandRow& command : command_table()) {
    std::string options = "--help";
    std::string positional;
    for (const OptionRow& row : option_table()) {
      if (!row.serves(command.command) || row.flag == kPassThrough) continue;
      if (row.is_positional()) {
        positional = bash_key_of(row);
      } else {
        options += fmt::format(" {}", row.flag);
      }
    }
    names.push_back(name_of(command.command));
    text +=
        fmt::format("    {}) positional={} options='{}' ;;\n", names.back(), positional, options);
  }
  return text + fmt::format("    '') commands='{}' options='--help --version' ;;\n",
                            fmt::join(names, " "));
}

std::string bash_values() {
  std::string text;
  for (const OptionRow& row : option_table()) {
    if (row.value_name.empty() && !row.is_positional()) continue;
    const char* const paths = takes_files(row) || takes_a_profile(row) ? "default"
                              : takes_folders(row)                     ? "dirnames"
                                                                       : "";
    text +=
        fmt::format("    {}) words='{}' paths='{}' ;;\n", bash_key_of(row), words_for(row), paths);
  }
  return text;
}

std::string zsh_commands() {
  std::string text;
  for (const CommandRow& row : command_table()) {
    text += fmt::format("  {}\n",
                        shell_quoted(fmt::format("{}:{}", name_of(row.command), row.summary)));
  }
  return text;
}

std::string zsh_arguments() {
  std::string text;
  for (const CommandRow& command : command_table()) {
    text += fmt::format("  {})\n    _arguments -S '(- *)--help[Show the help]'",
                        name_of(command.command));
    for (const OptionRow& row : option_table()) {
      if (row.serves(command.command) && row.flag != kPassThrough)
        text += " \\\n      " + shell_quoted(zsh_specification_of(row));
    }
    text += "\n    ;;\n";
  }
  return text;
}

}  // namespace lcdcheck
