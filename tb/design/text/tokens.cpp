#include "tb/design/text/tokens.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

/// A set that is quick to ask, since every character of a design is looked up.
class Characters {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): a literal is such a set.
  constexpr Characters(const char* members) {
    for (; *members != '\0'; ++members) words_[*members / 64] |= std::uint64_t{1} << *members % 64;
  }

  constexpr bool has(unsigned char c) const {
    return c < 128 && (words_[c / 64] >> c % 64 & 1) != 0;
  }

 private:
  std::array<std::uint64_t, 2> words_{};
};

constexpr Characters kWordStarts = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_\\";
constexpr Characters kWordCharacters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789$";
constexpr Characters kDigits = "0123456789";
constexpr Characters kSpaces = " \t\r\n\f";
constexpr Characters kSecondsOfOperators = "<>=&|*:+-";

// The longest come first.
constexpr std::array<std::string_view, 32> kOperators = {
    "<<<=", ">>>=", "===", "!==", "==?", "!=?", "<<<", ">>>", "<<=", ">>=", "==",
    "!=",   "<=",   ">=",  "<<",  ">>",  "&&",  "||",  "**",  "::",  "+:",  "-:",
    "++",   "--",   "+=",  "-=",  "*=",  "/=",  "%=",  "&=",  "|=",  "^="};

bool has_at(std::string_view text, std::size_t at, Characters characters) {
  return at < text.size() && characters.has(text[at]);
}

std::size_t past(std::string_view text, Characters characters, std::size_t from) {
  while (has_at(text, from, characters)) ++from;
  return std::min(from, text.size());
}

/// 12, 1.5e-3 or 20ms.
std::size_t number_length(std::string_view text) {
  std::size_t at = past(text, kWordCharacters, 0);
  if (has_at(text, at, ".") && has_at(text, at + 1, kDigits))
    at = past(text, kWordCharacters, at + 1);
  const bool exponent = has_at(text, at - 1, "eE") && has_at(text, at, "+-");
  return exponent ? past(text, kDigits, at + 1) : at;
}

/// 'h 2A, 'sb1?0 or '1; or the quote alone, before a pattern or in a cast.
std::size_t literal_length(std::string_view text) {
  const std::size_t base = has_at(text, 1, "sS") ? 2 : 1;
  if (!has_at(text, base, "bBoOdDhH")) return has_at(text, 1, "01xXzZ") ? 2 : 1;
  const bool decimal = has_at(text, base, "dD");
  return past(text, decimal ? "0123456789_xXzZ" : "0123456789abcdefABCDEF_xXzZ?",
              past(text, " \t", base + 1));
}

/// The (*) of an event control is none.
bool opens_an_attribute(std::string_view text) {
  return starts_with(text, "(*") && !has_at(text, past(text, kSpaces, 2), ")");
}

bool opens(std::string_view token) { return is_one_of(token, {"(", "[", "{"}); }
bool closes(std::string_view token) { return is_one_of(token, {")", "]", "}"}); }

}  // namespace

std::size_t token_length(std::string_view text) {
  const auto through = [&](std::string_view closing) {
    const std::size_t at = text.find(closing, 2);
    return at == std::string_view::npos ? text.size() : at + closing.size();
  };
  if (has_at(text, 0, kSpaces)) return 1;
  if (has_at(text, 0, kDigits)) return number_length(text);
  if (has_at(text, 0, kWordCharacters) || text[0] == '`') return past(text, kWordCharacters, 1);
  if (starts_with(text, "//")) return through("\n");
  if (starts_with(text, "/*")) return through("*/");
  if (opens_an_attribute(text)) return through("*)");
  if (text[0] == '\\') return std::min(text.find_first_of(" \t\r\n\f"), text.size());
  if (text[0] == '\'') return literal_length(text);
  if (text[0] == '"') {
    // The quotes that a macro puts round an argument need not be paired within a line.
    std::size_t at = 1;
    while (at < text.size() && !has_at(text, at, "\"\n")) at += text[at] == '\\' ? 2 : 1;
    return std::min(at + (has_at(text, at, "\"") ? 1 : 0), text.size());
  }
  if (!has_at(text, 1, kSecondsOfOperators)) return 1;
  for (const std::string_view known : kOperators) {
    if (text[0] == known[0] && starts_with(text, known)) return known.size();
  }
  return 1;
}

bool is_one_of(std::string_view token, std::initializer_list<std::string_view> choices) {
  // Most differ in their first character, which spares a call of memcmp.
  return std::any_of(choices.begin(), choices.end(), [&](std::string_view choice) {
    return choice.size() == token.size() &&
           (token.empty() || (choice[0] == token[0] && choice == token));
  });
}

bool is_comment(std::string_view token) {
  return starts_with(token, "//") || starts_with(token, "/*");
}

bool is_word(std::string_view token) { return has_at(token, 0, kWordStarts); }

bool is_number(std::string_view token) { return has_at(token, 0, kDigits); }

Tokens::Tokens(std::string_view text) : text_(text) {
  while (!text.empty()) {
    const bool directive = starts_with(text, "`line ");
    const std::string_view token = text.substr(0, directive ? text.find('\n') : token_length(text));
    if (!directive && !has_at(token, 0, kSpaces) && !is_comment(token) && !starts_with(token, "(*"))
      tokens_.push_back(token);
    text.remove_prefix(token.size());
  }
}

std::size_t Tokens::offset_of(std::size_t at) const {
  return at < size() ? tokens_[at].data() - text_.data() : text_.size();
}

std::size_t Tokens::at_offset(std::size_t offset) const {
  const auto ends_before = [&](std::string_view token) {
    return token.data() - text_.data() + token.size() <= offset;
  };
  return std::partition_point(tokens_.begin(), tokens_.end(), ends_before) - tokens_.begin();
}

std::size_t Tokens::after_group(std::size_t at) const {
  for (int depth = 0; at < size(); ++at) {
    if (opens(tokens_[at])) ++depth;
    if (closes(tokens_[at])) --depth;
    if (depth <= 0) return at + 1;
  }
  return size();
}

std::size_t Tokens::start_of_group(std::size_t at) const {
  for (int depth = 0; at < size(); --at) {
    if (closes(tokens_[at])) ++depth;
    if (opens(tokens_[at])) --depth;
    if (depth <= 0) return at;
  }
  return 0;
}

std::size_t Tokens::find(std::size_t at, std::initializer_list<std::string_view> ends) const {
  for (int conditions = 0; at < size(); at = after_group(at)) {
    if (tokens_[at] == "?") ++conditions;
    if (tokens_[at] == ":" && conditions > 0) {
      --conditions;
    } else if (closes(tokens_[at]) || is_one_of(tokens_[at], ends)) {
      return at;
    }
  }
  return size();
}

std::string Tokens::name_at(std::size_t at) const {
  const std::string_view token = (*this)[at];
  return std::string(token.substr(starts_with(token, "\\") ? 1 : 0));
}

bool Tokens::is_own_name(std::size_t at) const {
  return is_word((*this)[at]) && !is_one_of((*this)[at - 1], {".", "::"});
}

}  // namespace lcdcheck
