#pragma once

#include <string>
#include <vector>

#include "tb/design/text/edits.h"
#include "tb/design/text/source_text.h"

namespace lcdcheck {

/// How one name is declared, as in `output reg [7:0] a, NAME [0:3] = VALUE;`.
struct DeclarationText {
  std::size_t name = 0;
  Span kind{};  ///< All before the first name of its list: `output reg [7:0]`.
  Span dimensions{};
  Span value{};
  /// The semicolon after which more can be declared. For a port in a header, the header's.
  std::size_t last = 0;

  bool says(const Tokens& tokens, std::initializer_list<std::string_view> words) const;

  /// Declares a twin with the same bits and dimensions, and the value `start` unless that is empty.
  /// `keyword` stands in for any `reg`, `wire` or `parameter`.
  std::string twin(const Tokens& tokens, std::string_view keyword, const std::string& called,
                   const std::string& start = "") const;

  /// Takes out the value, with its `=`.
  void drop_value(Edits& edits) const;
};

DeclarationText declaration_at(const Tokens& tokens, std::size_t name);

/// The ports that the header of `module` declares, or only names.
std::vector<DeclarationText> ports_of(const Tokens& tokens, const ModuleText& module);

/// The ports, nets and variables in the body of `module`, other than those of a user's type. With
/// `outermost`, not those in a block, a task or a function.
std::vector<DeclarationText> declarations_in(const Tokens& tokens, const ModuleText& module,
                                             bool outermost);

/// Whether a module declares its ports and does nothing.
bool is_a_stub(const Tokens& tokens, const ModuleText& module);

/// The declaration, the `assign` or the instance that holds `at`, with its semicolon.
Span item_at(const Tokens& tokens, std::size_t at);

}  // namespace lcdcheck
