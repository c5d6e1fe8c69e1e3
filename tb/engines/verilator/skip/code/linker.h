#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>

#include "tb/engines/verilator/skip/code/builder.h"
#include "tb/engines/verilator/skip/code/reader.h"

namespace lcdcheck::skip {

/// What the names outside a function stand for. Each variable is made at its first use.
class Linker {
 public:
  /// Both must outlive this.
  Linker(const ModelCode& model, Builder& builder);
  Linker(const Linker&) = delete;
  Linker& operator=(const Linker&) = delete;

  /// The tokens of a function's definition, from its type on. Null if it has none.
  const CppTokens* function(std::string_view name) const;

  /// A member of the model, as "TOP.pins", or a table of constants. Null if there is none.
  const Reference* variable(const std::string& name);

  bool has_instance(const std::string& name) const;

 private:
  void note_definitions(std::string_view code);
  Reference table(std::string_view definition);

  struct Placed {
    Shape shape;
    std::size_t offset;
  };

  Builder& builder_;
  std::size_t allowance_;  ///< Of bytes to read. A function is read again at each call.
  std::unordered_map<std::string_view, CppTokens> functions_;
  std::map<std::string, std::string_view> tables_;
  std::map<std::string, Placed> members_;
  std::unordered_map<std::string, Reference> variables_;
};

}  // namespace lcdcheck::skip
