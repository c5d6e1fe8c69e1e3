#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "tb/design/text/tokens.h"

namespace lcdcheck {

/// One step of an expression in postfix order.
struct Step {
  enum class Kind { kOperand, kNegation, kOperator };

  Kind kind;
  Span span;  ///< A name with its selects, a whole number, or the operator.
};

struct Arithmetic {
  std::vector<Step> steps{};
  std::size_t end = 0;
};

/// The longest expression from `at` that has only brackets, + - * / % ** << >>, whole numbers and
/// the names, with any selects, that `takes` allows. Nothing if there is none, or it is more than
/// 100 deep.
std::optional<Arithmetic> arithmetic_at(const Tokens& tokens, std::size_t at,
                                        const std::function<bool(Span)>& takes);

}  // namespace lcdcheck
