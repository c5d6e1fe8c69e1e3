#include "models/core/text.h"
#include "tb/engines/verilator/skip/code/function_reader.h"

namespace lcdcheck::skip {
namespace {

/// 0 for what is no binary operator.
int precedence_of(std::string_view sign) {
  static const std::unordered_map<std::string_view, int> kPrecedences = {
      {"||", 1}, {"&&", 2}, {"|", 3}, {"^", 4},  {"&", 5},  {"==", 6},
      {"!=", 6}, {"<", 7},  {">", 7}, {"<=", 7}, {">=", 7}, {"<<", 8},
      {">>", 8}, {"+", 9},  {"-", 9}, {"*", 10}, {"/", 10}, {"%", 10}};
  const auto found = kPrecedences.find(sign);
  return found != kPrecedences.end() ? found->second : 0;
}

}  // namespace

Expression FunctionReader::expression() {
  const Expression condition = binary(1);
  if (!tokens_.accept("?")) return condition;
  const Deeper deeper(shared_);
  const Expression then = expression();
  tokens_.expect(":");
  return builder_.choice(condition, then, expression());
}

Expression FunctionReader::binary(int least_precedence) {
  Expression left = unary();
  while (precedence_of(tokens_.next()) >= least_precedence) {
    const std::string_view sign = tokens_.take();
    left = builder_.binary(sign, left, binary(precedence_of(sign) + 1));
  }
  return left;
}

Expression FunctionReader::unary() {
  const Deeper deeper(shared_);
  const std::string_view first = tokens_.next();
  if (tokens_.accept("~") || tokens_.accept("-") || tokens_.accept("!"))
    return builder_.unary(first, unary());
  if (tokens_.at_number()) return literal();
  if (first != "(") return named();

  CppTokens ahead = tokens_;
  ahead.take();
  const std::optional<Shape> cast = take_shape(ahead);
  if (!cast) return bracketed();
  tokens_ = ahead;
  tokens_.expect(")");
  return builder_.converted(unary(), *cast);
}

// A function of the design may be written into an expression: ([&]() { ... }(), value).
Expression FunctionReader::bracketed() {
  tokens_.expect("(");
  Steps steps;
  while (tokens_.accept("[&]()")) {
    FunctionReader lambda = *this;
    lambda.labels_.clear();
    lambda.result_.reset();
    steps.push_back(lambda.body(std::nullopt).node);
    tokens_ = lambda.tokens_;
    tokens_.expect("(),");
  }
  const Expression value = expression();
  tokens_.expect(")");
  return builder_.after(steps, value);
}

Expression FunctionReader::literal() {
  const char suffix = tokens_.next().back();
  const std::uint64_t value = tokens_.take_number();
  if (suffix == 'L') return builder_.number(value, Expression::Type::kUnsignedLong);
  if (value > (suffix == 'U' ? UINT32_MAX : INT32_MAX)) throw Unrecognised();
  return builder_.number(
      value, suffix == 'U' ? Expression::Type::kUnsigned : Expression::Type::kNaturalInt);
}

Expression FunctionReader::named() {
  if (tokens_.accept("VL_LIKELY") || tokens_.accept("VL_UNLIKELY"))
    return builder_.converted(bracketed(), {Shape::Kind::kBool, 1});
  if (tokens_.at_call()) return call(std::string(tokens_.take()));
  if (const auto constant = constants_.find(tokens_.next()); constant != constants_.end()) {
    tokens_.take();
    return constant->second;
  }
  const Reference source = reference();
  return tokens_.accept(".") ? method(source) : builder_.load(source);
}

// vlSelf, or an instance by way of the symbol table, and then perhaps pointers to its cells.
std::string FunctionReader::instance() {
  std::string name = self_;
  if (tokens_.accept("vlSymsp->")) {
    name = tokens_.take_name();
  } else if (!tokens_.accept("vlSelf") && !tokens_.accept("vlSelfRef")) {
    throw Unrecognised();
  }
  for (CppTokens ahead = tokens_; ahead.accept("->") || ahead.accept("."); tokens_ = ahead) {
    const std::string cell = name + "__" + replaced(std::string(ahead.take()), "__PVT__", "");
    if (ahead.next() != "->" || !shared_.linker.has_instance(cell)) break;
    name = cell;
  }
  return name;
}

Reference FunctionReader::variable() {
  if (const auto local = locals_.find(tokens_.next()); local != locals_.end()) {
    tokens_.take();
    return local->second;
  }
  std::string name;
  if (starts_with(tokens_.next(), "vlS")) {
    name = instance() + ".";
    if (!tokens_.accept(".")) tokens_.expect("->");
  }
  const Reference* const found = shared_.linker.variable(name.append(tokens_.take_name()));
  if (found == nullptr) throw Unrecognised();
  return *found;
}

Reference FunctionReader::reference() {
  Reference result = variable();
  while (tokens_.accept("[")) {
    result = builder_.element(result, expression());
    tokens_.expect("]");
  }
  return result;
}

}  // namespace lcdcheck::skip
