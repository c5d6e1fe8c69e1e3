#include "models/core/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace lcdcheck {
namespace {

constexpr char32_t kNoCharacter = 0xFFFF;

struct Decoded {
  char32_t code;
  std::size_t size;
};

/// The first character of `text`. Bad UTF-8 is kNoCharacter, one byte at a time.
Decoded decode(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < size) return {kNoCharacter, 1};
  char32_t code = lead & (0x7F >> size);
  for (const char next : text.substr(1, size - 1)) {
    if ((next & 0xC0) != 0x80) return {kNoCharacter, 1};
    code = code << 6 | (next & 0x3F);
  }
  const bool overlong = (size == 3 && code < 0x800) || (size == 4 && code < 0x10000);
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (overlong || surrogate || code > 0x10FFFF) return {kNoCharacter, 1};
  return {code, size};
}

bool is_inert(char32_t code) {
  const bool control = code < 0x20 || (code >= 0x7F && code <= 0x9F);
  const bool reorders = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  return !control && !reorders && code != 0xFFFE && code != kNoCharacter;
}

/// Unicode's white space, which a runner trims from a line.
bool is_space(char32_t code) {
  return code == ' ' || code == 0xA0 || code == 0x1680 || (code >= 0x2000 && code <= 0x200A) ||
         code == 0x202F || code == 0x205F || code == 0x3000;
}

std::size_t indent_of(std::string_view line) {
  std::size_t at = 0;
  while (at < line.size() && is_space(decode(line.substr(at)).code)) {
    at += decode(line.substr(at)).size;
  }
  return at;
}

std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at <= b.size(); ++at) {
      const std::size_t replaced = diagonal + (letter == b[at - 1] ? 0 : 1);
      diagonal = std::exchange(row[at], std::min({replaced, row[at] + 1, row[at - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    characters.push_back(text.substr(0, decode(text).size));
    text.remove_prefix(characters.back().size());
  }
  return characters;
}

std::string spelled_out(std::string_view text) {
  std::string safe;
  for (const std::string_view character : characters_of(text)) {
    if (is_inert(decode(character).code)) {
      safe += character;
      continue;
    }
    for (const char byte : character) {
      safe += fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
    }
  }
  return safe;
}

std::string printable(std::string_view text) {
  const std::string line = spelled_out(text);
  const std::size_t indent = indent_of(line);
  std::string safe;
  bool after_hashes = false;  // With nothing but letters since.
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    const bool opens =
        (c == '[' && after_hashes) || (at == indent && line.compare(at, 2, "::") == 0);
    safe += opens ? fmt::format("\\x{:02X}", static_cast<int>(c)) : std::string(1, c);
    const bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    after_hashes = letter ? after_hashes : c == '#' && at > 0 && line[at - 1] == '#';
  }
  return safe;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kLongest = 200;
  return "'" + printable(text.substr(0, kLongest)) + (text.size() > kLongest ? "...'" : "'");
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  }
  return lower;
}

std::string listed(const std::vector<std::string>& words, std::string_view last) {
  if (words.size() < 2) return words.empty() ? "" : words.front();
  return fmt::format("{} {} {}", fmt::join(words.begin(), words.end() - 1, ", "), last,
                     words.back());
}

std::string suggest(std::string_view word, std::vector<std::string> choices) {
  constexpr std::size_t kMostChoices = 16;
  constexpr std::size_t kLettersCompared = 100;
  if (choices.empty()) return "there are none to choose from";
  const std::string wanted = lower_case(word.substr(0, kLettersCompared));
  std::vector<std::pair<std::size_t, std::size_t>> ranks;  // Distance, then index.
  for (std::size_t at = 0; at < choices.size(); ++at) {
    ranks.emplace_back(edit_distance(wanted, lower_case(choices[at].substr(0, kLettersCompared))),
                       at);
    choices[at] = printable(choices[at]);
  }
  std::sort(ranks.begin(), ranks.end());

  const bool near = ranks.front().first <= std::max<std::size_t>(1, wanted.size() / 3);
  const std::string opening =
      near ? "did you mean '" + choices[ranks.front().second] + "'? The" : "the";
  if (choices.size() == 1) return opening + " only choice is " + choices.front();
  if (choices.size() <= kMostChoices) return opening + " choices are " + listed(choices, "and");
  std::vector<std::string> nearest;
  for (std::size_t at = 0; at < kMostChoices / 2; ++at) {
    nearest.push_back(choices[ranks[at].second]);
  }
  return fmt::format("{} nearest of {} choices are {}", opening, choices.size(),
                     listed(nearest, "and"));
}

}  // namespace lcdcheck
