#include "tb/design/z_literals.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace lcdcheck {
namespace {

constexpr std::string_view kWordCharacters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$";

/// The length of the token that `text` begins with. A literal's width is a token of its own.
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

/// Follows the tokens of a source, to tell when they are a variable's new value.
class ValueFinder {
 public:
  bool in_value() const { return assigning_ && !compared_ && !in_set_; }

  void take(std::string_view token) {
    constexpr std::array kKeepZ = {"assign", "wire", "tri",      "tri0",      "tri1",
                                   "wand",   "wor",  "defparam", "parameter", "localparam"};
    if (token == "(" || token == "[" || token == "{") ++depth_;
    if (token == ")" || token == "]" || token == "}") --depth_;
    if (token == ";" || token == "output") keeps_z_ = false;
    if (std::count(kKeepZ.begin(), kKeepZ.end(), token) != 0) keeps_z_ = true;

    if (token == ";" || keeps_z_ || depth_ < value_depth_) assigning_ = false;
    if ((token == "=" || token == "<=") && !keeps_z_ && !assigning_) {
      assigning_ = true;
      value_depth_ = depth_;
    }

    // What is compared with Z is the literal after the operator, or the set after `inside`.
    if (token == "inside") in_set_ = assigning_;
    if (token == "}") in_set_ = false;
    if (token.find_first_not_of(" \t\r\n") == std::string_view::npos) return;
    const bool is_width = token.find_first_not_of("0123456789") == std::string_view::npos;
    if (!is_width) compared_ = token.substr(0, 2) == "==" || token.substr(0, 2) == "!=";
  }

 private:
  int depth_ = 0;
  int value_depth_ = 0;
  bool assigning_ = false;
  bool keeps_z_ = false;
  bool compared_ = false;
  bool in_set_ = false;
};

}  // namespace

std::string without_z_in_variables(std::string verilog) {
  ValueFinder finder;
  for (std::size_t at = 0; at < verilog.size();) {
    const std::string_view rest = std::string_view(verilog).substr(at);
    const std::string_view token = rest.substr(0, token_length(rest));
    if (token[0] == '\'' && finder.in_value()) {
      const auto begin = verilog.begin() + at;
      std::replace_if(
          begin, begin + token.size(), [](char c) { return c == 'z' || c == 'Z'; }, '0');
    }
    finder.take(token);
    at += token.size();
  }
  return verilog;
}

}  // namespace lcdcheck
