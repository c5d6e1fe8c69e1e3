#include "tb/design/circuit/file_reads.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/design/text/literals.h"

namespace lcdcheck {
namespace {

/// Verilator lists a name as a number, or in quotes. Empty if it is neither, or has escapes.
std::string text_of_constant(const SyntaxNode& node) {
  if (node.kind != "const") return "";
  const std::string quoted = replaced(node.name, "\\\"", "\"");
  if (starts_with(quoted, "\""))
    return contains(quoted, "\\") ? "" : quoted.substr(1, quoted.size() - 2);
  const std::optional<Literal> literal = literal_of(node.name);
  const std::string bits = literal ? literal->sized_bits() : "";
  if (bits.size() % 8 != 0 || bits.find_first_not_of("01") != bits.npos) return "";
  std::string text;
  for (std::size_t at = 0; at < bits.size(); at += 8) {
    if (const int code = std::stoi(bits.substr(at, 8), nullptr, 2); code != 0)
      text += static_cast<char>(code);
  }
  return text;
}

bool may_make_files(const SyntaxNode& node) {
  return holds_kind(node, {"writemem", "fopen", "fopenmcd", "systemf", "systemt"});
}

bool always_reaches(const SyntaxNode& from, const SyntaxNode* statement) {
  return std::any_of(from.children.begin(), from.children.end(), [&](const SyntaxNode& child) {
    return &child == statement || (child.kind == "begin" && always_reaches(child, statement));
  });
}

}  // namespace

std::vector<FileRead> file_reads_of(const Circuit& circuit) {
  const bool makes_files =
      std::any_of(circuit.tree().begin(), circuit.tree().end(), may_make_files);
  std::vector<FileRead> reads;
  for (const Block& block : circuit.blocks()) {
    for (const Write& write : block.writes) {
      if (write.node->kind != "readmem") continue;
      const bool initial = block.kind == Block::Kind::kInitial;
      reads.push_back({write.node, write.variable, text_of_constant(write.node->children[0]),
                       initial,
                       initial && !makes_files && always_reaches(*block.node, write.node)});
    }
  }
  return reads;
}

}  // namespace lcdcheck
