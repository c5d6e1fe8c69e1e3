#include "tb/options/command_line.h"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cctype>
#include <ostream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/options/loose_forms.h"
#include "tb/options/merge_options.h"
#include "tb/options/option_table.h"
#include "tb/options/usage_errors.h"
#include "tb/pins/connection.h"

namespace lcdcheck {
namespace {

using Count = OptionRow::Count;

void declare(CLI::App& app, const OptionRow& row) {
  const std::string flag(row.flag);
  const std::string help(row.help);
  if (row.count == Count::kFlag) {
    app.add_flag(flag, help)->disable_flag_override();
    return;
  }
  CLI::Option* option = app.add_option(flag, CLI::callback_t(), help);
  option->type_name(std::string(row.value_name));
  if (row.count == Count::kOne) return;
  option->take_all();
  if (option->get_positional()) option->expected(1, -1)->allow_extra_args();
}

void declare(CLI::App& app, Command command) {
  for (const OptionRow& row : option_table()) {
    if (row.serves(command) && row.flag != kPassThrough) declare(app, row);
  }
}

std::vector<Assignment> assignments_of(const CLI::App& app, Command command,
                                       const std::vector<std::string>& passed_through) {
  std::vector<Assignment> assignments;
  for (const OptionRow& row : option_table()) {
    if (!row.serves(command)) continue;
    const std::string flag(row.flag);
    for (const std::string& text :
         row.flag == kPassThrough ? passed_through : app.get_option(flag)->results()) {
      assignments.push_back({&row, {text}, flag});
    }
  }
  return assignments;
}

bool takes_a_value(const std::string& argument) {
  const OptionRow* row = option_called(argument);
  return row != nullptr && !row->value_name.empty();
}

/// Takes "--" and what follows it off the end of run's arguments, and returns what followed.
/// Also makes "--option=" an empty value, where CLI11 would take the next argument for it.
std::vector<std::string> prepare(std::vector<std::string>& arguments) {
  for (auto at = arguments.begin(); at < arguments.end(); ++at) {
    if (*at == kPassThrough && arguments.front() == name_of(Command::kRun)) {
      std::vector<std::string> rest(at + 1, arguments.end());
      arguments.erase(at, arguments.end());
      return rest;
    }
    if (!at->empty() && at->back() == '=' && takes_a_value(at->substr(0, at->size() - 1))) {
      at->pop_back();
      at = arguments.emplace(at + 1);
    } else if (takes_a_value(*at) && at + 1 < arguments.end()) {
      ++at;
    }
  }
  return {};
}

/// Without --out, so that a report has the same bytes in any folder.
std::string as_typed(std::string start, const std::vector<std::string>& arguments) {
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    const std::string& word = arguments[at];
    const bool has_value = takes_a_value(word) && at + 1 < arguments.size();
    const std::string value = has_value ? " " + shell_quoted(arguments[++at]) : "";
    if (word != "--out" && !starts_with(word, "--out=")) start += " " + shell_quoted(word) + value;
  }
  return start;
}

/// `given` is `app`, or the subcommand of it that was parsed.
Options options_in(const CLI::App& app, const CLI::App& given, Command command,
                   const std::vector<std::string>& passed_through) {
  for (const std::string& extra : app.remaining(true)) {
    if (extra != kPassThrough) refuse_extra(extra, command);
  }
  Config config;
  if (option_called("--config")->serves(command) && given.count("--config") > 0) {
    config = read_config(given.get_option("--config")->results().back(), command);
  }
  return merge_options(command, config, assignments_of(given, command, passed_through));
}

std::vector<std::string> shell_words(const std::string& text) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool between = quote == 0 && std::isspace(static_cast<unsigned char>(c)) != 0;
    if (!between && !in_word) words.emplace_back();
    in_word = !between;
    if (between) continue;
    if (c == '\\' && at + 1 < text.size() &&
        (quote == 0 || (quote == '"' && text[at + 1] == '"'))) {
      words.back() += text[++at];
    } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  if (quote != 0) throw Error(fmt::format("OPTIONS has a {} that is never closed", quote));
  return words;
}

}  // namespace

Options parse_plugin_options(const std::string& text) {
  CLI::App app;
  app.allow_extras()->set_help_flag();
  declare(app, Command::kPlugin);
  std::vector<std::string> arguments = in_usual_form(shell_words(text));
  const std::string typed = as_typed("OPTIONS:", arguments);
  prepare(arguments);
  try {
    std::reverse(arguments.begin(), arguments.end());
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    throw Error("OPTIONS: " + printable(error.what()));
  }
  Options options = options_in(app, app, Command::kPlugin, {});
  options.as_typed = typed;
  return options;
}

std::optional<Options> parse_command_line(std::vector<std::string> arguments, std::ostream& out) {
  CLI::App app(LCDCHECK_DESCRIPTION, "lcdcheck");
  app.set_version_flag("--version", "lcdcheck " LCDCHECK_VERSION);
  app.allow_extras()->require_subcommand(0, 1);
  app.get_formatter()->column_width(30);
  for (const CommandRow& row : command_table()) {
    CLI::App& command =
        *app.add_subcommand(std::string(name_of(row.command)), std::string(row.summary));
    command.footer(
        fmt::format("Example: {}{}{}", row.example, row.remark.empty() ? "" : "\n", row.remark));
    declare(command, row.command);
  }
  app.footer("Exit status: 0 passed, 1 a rule failed, 2 could not check.");

  if (arguments.empty()) {
    out << app.help();
    throw Error("name a command");
  }
  arguments = in_usual_form(with_flags_for_help(arguments));
  refuse_slips(arguments);
  const std::string first = arguments.front();
  const std::string typed = as_typed("lcdcheck", arguments);
  const std::vector<std::string> passed_through = prepare(arguments);
  try {
    std::reverse(arguments.begin(), arguments.end());
    app.parse(arguments);
  } catch (const CLI::Success& help_or_version) {
    app.exit(help_or_version, out);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw Error(fmt::format("{}; {}", printable(error.what()), advice_on(command_named(first))));
  }

  const Command command = command_named(first);
  Options options = options_in(app, *app.get_subcommand(first), command, passed_through);
  options.as_typed = typed;
  return options;
}

}  // namespace lcdcheck
