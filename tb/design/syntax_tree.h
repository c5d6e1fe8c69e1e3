#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/core/signal.h"

namespace lcdcheck {

/// A node of an elaborated design, alike whichever format Verilator listed it in.
struct SyntaxNode {
  std::string kind{};  ///< As the XML has it: "always", "assigndly", "varref", "basicdtype".
  std::string name{};
  std::string source_name{};  ///< Of a declaration, as it is written in the source.
  /// A direction, an edge or a sort: "inout", "out", "pos", "param", "real".
  std::string detail{};
  std::string id{};  ///< Of a type, a module, or a module's port.
  /// The id of an instance's module, of a connection's port, or of the type that this has or holds.
  std::string target{};
  std::optional<BitSelect> range{};  ///< Of a type.
  std::string file{};
  int line = 0;
  bool pulled = false;  ///< A tri0 or a tri1, which only the JSON tells.
  /// An assignment has its value, and then its target.
  std::vector<SyntaxNode> children{};

  std::string place() const { return file + ":" + std::to_string(line); }
};

/// The modules, interfaces and packages, with the top module before the others, and the
/// "typetable".
using SyntaxTree = std::vector<SyntaxNode>;

/// The references to variables that an assignment to `target` changes.
std::vector<const SyntaxNode*> written_by(const SyntaxNode& target);

}  // namespace lcdcheck
