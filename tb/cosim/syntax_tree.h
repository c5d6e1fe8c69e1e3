#pragma once

#include <string>
#include <vector>

namespace lcdcheck {

/// A node of an elaborated design, alike whichever format Verilator wrote it in.
struct SyntaxNode {
  std::string kind{};  ///< As the XML has it: "always", "assigndly", "varref".
  std::string name{};
  std::string detail{};  ///< A direction or an edge: "inout", "out", "pos".
  std::string file{};
  int line = 0;
  /// An assignment has its value, and then its target.
  std::vector<SyntaxNode> children{};

  std::string place() const { return file + ":" + std::to_string(line); }
};

/// Read the modules and packages from what `verilator --xml-only` and `verilator --json-only`
/// write. The latter names its files in a second one. Both throw Error.
std::vector<SyntaxNode> modules_from_xml(const std::string& text);
std::vector<SyntaxNode> modules_from_json(const std::string& text, const std::string& meta);

}  // namespace lcdcheck
