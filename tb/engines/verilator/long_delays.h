#pragma once

#include <string>
#include <vector>

#include "tb/design/syntax_tree.h"

namespace lcdcheck {

/// Mends a fault of Verilator before 5.008, which scales a # delay to picoseconds in the width of
/// the delay's own expression. So #20ms, like any 32-bit delay past 4.29 ms, silently wraps round.
class LongDelays {
 public:
  /// Takes the delays as they were written.
  explicit LongDelays(const SyntaxTree& modules);

  /// For Verilator. They keep it from folding any delay to a constant that is not one in the tree.
  std::vector<std::string> options() const;

  /// Verilator's C++ with every delay worked out in 64 bits.
  std::string mended(const std::string& code) const;

 private:
  struct Constant {
    int line;
    double value;  ///< In its module's time unit.
    int width;
  };

  void collect(const SyntaxNode& node);
  static Constant constant_at(int line, const std::string& literal);
  std::string mended_argument(std::string argument, int line) const;

  bool any_ = false;
  std::vector<Constant> constants_;
};

}  // namespace lcdcheck
