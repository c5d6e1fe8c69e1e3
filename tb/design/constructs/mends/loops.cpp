#include "tb/design/constructs/mends/loops.h"

#include <fmt/format.h>

namespace lcdcheck {
namespace {

void add_loop(Loops& loops, const std::string& left, const std::string& right) {
  const std::string index = twin_of("k", std::to_string(loops.selects.size()));
  loops.headers += fmt::format(
      "for (int {0} = ({1}) < ({2}) ? ({1}) : ({2}); {0} <= (({1}) < ({2}) ? ({2}) : ({1})); "
      "{0}++) ",
      index, left, right);
  loops.selects += "[" + index + "]";
}

}  // namespace

Loops loops_over(const Tokens& tokens, Span ranges) {
  Loops loops;
  for (std::size_t at = ranges.begin; at < ranges.end; at = tokens.after_group(at)) {
    if (tokens[at] != "[") continue;
    const Span left{at + 1, tokens.find(at + 1, {":"})};
    const Span right{left.end + 1, tokens.after_group(at) - 1};
    add_loop(loops, copy_of(tokens, left) + (right.empty() ? "- 1" : ""),
             right.empty() ? "0" : copy_of(tokens, right));
  }
  return loops;
}

Loops loops_over_bits(const Tokens& tokens, const std::string& example,
                      const DeclarationText& declaration) {
  Loops bits = loops_over(tokens, declaration.kind);
  if (bits.selects.empty()) add_loop(bits, fmt::format("$bits({}) - 1", example), "0");
  return bits;
}

}  // namespace lcdcheck
