#include "tb/cli/pages/man_page.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "models/core/text.h"
#include "tb/options/option_table.h"

namespace lcdcheck {
namespace {

/// With hyphens and quotes that can be pasted into a shell.
std::string roff(std::string_view text) {
  std::string escaped = replaced(std::string(text), "\\", "\\e");
  for (const auto& [plain, code] : {std::pair{"-", "\\-"}, {"'", "\\(aq"}, {"`", "\\(ga"}})
    escaped = replaced(escaped, plain, code);
  return escaped;
}

std::string bold(std::string_view text) { return "\\fB" + roff(text) + "\\fR"; }
std::string italic(std::string_view text) { return "\\fI" + roff(text) + "\\fR"; }

const OptionRow& positional_of(Command command) {
  return *std::find_if(option_table().begin(), option_table().end(), [&](const OptionRow& row) {
    return row.is_positional() && row.serves(command);
  });
}

/// Those of the program that have the option.
std::vector<std::string> commands_with(const OptionRow& option) {
  std::vector<std::string> names;
  for (const CommandRow& row : command_table()) {
    if (option.serves(row.command)) names.emplace_back(name_of(row.command));
  }
  return names;
}

std::string entry_of(const OptionRow& row) {
  return fmt::format(".TP\n{}{}\n{}.{}\n", bold(row.flag),
                     row.value_name.empty() ? "" : " " + italic(row.value_name), roff(row.help),
                     row.may_be_repeated() ? "\nIt may be repeated." : "");
}

}  // namespace

std::string man_synopsis() {
  std::string text;
  for (const CommandRow& row : command_table()) {
    text += fmt::format("{} {}\n.br\n", bold("lcdcheck " + std::string(name_of(row.command))),
                        roff(row.arguments));
  }
  return text;
}

std::string man_commands() {
  std::string text;
  for (const CommandRow& row : command_table()) {
    const OptionRow& positional = positional_of(row.command);
    text += fmt::format(".TP\n{}\n{}.\n", bold(name_of(row.command)), roff(row.summary));
    if (!row.remark.empty()) text += roff(row.remark) + "\n";
    text += fmt::format(".IP\n{}: {}.\n.IP\n.EX\n{}\n.EE\n", italic(positional.flag),
                        roff(positional.help), roff(row.example));
  }
  return text;
}

std::string man_options() {
  std::vector<std::pair<std::string, std::string>> sections;  // Each with its heading.
  for (const OptionRow& row : option_table()) {
    if (option_called(row.flag) == nullptr) continue;
    const std::string heading = ".SS Of " + listed(commands_with(row), "and") + "\n";
    auto section = std::find_if(sections.begin(), sections.end(),
                                [&](const auto& each) { return each.first == heading; });
    if (section == sections.end()) section = sections.insert(section, {heading, ""});
    section->second += entry_of(row);
  }
  std::string text;
  for (const auto& [heading, entries] : sections) text += heading + entries;
  return text;
}

}  // namespace lcdcheck
