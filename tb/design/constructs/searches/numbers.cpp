#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "models/core/text.h"
#include "tb/design/constructs/searches/searches.h"
#include "tb/design/text/arithmetic.h"
#include "tb/design/text/declarations.h"
#include "tb/design/text/literals.h"

namespace lcdcheck {
namespace {

/// Works an expression out from its operands' values. `apply` takes an operator and two values.
template <class Value, class Operand, class Apply>
std::optional<Value> worked_out(const Tokens& tokens, const Arithmetic& expression,
                                const Operand& operand, const Apply& apply) {
  std::vector<Value> stack;
  for (const Step& step : expression.steps) {
    if (step.kind == Step::Kind::kOperand) {
      stack.push_back(operand(step.span));
      continue;
    }
    const Value right = stack.back();
    if (step.kind == Step::Kind::kNegation) {
      stack.back() = Value{};
    } else {
      stack.pop_back();
    }
    const std::optional<Value> result = apply(tokens[step.span.begin], stack.back(), right);
    if (!result) return std::nullopt;
    stack.back() = *result;
  }
  return stack.back();
}

/// The factor of each product of names.
using Polynomial = std::map<std::multiset<std::string>, std::int64_t>;

std::optional<Polynomial> combined(std::string_view sign, Polynomial a, const Polynomial& b) {
  constexpr std::size_t kMostTerms = 64;
  constexpr std::int64_t kLargestFactor = 1 << 24;
  const bool shifts = sign == "<<" && b.size() == 1 && b.begin()->first.empty() &&
                      b.begin()->second >= 0 && b.begin()->second < 24;
  if (shifts) return combined("*", a, {{{}, 1 << b.begin()->second}});
  if (!is_one_of(sign, {"+", "-", "*"})) return std::nullopt;
  Polynomial result = sign == "*" ? Polynomial{} : a;
  if (sign != "*") a = {{{}, sign == "+" ? 1 : -1}};
  for (const auto& [names, factor] : a) {
    for (const auto& [more_names, other_factor] : b) {
      std::multiset<std::string> product = names;
      product.insert(more_names.begin(), more_names.end());
      if (std::max(std::abs(factor), std::abs(other_factor)) > kLargestFactor) return std::nullopt;
      if ((result[product] += factor * other_factor) == 0) result.erase(product);
    }
  }
  if (result.size() > kMostTerms) return std::nullopt;
  return result;
}

std::optional<Polynomial> polynomial_of(const Tokens& tokens, Span span) {
  const auto expression = arithmetic_at(tokens, span.begin, [](Span) { return true; });
  if (!expression || expression->end != span.end) return std::nullopt;
  const auto operand = [&](Span name) {
    const auto literal = literal_at(tokens, name.begin);
    return literal ? Polynomial{{{}, literal->value().value_or(0)}}
                   : Polynomial{{{copy_of(tokens, name)}, 1}};
  };
  return worked_out<Polynomial>(tokens, *expression, operand, combined);
}

/// `left` less `right`, as Verilog. Empty unless that is free of `variables`.
std::string constant_difference(const Tokens& tokens, Span left, Span right,
                                const std::set<std::string>& variables) {
  const auto a = polynomial_of(tokens, left);
  const auto b = polynomial_of(tokens, right);
  const auto difference = a && b ? combined("-", *a, *b) : std::nullopt;
  if (!difference) return "";
  std::string text = "(0";
  for (const auto& [names, factor] : *difference) {
    text += fmt::format(" + {}", factor);
    for (const std::string& name : names) {
      if (variables.count(Tokens(name).name_at(0)) != 0) return "";
      text += " *" + name;
    }
  }
  return text + ")";
}

/// In whole numbers. A long double holds any 64 bits, and does not wrap round.
std::optional<long double> calculated(std::string_view sign, long double a, long double b) {
  if (is_one_of(sign, {"/", "%"}) && b == 0) return std::nullopt;
  if (is_one_of(sign, {"**", "<<", "<<<", ">>", ">>>"}) && (b < 0 || b > 128)) return std::nullopt;
  const long double result = sign == "+"    ? a + b
                             : sign == "-"  ? a - b
                             : sign == "*"  ? a * b
                             : sign == "/"  ? std::trunc(a / b)
                             : sign == "%"  ? std::fmod(a, b)
                             : sign == "**" ? std::pow(a, b)
                                            : std::floor(std::ldexp(a, sign[0] == '<' ? b : -b));
  if (std::abs(result) > 1e19L) return std::nullopt;
  return result;
}

/// The lowest `width` bits of `value`, as a number with no sign or with one.
long double cut_to(long double value, int width, bool is_signed) {
  const long double range = std::ldexp(1.0L, width);
  const long double bits = value - range * std::floor(value / range);
  return is_signed && 2 * bits >= range ? bits - range : bits;
}

/// Compares the constants that Verilator has worked out in one module with what their sources say.
class OverflowFinder {
 public:
  OverflowFinder(const Survey& survey, Sites& sites) : survey_(survey), sites_(sites) {
    // A parameter's value is in the tree of its module, but at the place of its override.
    for (const SyntaxNode& module : survey.circuit->tree()) {
      collect_constants(module);
      if (module.kind == "package") collect_names(module);
    }
    imported_ = parameters_;
  }

  void search(const SyntaxNode& module) {
    parameters_ = imported_;
    widths_.clear();
    collect_names(module);
    const ModuleText* text = survey_.text.module_at(survey_.token_of(module));
    if (text == nullptr) return;
    const Tokens& tokens = survey_.tokens;
    const auto is_known = [&](Span name) {
      return name.end == name.begin + 1 && parameters_.count(tokens.name_at(name.begin)) != 0;
    };
    for (std::size_t at = text->whole.begin; at < text->whole.end;) {
      const auto expression = arithmetic_at(tokens, at, is_known);
      // A cast and an index are cut on purpose.
      if (expression && !is_one_of(tokens[at - 1], {"'", "["})) check(*expression, at);
      at = expression ? expression->end : at + 1;
    }
  }

 private:
  struct Constant {
    long double value;
    int width;
  };

  static std::optional<Constant> constant_of(const SyntaxNode& node) {
    const auto literal = node.kind == "const" ? literal_of(node.name) : std::nullopt;
    if (!literal || !literal->value() || literal->width < 2 || literal->width > 63) return {};
    return Constant{static_cast<long double>(*literal->value()), static_cast<int>(literal->width)};
  }

  void collect_constants(const SyntaxNode& node) {
    if (const auto constant = constant_of(node))
      constants_.emplace(survey_.token_of(node), *constant);
    for (const SyntaxNode& child : node.children) collect_constants(child);
  }

  void collect_names(const SyntaxNode& node) {
    if (node.kind == "var" && contains(node.detail, "param") && !node.children.empty()) {
      if (const auto value = constant_of(node.children.back()))
        parameters_[node.source_name] = value->value;
    }
    if (node.kind == "var" && !contains(node.detail, "param")) {
      int& width = widths_[node.source_name];
      width = std::max(width, survey_.circuit->definitions().width_of(node));
    }
    for (const SyntaxNode& child : node.children) collect_names(child);
  }

  /// Whether a counter is compared with the `limit` at `span`, which it is too narrow to reach.
  bool is_out_of_reach(long double limit, Span span) const {
    const Tokens& tokens = survey_.tokens;
    const auto counter = widths_.find(tokens.name_at(span.begin - 2));
    return counter != widths_.end() && counter->second > 1 &&
           limit > std::ldexp(1.0L, counter->second) - 1 &&
           is_one_of(tokens[span.begin - 1], {"==", "!=", "<", ">", ">="}) &&
           is_one_of(tokens[span.begin - 3], {"(", "&&", "||", "=", "<="}) &&
           is_one_of(tokens[span.end], {")", "&&", "||", "?", ";"});
  }

  void check(const Arithmetic& expression, std::size_t begin) {
    const Tokens& tokens = survey_.tokens;
    const auto operand = [&](Span name) -> long double {
      const auto literal = literal_at(tokens, name.begin);
      return literal ? literal->value().value_or(0) : parameters_.at(tokens.name_at(name.begin));
    };
    const auto meant = worked_out<long double>(tokens, expression, operand, calculated);
    const Span span{begin, expression.end};
    const std::string text = copy_of(tokens, span);
    const Site site{begin, text.substr(1, text.size() - 2)};
    if (meant && is_out_of_reach(*meant, span)) return sites_.push_back(site);
    for (const bool is_signed : {true, false}) {
      const auto in_32_bits = [&](std::string_view sign, long double a, long double b) {
        const auto result = calculated(sign, a, b);
        return result ? std::optional(cut_to(*result, 32, is_signed)) : result;
      };
      const auto got = worked_out<long double>(tokens, expression, operand, in_32_bits);
      if (!meant || !got) return;
      for (auto each = constants_.lower_bound(begin);
           each != constants_.lower_bound(expression.end); ++each) {
        const auto [value, width] = each->second;
        if (cut_to(value, width, false) != cut_to(*got, width, false) ||
            *meant == cut_to(value, width, false) || *meant == cut_to(value, width, true))
          continue;
        return sites_.push_back(site);
      }
    }
  }

  const Survey& survey_;
  Sites& sites_;
  std::multimap<std::size_t, Constant> constants_;  ///< By token.
  std::map<std::string, long double> parameters_;
  std::map<std::string, long double> imported_;  ///< Those of the packages.
  std::map<std::string, int> widths_;            ///< Of the variables.
};

}  // namespace

Sites long_literals(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const auto literal = is_number(tokens[at]) ? literal_at(tokens, at) : std::nullopt;
    if (!literal || literal->width == 0 || literal->bits.size() <= literal->width) continue;
    edits.replace({at, at + 2}, literal->written());
    if (literal->bits.find('1') < literal->bits.size() - literal->width)
      sites.push_back({at, fmt::format("{}{}", tokens[at], tokens[at + 1])});
  }
  return sites;
}

Sites variable_ranges(const Survey& survey, Edits& edits) {
  const Tokens& tokens = survey.tokens;
  Sites sites;
  for (const ModuleText& module : survey.text.modules()) {
    std::set<std::string> variables;
    for (const auto& list : {ports_of(tokens, module), declarations_in(tokens, module, false)}) {
      for (const DeclarationText& each : list) variables.insert(tokens.name_at(each.name));
    }
    for (std::size_t at = module.body.begin; at < module.body.end; ++at) {
      if (tokens[at] != "[") continue;
      const Span left{at + 1, tokens.find(at + 1, {":"})};
      const Span right{left.end + 1, tokens.after_group(at) - 1};
      bool varies = false;
      for (std::size_t i = right.begin; i < right.end; ++i)
        varies |= variables.count(tokens.name_at(i)) != 0;
      const std::string span = varies ? constant_difference(tokens, left, right, variables) : "";
      if (span.empty()) continue;
      edits.replace({left.begin, right.end},
                    fmt::format("({0} < 0 ? {1} : {2}) +: ({0} < 0 ? -{0} : {0}) + 1", span,
                                copy_of(tokens, left), copy_of(tokens, right)));
      std::size_t name = at - 1;
      while (tokens[name] == "]") name = tokens.start_of_group(name) - 1;
      sites.push_back({at, tokens.name_at(name)});
    }
  }
  return sites;
}

Sites overflows(const Survey& survey, Edits& /*edits*/) {
  Sites sites;
  std::set<const SyntaxNode*> used;
  for (const Variable* variable : survey.influence) used.insert(variable->scope->node);
  OverflowFinder finder(survey, sites);
  for (const SyntaxNode& module : survey.circuit->tree()) {
    if (module.kind == "package" || used.count(&module) != 0) finder.search(module);
  }
  return sites;
}

}  // namespace lcdcheck
