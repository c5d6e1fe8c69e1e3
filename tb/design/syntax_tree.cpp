#include "tb/design/syntax_tree.h"

namespace lcdcheck {

std::vector<const SyntaxNode*> written_by(const SyntaxNode& target) {
  if (target.kind == "varref" || target.kind == "varxref") return {&target};
  std::vector<const SyntaxNode*> names;
  for (const SyntaxNode& part : target.children) {
    for (const SyntaxNode* name : written_by(part)) names.push_back(name);
    // Of a select, only the first child is written to.
    if (target.kind != "concat") break;
  }
  return names;
}

}  // namespace lcdcheck
