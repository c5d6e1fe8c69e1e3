#include "tests/differential/notation.h"

#include <map>
#include <vector>

namespace lcdcheck {
namespace {

const std::map<char, std::string_view> kShorthands = {
    // A constant, an operand, a term and an expression. No divisor is 0.
    {'k', R"(8'h%(1\2\5\7\9\a\c\f)%(0\1\3\6\8\b\d\f))"},
    {'o',
     R"(%(a$\b$\a$\b$\K$\%k\$signed(a$)\$signed(b$[5:1])\{b$[2:0], a$}\a$[b$[2:0]]\(-4'sd3)))"},
    {'t', R"(%(%o\%o\(~%o)\(%o %(+\-\*\&\|\^\<\>=\!=) %o)\(%o %(<<\>>\>>>) b$[1:0])))"},
    {'e', R"(%((%t + %t)\(%t ^ b$)\(a$ - %t)\(%c ? %t : %t)\(%t %(/\% ) (b$ | 8'd1))))"},
    // A condition that often holds and often does not.
    {'c', R"(%(b$[%(1\3\5\7)]\!b$[%(2\4\6)]\(b$ > 8'd100)\(^b$)\(a$[0] ^ b$[4])))"},
    // A register's type, its initial value if any, and the next value of `q$`.
    {'r', R"(reg %(\signed )[W$-1:0])"},
    {'i', R"(%(%[\ = 0]\ = %k))"},
    {'q', R"(%(q$ + %e\q$ * 3 - %e\{q$[3:0], q$[W$-1:4]} ^ %e))"},
    // A flip-flop that is written with `=`.
    {'=', R"(%[=\<=])"},
    // Assigns `y$` from variables that both versions write with `=`. In the twin it changes only
    // after every block on that edge has run, as a flip-flop's output does.
    {'y', R"(%[assign y$ =\reg [7:0] late$; assign y$ = late$; always @* late$ <=])"},
    // Delays of at most 12 units, none of which rounds to 0 or is a tie at any precision.
    {'d', R"(#%(1\3\7\12\(K$ % 9 + 1)))"},
    {'f', R"(#%(1.26\2.718\0.84\9.0626\(K$ / 32 + 1.337)\0.31e1))"},
    {'z', R"(%(8'bz\8'hzz\8'bzzzz_zzzz\'bz\{8{1'bz}}\8'hZ))"},
};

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

std::string expand(std::string_view pattern, Version version, Dice& dice) {
  std::string text;
  while (!pattern.empty()) {
    const char c = pattern[0];
    pattern.remove_prefix(1);
    if (c != '%' || pattern.at(0) == ' ') {
      text += c;
    } else if (pattern[0] == '(') {
      text += expand(dice.pick(take_arms(pattern)), version, dice);
    } else if (pattern[0] == '[') {
      std::vector<std::string> arms = take_arms(pattern);
      for (std::string& arm : arms) arm = expand(arm, version, dice);
      text += arms.at(version == Version::kTwin ? 1 : 0);
    } else {
      text += expand(kShorthands.at(pattern[0]), version, dice);
      pattern.remove_prefix(1);
    }
  }
  return text;
}

}  // namespace lcdcheck
