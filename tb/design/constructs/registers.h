#pragma once

#include <map>

#include "tb/design/constructs/survey.h"

namespace lcdcheck {

/// The edit that keeps a block's work on a variable to itself until the block has run. The block
/// works on a copy, and the variable takes the copy's value with a `<=`. So every other reader sees
/// a flip-flop, and the variable is assigned in one way alone.
class Registers {
 public:
  explicit Registers(const Survey& survey) : survey_(survey) {}

  /// Asks for that edit of the variable of `write`. Returns false if it cannot be made.
  bool add(const Block& block, const Write& write);

  void edit(Edits& edits) const;

 private:
  /// How all the instances of a block use a variable.
  struct Use {
    std::size_t declaration = 0;
    bool is_vector = false;
    bool shared = false;  ///< Another block assigns it too.
    bool blocking = false;
    bool nonblocking = false;
    bool partly_nonblocking = false;
    bool blocking_last = false;  ///< An `=` can follow a `<=`.
    bool reread = false;
  };

  struct Plan {
    std::map<std::string, Use> uses;
    std::set<std::size_t> routines;
  };

  class Editor;

  const Survey& survey_;
  std::map<std::size_t, Plan> plans_;  ///< By the block's first token.
};

/// Whether `block` can name `variable` with no path, from its start.
bool is_in_sight(const Variable& variable, const Block& block);

}  // namespace lcdcheck
