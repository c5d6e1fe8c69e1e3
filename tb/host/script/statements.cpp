#include "tb/host/script/statements.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <optional>
#include <sstream>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/os/tool.h"
#include "tb/project/saved_text.h"
#include "tb/rig/input_bits.h"

namespace lcdcheck {
namespace {

using Verb = HostStatement::Verb;

constexpr int kMegabytesOfAScript = 16;
constexpr std::uint64_t kHighestBaudRate = 1'000'000'000;

/// A line without its comment: some words, and then perhaps a text in quotes.
struct ScriptLine {
  Words words;
  std::optional<std::string> text{};
};

/// Takes one from the start of `rest`, which follows a backslash.
char unescaped(std::string_view& rest) {
  constexpr std::string_view kLetters = "nrt0\\\"";
  constexpr std::array kMeanings = {'\n', '\r', '\t', '\0', '\\', '"'};
  if (const std::size_t at = rest.empty() ? rest.npos : kLetters.find(rest[0]); at != rest.npos) {
    rest.remove_prefix(1);
    return kMeanings[at];
  }
  const auto is_hex = [&](std::size_t at) {
    return std::isxdigit(static_cast<unsigned char>(rest[at])) != 0;
  };
  if (rest.size() < 3 || rest[0] != 'x' || !is_hex(1) || !is_hex(2)) {
    throw Error(R"(a backslash must begin \n, \r, \t, \0, \\, \" or a byte such as \xFE)");
  }
  const std::uint64_t byte = parse_number("0" + std::string(rest.substr(0, 3)));
  rest.remove_prefix(3);
  return static_cast<char>(byte);
}

/// Takes the words up to a comment or a quote from the start of `rest`.
Words take_words(std::string_view& rest) {
  const std::size_t end = std::min({rest.find_first_of("#\""), rest.find("//"), rest.size()});
  Words words = words_of(replaced(std::string(rest.substr(0, end)), "\u00A0", " "));
  rest.remove_prefix(end);
  return words;
}

ScriptLine split_line(std::string_view rest) {
  ScriptLine line{take_words(rest)};
  if (!starts_with(rest, "\"")) return line;
  std::string text;
  for (rest.remove_prefix(1); !starts_with(rest, "\"");) {
    if (rest.empty()) throw Error("the text has no closing quote");
    const char c = rest[0];
    rest.remove_prefix(1);
    text += c == '\\' ? unescaped(rest) : c;
  }
  rest.remove_prefix(1);
  if (!take_words(rest).empty() || starts_with(rest, "\"")) {
    throw Error("only a comment may follow the text; write a quote within it as \\\"");
  }
  line.text = text;
  return line;
}

HostStatement wait_of(const ScriptLine& line) {
  const Words& words = line.words;
  HostStatement wait{Verb::kWaitPort};
  if (words.size() == 2 && words[1].find_first_of("0123456789.-") != 0) {
    wait.port = words[1];
  } else {
    wait.verb = Verb::kWaitTime;
    wait.time = parse_time(words.size() == 2 ? words[1] : words[1] + " " + words[2]);
  }
  return wait;
}

HostStatement write_of(const ScriptLine& line) {
  return {Verb::kWrite, 0, parse_number(line.words[1]), 0, parse_number(line.words[2])};
}

HostStatement read_of(const ScriptLine& line) {
  if (line.words.size() == 2) return {Verb::kRead, 0, parse_number(line.words[1])};
  return {Verb::kRead, 0, parse_number(line.words[1]), UINT64_MAX, parse_number(line.words[2])};
}

HostStatement poll_of(const ScriptLine& line) {
  const Words& words = line.words;
  HostStatement poll{Verb::kPoll, 0, parse_number(words[1]), parse_number(words[2]),
                     parse_number(words[3])};
  if ((poll.value & ~poll.mask) == 0) return poll;
  throw Error(
      "the value has bits that the mask leaves out, so it would never be read; the order is "
      "ADDRESS MASK VALUE");
}

HostStatement set_statement_of(const ScriptLine& line) {
  return {Verb::kSet, 0, 0, 0, parse_number(line.words[2]), {}, line.words[1]};
}

HostStatement uart_of(const ScriptLine& line) {
  const std::uint64_t baud = parse_number(line.words[2]);
  if (baud == 0 || baud > kHighestBaudRate)
    throw Error("the baud rate must be from 1 to 1000000000");
  return {Verb::kUart, 0, 0, 0, baud, {}, line.words[1], line.text.value_or("")};
}

struct StatementForm {
  std::string_view verb;
  std::string_view usage;
  std::size_t fewest_words;
  std::size_t most_words;
  HostStatement (*read)(const ScriptLine& line);
};

constexpr std::array<StatementForm, 6> kStatementForms = {{
    {"wait", "`wait TIME` or `wait PORT`", 2, 3, wait_of},
    {"write", "`write ADDRESS VALUE`", 3, 3, write_of},
    {"read", "`read ADDRESS` or `read ADDRESS EXPECTED`", 2, 3, read_of},
    {"poll", "`poll ADDRESS MASK VALUE`", 4, 4, poll_of},
    {"set", "`set PORT VALUE`", 3, 3, set_statement_of},
    {"uart", "`uart PORT BAUD \"text\"`", 3, 3, uart_of},
}};

HostStatement statement_of(const ScriptLine& line) {
  const std::string verb = line.words.empty() ? "" : lower_case(line.words[0]);
  Words verbs;
  for (const StatementForm& form : kStatementForms) {
    verbs.emplace_back(form.verb);
    if (form.verb != verb) continue;
    if (line.words.size() < form.fewest_words || line.words.size() > form.most_words ||
        line.text.has_value() != contains(form.usage, "\"")) {
      throw Error(fmt::format("expected {}, with any comment after #", form.usage));
    }
    return form.read(line);
  }
  throw Error(
      fmt::format("a script has no statement {}; {}", in_quotes(verb), suggest(verb, verbs)));
}

}  // namespace

std::vector<HostStatement> read_script(const std::filesystem::path& file) {
  std::istringstream lines(read_saved_text(file, "the script", kMegabytesOfAScript));
  std::vector<HostStatement> statements;
  std::size_t number = 1;
  try {
    for (std::string text; std::getline(lines, text); ++number) {
      const ScriptLine line = split_line(text);
      if (!line.words.empty() || line.text)
        statements.emplace_back(statement_of(line)).line = number;
    }
  } catch (const Error& error) {
    throw Error(fmt::format("{}:{}: {}", printable(file.string()), number, error.what()));
  }
  return statements;
}

}  // namespace lcdcheck
