#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <vector>

namespace lcdcheck::skip {

enum class Op : std::uint8_t {
  // Of `a` and `b`, which are unsigned. The result is cut to `mask`.
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kRemainder,
  kAnd,
  kOr,
  kXor,
  kShiftLeft,
  kShiftRight,
  kLess,
  kNotLess,
  kEqual,
  kNotEqual,

  kSlot,          ///< The value of slot `index`.
  kElement,       ///< That of element `a` of array `index`.
  kStore,         ///< Gives `a` to slot `index`.
  kStoreElement,  ///< Gives `b` to element `a` of array `index`.
  kChoice,        ///< `b` if `a`, or else `c`.
  kBlock,         ///< `steps`, until one jumps to the label `index`. Its value is then that of `a`.
  kLoop,          ///< `b` while `a`.
  kJump,          ///< Leaves the block whose label is `index`.
  kUnknown,       ///< What was not understood, or has an effect outside the model.
};

struct Node;
using Steps = std::vector<const Node*>;

/// An expression or a statement.
struct Node {
  Op op = Op::kUnknown;
  std::size_t index = 0;
  const Node* a = nullptr;
  const Node* b = nullptr;
  const Node* c = nullptr;
  std::uint64_t mask = 0;
  Steps steps{};

  // Of this node and all below it.
  std::uint32_t height = 1;
  /// The number of the earliest array that is written, or 0 for state or a jump.
  std::uint32_t first_written = UINT32_MAX;
};

/// False for a division by 0, or a shift by the whole width or more.
constexpr bool is_defined(Op op, std::uint64_t b, std::uint64_t mask) {
  if (op == Op::kDivide || op == Op::kRemainder) return b != 0;
  return (op != Op::kShiftLeft && op != Op::kShiftRight) || (b < 64 && mask >> b != 0);
}

/// The operation must be defined.
constexpr std::uint64_t compute(Op op, std::uint64_t a, std::uint64_t b, std::uint64_t mask) {
  // clang-format off
  switch (op) {
    case Op::kAdd:        return (a + b) & mask;
    case Op::kSubtract:   return (a - b) & mask;
    case Op::kMultiply:   return (a * b) & mask;
    case Op::kDivide:     return a / b;
    case Op::kRemainder:  return a % b;
    case Op::kAnd:        return a & b;
    case Op::kOr:         return a | b;
    case Op::kXor:        return a ^ b;
    case Op::kShiftLeft:  return (a << b) & mask;
    case Op::kShiftRight: return a >> b;
    case Op::kLess:       return a < b ? 1 : 0;
    case Op::kNotLess:    return a < b ? 0 : 1;
    case Op::kEqual:      return a == b ? 1 : 0;
    default:              return a == b ? 0 : 1;
  }
  // clang-format on
}

/// A variable or a constant. One that is no array in C++ has one element.
struct Array {
  enum class Kind {
    kConstant,
    kLocal,
    kState,   ///< Of the model.
    kMemory,  ///< Of the model, but so large that its elements have no slots.
  };

  Kind kind = Kind::kLocal;
  std::size_t elements = 1;
  std::size_t bytes = 0;   ///< Of each element.
  std::size_t offset = 0;  ///< In the model.
  std::size_t first_slot = 0;
  bool is_written = false;
};

/// One evaluation of a Verilated model, with every call made inline.
struct Program {
  Program() = default;
  Program(Program&&) = default;  // A copy would point into the original.

  const Node* evaluation = nullptr;
  std::deque<Node> nodes;
  std::vector<Array> arrays;
  std::vector<std::uint64_t> slots;                       ///< A constant's value, or else 0.
  std::map<std::string, std::size_t, std::less<>> ports;  ///< The slot of each.
};

}  // namespace lcdcheck::skip
