#include "tb/engines/verilator/skip/arithmetic.h"

#include <algorithm>
#include <optional>

namespace lcdcheck::skip {
namespace {

struct Term {
  std::uint64_t bits;
  Slopes slopes;
};

std::uint64_t size_of(std::int64_t slope) {
  return slope < 0 ? -static_cast<std::uint64_t>(slope) : slope;
}

/// a + b * factor, modulo 2^64.
Slopes sum_of(Slopes a, Slopes b, std::uint64_t factor = 1) {
  return {static_cast<std::int64_t>(a.outer + b.outer * factor),
          static_cast<std::int64_t>(a.inner + b.inner * factor)};
}

Slopes difference_of(Slopes a, Slopes b) { return sum_of(a, b, UINT64_MAX); }

/// The number nearest to 0 that is congruent with `slope`.
std::int64_t residue_of(std::int64_t slope, std::uint64_t modulus) {
  if (size_of(slope) <= modulus / 2) return slope;
  const std::uint64_t rest = size_of(slope) % modulus;
  const std::uint64_t nearest = rest > modulus / 2 ? rest - modulus : rest;
  return static_cast<std::int64_t>(slope < 0 ? -nearest : nearest);
}

/// Finds the slopes of one result. Each rule holds only while some value stays within a range, and
/// that is all that bounds `linear`.
class Derivation {
 public:
  Derivation(Count linear, Count last_step) : linear_(linear), last_step_(last_step) {}

  Count linear() const { return linear_; }

  /// Modulo 2^64. None if the result is not linear.
  std::optional<Slopes> slopes_of(Op op, const Term& a, const Term& b) {
    if (op == Op::kAdd) return sum_of(a.slopes, b.slopes);
    if (op == Op::kSubtract) return difference_of(a.slopes, b.slopes);
    if (op >= Op::kLess) return compare(op, a, b);
    if (op == Op::kAnd || op == Op::kOr || op == Op::kXor) return bitwise(op, a, b);
    if (op == Op::kMultiply && a.slopes.are_zero()) return sum_of({}, b.slopes, a.bits);
    if (!b.slopes.are_zero()) return std::nullopt;
    if (op == Op::kMultiply) return sum_of({}, a.slopes, b.bits);
    if (op == Op::kShiftLeft) return sum_of({}, a.slopes, std::uint64_t{1} << b.bits);
    if (op == Op::kShiftRight) return quotient(a, std::uint64_t{1} << b.bits);
    return op == Op::kDivide ? quotient(a, b.bits) : remainder(a, b.bits);
  }

  /// The true slopes of a result that is cut to `mask`, until it next wraps.
  std::optional<Slopes> cut(const Term& result, std::uint64_t mask) {
    Slopes slopes = result.slopes;
    if (mask != UINT64_MAX)
      slopes = {residue_of(slopes.outer, mask + 1), residue_of(slopes.inner, mask + 1)};
    if (std::max(size_of(slopes.outer), size_of(slopes.inner)) > Arithmetic::kSteepest)
      return std::nullopt;
    confine(slopes, result.bits, mask - result.bits);
    return slopes;
  }

 private:
  /// The value may fall by `below` and rise by `above`.
  void confine(Slopes slopes, std::uint64_t below, std::uint64_t above) {
    if (slopes.inner != 0) {
      std::uint64_t& room = slopes.inner < 0 ? below : above;
      std::uint64_t span = 0;
      if (__builtin_mul_overflow(size_of(slopes.inner), last_step_, &span) || span > room)
        linear_ = 0;
      room -= std::min(span, room);
    }
    if (slopes.outer == 0) return;
    const Count later = (slopes.outer < 0 ? below : above) / size_of(slopes.outer);
    if (later < linear_) linear_ = later + 1;
  }

  Slopes remainder(const Term& a, std::uint64_t modulus) {
    const Slopes slopes{residue_of(a.slopes.outer, modulus), residue_of(a.slopes.inner, modulus)};
    const std::uint64_t rest = a.bits % modulus;
    confine(slopes, rest, modulus - 1 - rest);
    return slopes;
  }

  Slopes quotient(const Term& a, std::uint64_t divisor) {
    const Slopes whole = difference_of(a.slopes, remainder(a, divisor));
    // If anything is left, the divisor is no larger than it, and so fits.
    if (whole.are_zero()) return whole;
    const auto by = static_cast<std::int64_t>(divisor);
    return {whole.outer / by, whole.inner / by};
  }

  // The ones from bit `low` to below `high` select a % 2^high - a % 2^low.
  Slopes masked(const Term& a, std::uint64_t mask) {
    Slopes slopes = mask >> 63 != 0 ? a.slopes : Slopes{};
    for (std::uint64_t edges = (mask ^ mask << 1) & ~std::uint64_t{1}; edges != 0;
         edges &= edges - 1) {
      const std::uint64_t bit = edges & -edges;
      slopes = sum_of(slopes, remainder(a, bit), (mask & bit) != 0 ? UINT64_MAX : 1);
    }
    return slopes;
  }

  /// Whether `low` stays below every bit that `high` can have, as in a concatenation.
  bool stays_below(const Term& low, const Term& high) {
    const std::uint64_t bits = high.bits | high.slopes.outer | high.slopes.inner;
    const std::uint64_t lowest = bits & -bits;
    if (low.bits >= lowest) return false;
    confine(low.slopes, low.bits, lowest - 1 - low.bits);
    return true;
  }

  // a | b is a + b - (a & b), and a ^ b takes that away twice.
  std::optional<Slopes> bitwise(Op op, const Term& a, const Term& b) {
    Slopes both;
    if (a.slopes.are_zero() || b.slopes.are_zero()) {
      both = a.slopes.are_zero() ? masked(b, a.bits) : masked(a, b.bits);
    } else if (!stays_below(a, b) && !stays_below(b, a)) {
      return std::nullopt;
    }
    if (op == Op::kAnd) return both;
    return difference_of(sum_of(a.slopes, b.slopes), sum_of({}, both, op == Op::kOr ? 1 : 2));
  }

  Slopes compare(Op op, const Term& a, const Term& b) {
    const Slopes closing = difference_of(a.slopes, b.slopes);
    if (a.bits < b.bits) {
      confine(closing, UINT64_MAX, b.bits - a.bits - 1);
    } else if (op == Op::kLess || op == Op::kNotLess) {
      confine(closing, a.bits - b.bits, UINT64_MAX);
    } else if (a.bits > b.bits) {
      confine(closing, a.bits - b.bits - 1, UINT64_MAX);
    } else {
      confine(closing, 0, 0);
    }
    return {};
  }

  Count linear_;
  Count last_step_;
};

}  // namespace

Value Arithmetic::moving(std::uint64_t bits, const Motion& motion) {
  if (motion.slopes.are_zero() && motion.linear == kEver) return {bits};
  motions_.push_back(motion);
  return {bits, static_cast<std::uint32_t>(motions_.size() - 1)};
}

Value Arithmetic::apply(Op op, Value a, Value b, std::uint64_t mask) {
  const Motion x = motion_of(a);
  const Motion y = motion_of(b);
  const std::uint64_t bits = compute(op, a.bits, b.bits, mask);
  const Count computable = std::min(x.computable, y.computable);

  // A gate that is shut hides whatever is behind it.
  const auto zero_for = [](Value value, const Motion& motion) {
    return value.bits == 0 && motion.slopes.are_zero() ? motion.linear : 0;
  };
  if (const Count shut = op == Op::kAnd ? std::max(zero_for(a, x), zero_for(b, y)) : 0; shut > 0)
    return moving(0, {{}, shut, std::max(shut, computable)});

  Derivation derivation(std::min(x.linear, y.linear), last_step_);
  std::optional<Slopes> slopes = Slopes{};
  if (!x.slopes.are_zero() || !y.slopes.are_zero())
    slopes = derivation.slopes_of(op, {a.bits, x.slopes}, {b.bits, y.slopes});
  if (slopes && !slopes->are_zero()) slopes = derivation.cut({bits, *slopes}, mask);
  if (slopes) return moving(bits, {*slopes, derivation.linear(), computable});
  const Count this_period = x.slopes.inner == 0 && y.slopes.inner == 0 ? 1 : 0;
  return moving(bits, {{}, std::min(derivation.linear(), this_period), computable});
}

}  // namespace lcdcheck::skip
