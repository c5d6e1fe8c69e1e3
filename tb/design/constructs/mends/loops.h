#pragma once

#include <string>

#include "tb/design/text/declarations.h"

namespace lcdcheck {

/// The headers of the `for` loops that go through each element, and the selects that name it.
struct Loops {
  std::string headers{};
  std::string selects{};
};

/// One for each range among `ranges`.
Loops loops_over(const Tokens& tokens, Span ranges);

/// `example` is a value of the declaration's type, for where that has no range of its own.
Loops loops_over_bits(const Tokens& tokens, const std::string& example,
                      const DeclarationText& declaration);

}  // namespace lcdcheck
