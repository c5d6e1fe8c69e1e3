#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/core/signal.h"

namespace lcdcheck {

/// A node of an elaborated design, alike whichever format Verilator listed it in.
struct SyntaxNode {
  std::string kind{};  ///< As the XML has it: "always", "assigndly", "varref", "basicdtype".
  std::string name{};
  std::string source_name{};  ///< Of a declaration, as it is written in the source.
  /// A direction, an edge or a sort: "inout", "out", "pos", "param", "localparam", "real".
  std::string detail{};
  std::string id{};  ///< Of a type, a module, or a module's port.
  /// The id of an instance's module, of a connection's port, or of the type that this has or holds.
  std::string target{};
  std::optional<BitSelect> range{};  ///< Of a type.
  std::string scope{};               ///< Of a name that has dots: all before the last.
  int line = 0;
  int column = 0;
  /// An assignment has its value, its target and any delay. An "if" has its condition, and a
  /// "begin" for each arm.
  std::vector<SyntaxNode> children{};

  /// Whether this is a constant with an 'x' or a 'z' in it.
  bool holds(char level) const;
};

/// Whether `node`, or anything within it, is of one of `kinds`.
bool holds_kind(const SyntaxNode& node, std::initializer_list<std::string_view> kinds);

/// The modules, interfaces and packages, with the top module before the others, and the
/// "typetable".
using SyntaxTree = std::vector<SyntaxNode>;

}  // namespace lcdcheck
