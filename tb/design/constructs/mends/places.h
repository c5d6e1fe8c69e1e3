#pragma once

#include <map>
#include <optional>

#include "tb/design/constructs/survey.h"
#include "tb/design/text/declarations.h"

// Where the parts of a circuit stand in the text.

namespace lcdcheck {

/// Whether `block` can name `variable` with no path, from its start.
bool is_in_sight(const Variable& variable, const Block& block);

/// Whether each write of `variable` by a procedure is a statement that can be written twice.
bool is_plainly_assigned(const Variable& variable, const Block& block);

/// For a port that is declared once more as a register, that declaration.
DeclarationText last_declaration_of(const Survey& survey, const Variable& variable);

/// An `assign`, a wire's value or a connection.
struct WiringText {
  Span item;
  Span target;  ///< Of a connection, what is outside the port, whichever way it leads.
  Span value{};
  bool declares = false;
};

/// Nothing for a gate, for one with a delay or a strength, or for one that is only implied.
std::optional<WiringText> wiring_of(const Survey& survey, const Block& block);

/// The statements of a procedure and of its routines, each with its scope.
std::vector<std::pair<Span, const Scope*>> statements_of(const Survey& survey, const Block& block);

/// Makes a block with a list of levels wake for `twin` too.
void add_to_list(const Survey& survey, const Block& block, const std::string& twin, Edits& edits);

/// Items that grow into several need a `begin`, where they are an arm of a generate statement.
class GrowingItems {
 public:
  void add(const Tokens& tokens, Span item);
  /// After all other edits of them.
  void finish(Edits& edits) const;

 private:
  std::map<std::size_t, std::size_t> arms_;
};

}  // namespace lcdcheck
