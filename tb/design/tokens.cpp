#include "tb/design/tokens.h"

#include <algorithm>

namespace lcdcheck {
namespace {

constexpr std::string_view kWordCharacters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$";

bool begins_with(std::string_view text, std::string_view start) {
  return text.rfind(start, 0) == 0;
}

}  // namespace

std::size_t token_length(std::string_view text) {
  const auto through = [&](std::string_view closing, std::size_t from) {
    const std::size_t at = text.find(closing, from);
    return at == std::string_view::npos ? text.size() : at + closing.size();
  };
  const auto past = [&](std::string_view characters, std::size_t from) {
    return std::min(text.find_first_not_of(characters, from), text.size());
  };
  if (text.substr(0, 2) == "//") return through("\n", 2);
  if (text.substr(0, 2) == "/*") return through("*/", 2);
  if (text[0] == '\\') return std::min(text.find_first_of(" \t\r\n"), text.size());
  if (text[0] == '"') {
    std::size_t at = 1;
    while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
    return std::min(at + 1, text.size());
  }
  if (text[0] == '\'') {
    const std::size_t base = past("sSbBoOdDhH", 1);
    return past(kWordCharacters, base > 1 ? past(" \t", base) : base);
  }
  if (text.substr(0, 3) == "==?" || text.substr(0, 3) == "!=?") return 3;
  return std::max({past(kWordCharacters, 0), past("<>!=", 0), std::size_t{1}});
}

Tokens::Tokens(std::string_view text) : text_(text) {
  while (!text.empty()) {
    const bool directive = begins_with(text, "`line ");
    const std::string_view token = text.substr(0, directive ? text.find('\n') : token_length(text));
    const bool space = token.find_first_not_of(" \t\r\n\f") == std::string_view::npos;
    if (!directive && !space && !begins_with(token, "//") && !begins_with(token, "/*")) {
      tokens_.push_back(token);
    }
    text.remove_prefix(token.size());
  }
}

std::size_t Tokens::offset_of(std::size_t at) const {
  return at < size() ? tokens_[at].data() - text_.data() : text_.size();
}

std::size_t Tokens::after_group(std::size_t at) const {
  for (int depth = 0; at < size(); ++at) {
    const std::string_view token = tokens_[at];
    if (token == "(" || token == "[" || token == "{") ++depth;
    if (token == ")" || token == "]" || token == "}") --depth;
    if (depth <= 0) return at + 1;
  }
  return size();
}

std::string Tokens::name_at(std::size_t at) const {
  const std::string_view token = (*this)[at];
  return std::string(token.substr(begins_with(token, "\\") ? 1 : 0));
}

}  // namespace lcdcheck
