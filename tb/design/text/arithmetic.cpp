#include "tb/design/text/arithmetic.h"

#include "tb/design/text/literals.h"

namespace lcdcheck {
namespace {

constexpr int kDeepestExpression = 100;

/// 0 for what is no operator of arithmetic.
int precedence_of(std::string_view token) {
  if (token == "**") return 4;
  if (is_one_of(token, {"*", "/", "%"})) return 3;
  if (is_one_of(token, {"+", "-"})) return 2;
  return is_one_of(token, {"<<", ">>", "<<<", ">>>"}) ? 1 : 0;
}

class ArithmeticReader {
 public:
  ArithmeticReader(const Tokens& tokens, std::size_t at, const std::function<bool(Span)>& takes)
      : result{{}, at}, tokens_(tokens), takes_(takes) {}

  Arithmetic result;

  /// Takes the operators that bind at least as tightly as `least`.
  bool read(int least, int depth) {
    if (!read_operand(depth)) return false;
    for (;;) {
      const std::size_t sign = result.end;
      const std::size_t steps = result.steps.size();
      const int precedence = precedence_of(tokens_[sign]);
      if (precedence < least) return true;
      ++result.end;
      // An operand that a tighter operator goes on from is not whole.
      if (!read(precedence + 1, depth + 1) || precedence_of(tokens_[result.end]) > precedence) {
        result.end = sign;
        result.steps.resize(steps, {});
        return true;
      }
      result.steps.push_back({Step::Kind::kOperator, {sign, sign + 1}});
    }
  }

 private:
  bool read_operand(int depth) {
    const std::size_t at = result.end++;
    if (depth > kDeepestExpression) return false;
    if (tokens_[at] == "(") return read(1, depth + 1) && tokens_[result.end++] == ")";
    if (tokens_[at] == "-") {
      const bool whole = read_operand(depth + 1);
      result.steps.push_back({Step::Kind::kNegation, {at, at + 1}});
      return whole;
    }
    const auto literal = literal_at(tokens_, at);
    if (literal) result.end = at + literal->tokens;
    while (!literal && is_one_of(tokens_[result.end], {"[", "."}))
      result.end = tokens_[result.end] == "." ? result.end + 2 : tokens_.after_group(result.end);
    const Span span{at, result.end};
    result.steps.push_back({Step::Kind::kOperand, span});
    if (literal) return literal->value().has_value();
    return tokens_.is_own_name(at) && !is_one_of(tokens_[span.end], {"(", "::", "'"}) &&
           takes_(span);
  }

  const Tokens& tokens_;
  const std::function<bool(Span)>& takes_;
};

}  // namespace

std::optional<Arithmetic> arithmetic_at(const Tokens& tokens, std::size_t at,
                                        const std::function<bool(Span)>& takes) {
  ArithmeticReader reader(tokens, at, takes);
  if (!reader.read(1, 0)) return std::nullopt;
  return std::move(reader.result);
}

}  // namespace lcdcheck
