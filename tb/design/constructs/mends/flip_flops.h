#pragma once

#include <map>

#include "tb/design/constructs/mends/places.h"

namespace lcdcheck {

/// The edit that keeps a block's work on a variable to itself until the block has run. The block
/// works on a copy, and the variable takes the copy's value with a `<=`. So every other reader sees
/// a flip-flop, and the variable is assigned in one way alone.
class FlipFlops {
 public:
  explicit FlipFlops(const Survey& survey) : survey_(survey) {}

  /// Asks for that edit of the variable of `write`. Returns false if it cannot be made.
  bool add(const Block& block, const Write& write);

  void edit(Edits& edits) const;

 private:
  /// How all the instances of a block use a variable.
  struct Use {
    std::size_t declaration = 0;
    bool is_vector = false;
    bool shared = false;  ///< Another block assigns it too.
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

  bool add_far(const Block& block, const Variable& variable);

  const Survey& survey_;
  std::map<std::size_t, Plan> plans_;  ///< By the block's first token.
  std::set<std::size_t> signs_;        ///< Those that only become a `<=`.
};

}  // namespace lcdcheck
