#include "tests/differential/notation.h"

#include <vector>

namespace lcdcheck {
namespace {

/// Takes "(one\two)" off the front of `pattern`.
std::vector<std::string> take_arms(std::string_view& pattern) {
  std::vector<std::string> arms(1);
  pattern.remove_prefix(1);
  for (int depth = 0;;) {
    const char c = pattern.at(0);
    pattern.remove_prefix(1);
    if (c == '(' || c == '[') ++depth;
    if ((c == ')' || c == ']') && depth-- == 0) return arms;
    if (c == '\\' && depth == 0) {
      arms.emplace_back();
    } else {
      arms.back() += c;
    }
  }
}

}  // namespace

std::string expand(std::string_view pattern, const Shorthands& shorthands, Version version,
                   Dice& dice) {
  std::string text;
  while (!pattern.empty()) {
    const char c = pattern[0];
    pattern.remove_prefix(1);
    if (c != '%' || pattern.at(0) == ' ') {
      text += c;
    } else if (pattern[0] == '(') {
      text += expand(dice.pick(take_arms(pattern)), shorthands, version, dice);
    } else if (pattern[0] == '[') {
      std::vector<std::string> arms = take_arms(pattern);
      for (std::string& arm : arms) arm = expand(arm, shorthands, version, dice);
      text += arms.at(version == Version::kTwin ? 1 : 0);
    } else {
      text += expand(shorthands.at(pattern[0]), shorthands, version, dice);
      pattern.remove_prefix(1);
    }
  }
  return text;
}

std::string filled(std::string_view text, const std::map<std::string, std::string>& values) {
  std::string result(text);
  for (const auto& [name, value] : values) {
    const std::string blank = "@" + name + "@";
    for (std::size_t at = 0; (at = result.find(blank, at)) != std::string::npos; at += value.size())
      result.replace(at, blank.size(), value);
  }
  return result;
}

}  // namespace lcdcheck
