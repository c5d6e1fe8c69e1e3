#include "tb/design/circuit/syntax_tree.h"

namespace lcdcheck {

bool SyntaxNode::holds(char level) const {
  return kind == "const" && name[0] != '"' &&
         name.find(level, name.find('\'')) != std::string::npos;
}

}  // namespace lcdcheck
