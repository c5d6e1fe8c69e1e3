#include "tb/design/circuit/syntax_tree.h"

#include <algorithm>

#include "tb/design/text/tokens.h"

namespace lcdcheck {

bool SyntaxNode::holds(char level) const {
  return kind == "const" && name[0] != '"' &&
         name.find(level, name.find('\'')) != std::string::npos;
}

bool holds_kind(const SyntaxNode& node, std::initializer_list<std::string_view> kinds) {
  return is_one_of(node.kind, kinds) ||
         std::any_of(node.children.begin(), node.children.end(),
                     [&](const SyntaxNode& child) { return holds_kind(child, kinds); });
}

}  // namespace lcdcheck
