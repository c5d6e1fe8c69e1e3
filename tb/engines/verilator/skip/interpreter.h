#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>

#include "tb/engines/verilator/skip/footprint.h"
#include "tb/engines/verilator/skip/variables.h"

namespace lcdcheck::skip {

/// Runs a Program on values that move, and finds for how many periods it would take the same way.
class Interpreter {
 public:
  /// A value that is linear for fewer periods than this is noise, which a proof may try to ignore.
  static constexpr Count kShort = 1024;

  /// All three must outlive this.
  Interpreter(const Program& program, Variables& variables, Arithmetic& arithmetic)
      : program_(program), variables_(variables), arithmetic_(arithmetic) {}

  /// If it is `lenient`, a choice or an index that soon changes does not bound the horizon. It
  /// makes noise of what it decides instead.
  void begin(bool lenient);
  /// One evaluation of the model.
  void evaluate();

  /// The number of periods for which all since begin() holds. 0 once it is too few to be of use.
  Count horizon() const { return horizon_; }
  void bound_horizon(Count periods);
  /// Bounds it by the time for which `value & mask` stays `bits`.
  void require(Value value, std::uint64_t mask, std::uint64_t bits);

 private:
  static constexpr std::size_t kNoLabel = 0;
  static constexpr std::size_t kGivenUp = SIZE_MAX;

  Value value_of(const Node* node);
  template <Op kOp>
  static Value operation(Interpreter& self, const Node& node);
  static Value store(Interpreter& self, const Node& node);
  static Value element(Interpreter& self, const Node& node);
  static Value store_element(Interpreter& self, const Node& node);
  static Value choice(Interpreter& self, const Node& node);
  static Value block(Interpreter& self, const Node& node);
  static Value loop(Interpreter& self, const Node& node);
  static Value jump(Interpreter& self, const Node& node);
  static Value give_up(Interpreter& self, const Node& node);

  Motion steadiness_of(Op comparison, Value value, std::uint64_t bits);
  Value put_off(const Node* way, Motion choice, const Footprint& footprint);
  Value unsure(Value value, const Motion& choice);

  const Program& program_;
  Variables& variables_;
  Arithmetic& arithmetic_;
  std::unordered_map<const Node*, std::optional<Footprint>> footprints_;

  bool lenient_ = false;
  Count horizon_ = 0;
  std::size_t label_ = kNoLabel;  ///< That of the jump that is being made.
  int turns_ = 0;                 ///< Of all loops, in this evaluation.
};

}  // namespace lcdcheck::skip
