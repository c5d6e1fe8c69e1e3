#pragma once

#include <map>
#include <string>

#include "tb/design/circuit/syntax_tree.h"

namespace lcdcheck {

/// Finds the types and modules that a tree's nodes name by their ids.
class Definitions {
 public:
  /// `tree` must outlive this.
  explicit Definitions(const SyntaxTree& tree);

  /// Null if there is none.
  const SyntaxNode* module_of(const SyntaxNode& instance) const;

  /// The name, bits and direction of a "var".
  Signal signal_of(const SyntaxNode& variable) const;

  /// Of a declaration or an expression. Zero if its type is not a plain row of bits.
  int width_of(const SyntaxNode& node) const;
  bool is_real(const SyntaxNode& node) const;

  /// The offsets of the bits that `node` takes, if it is a select whose place is constant.
  std::optional<BitSelect> constant_select(const SyntaxNode& node) const;

  /// Through any typedef or enum. Null if there is none.
  const SyntaxNode* type_of(const SyntaxNode& node) const;

 private:
  std::map<std::string, const SyntaxNode*> modules_;
  std::map<std::string, const SyntaxNode*> types_;
};

/// Throws Error if there is no module.
const SyntaxNode& first_module(const SyntaxTree& tree);

/// The ports and parameters of `module`.
TopModule outside_of(const SyntaxNode& module, const Definitions& definitions);

/// These throw the Error for a top that the sources do not settle.
[[noreturn]] void refuse_several_tops(std::vector<std::string> tops);
[[noreturn]] void refuse_top(const std::string& name, const std::vector<std::string>& tops);

/// Throws Error unless `top` has that parameter.
void require_parameter(const std::string& name, const TopModule& top);

}  // namespace lcdcheck
