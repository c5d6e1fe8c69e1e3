#include "tb/engines/verilator/skip/interpreter.h"

#include <algorithm>
#include <array>

namespace lcdcheck::skip {
namespace {

constexpr int kMostTurns = 100'000;
constexpr std::size_t kMostMotions = 1'000'000;

}  // namespace

void Interpreter::begin(bool lenient) {
  lenient_ = lenient;
  horizon_ = kEver;
  label_ = kNoLabel;
}

void Interpreter::evaluate() {
  if (horizon_ == 0) return;
  turns_ = 0;
  value_of(program_.evaluation);
  if (label_ != kNoLabel || arithmetic_.size() > kMostMotions) bound_horizon(0);
}

void Interpreter::bound_horizon(Count periods) {
  horizon_ = periods < 2 ? 0 : std::min(horizon_, periods);
  if (horizon_ == 0) label_ = kGivenUp;
}

void Interpreter::require(Value value, std::uint64_t mask, std::uint64_t bits) {
  if ((value.bits & mask) != bits) return bound_horizon(0);
  if (value.motion == 0) return;
  const Value selected = arithmetic_.apply(Op::kAnd, value, {mask}, UINT64_MAX);
  bound_horizon(steadiness_of(Op::kEqual, selected, bits).linear);
}

inline Value Interpreter::value_of(const Node* node) {
  using Handler = Value (*)(Interpreter&, const Node&);
  static constexpr std::array<Handler, static_cast<std::size_t>(Op::kUnknown) + 1> kHandlers = {
      operation<Op::kAdd>,
      operation<Op::kSubtract>,
      operation<Op::kMultiply>,
      operation<Op::kDivide>,
      operation<Op::kRemainder>,
      operation<Op::kAnd>,
      operation<Op::kOr>,
      operation<Op::kXor>,
      operation<Op::kShiftLeft>,
      operation<Op::kShiftRight>,
      operation<Op::kLess>,
      operation<Op::kNotLess>,
      operation<Op::kEqual>,
      operation<Op::kNotEqual>,
      nullptr,
      element,
      store,
      store_element,
      choice,
      block,
      loop,
      jump,
      give_up};
  if (node->op == Op::kSlot) return variables_[node->index];
  return kHandlers[static_cast<std::size_t>(node->op)](*this, *node);
}

template <Op kOp>
Value Interpreter::operation(Interpreter& self, const Node& node) {
  const Value a = self.value_of(node.a);
  const Value b = self.value_of(node.b);
  if (!is_defined(kOp, b.bits, node.mask)) return give_up(self, node);
  if ((a.motion | b.motion) == 0) return {compute(kOp, a.bits, b.bits, node.mask)};
  return self.arithmetic_.apply(kOp, a, b, node.mask);
}

Value Interpreter::store(Interpreter& self, const Node& node) {
  const Value value = self.value_of(node.a);
  self.variables_[node.index] = value;
  return {};
}

/// The motion of the outcome of comparing `value` with `bits`.
Motion Interpreter::steadiness_of(Op comparison, Value value, std::uint64_t bits) {
  if (value.motion == 0) return {};
  return arithmetic_.motion_of(arithmetic_.apply(comparison, value, {bits}, 1));
}

Value Interpreter::element(Interpreter& self, const Node& node) {
  const Value index = self.value_of(node.a);
  if (index.bits >= self.program_.arrays[node.index].elements) return give_up(self, node);
  const Value value = self.variables_[self.variables_.slot_of(node.index, index.bits)];
  Motion choice = self.steadiness_of(Op::kEqual, index, index.bits);
  if (!self.lenient_ || choice.linear >= kShort) {
    self.bound_horizon(choice.linear);
    return value;
  }
  choice.computable = std::min(choice.computable, self.variables_.computable(node.index));
  return self.unsure(value, choice);
}

Value Interpreter::store_element(Interpreter& self, const Node& node) {
  const Value value = self.value_of(node.b);
  const Value index = self.value_of(node.a);
  if (index.bits >= self.program_.arrays[node.index].elements) return give_up(self, node);
  self.require(index, UINT64_MAX, index.bits);
  self.variables_[self.variables_.slot_of(node.index, index.bits)] = value;
  return {};
}

Value Interpreter::choice(Interpreter& self, const Node& node) {
  const Value condition = self.value_of(node.a);
  const Node* const way = condition.bits != 0 ? node.b : node.c;
  if (condition.motion == 0) return self.value_of(way);

  const Motion motion = self.steadiness_of(Op::kNotEqual, condition, 0);
  if (self.lenient_ && motion.linear < kShort) {
    const auto [entry, is_new] = self.footprints_.try_emplace(&node);
    if (is_new) entry->second = footprint_of(node);
    if (entry->second) return self.put_off(way, motion, *entry->second);
  }
  self.bound_horizon(motion.linear);
  return self.value_of(way);
}

Value Interpreter::put_off(const Node* way, Motion choice, const Footprint& footprint) {
  for (const std::size_t slot : footprint.read)
    choice.computable =
        std::min(choice.computable, arithmetic_.motion_of(variables_[slot]).computable);
  for (const std::size_t array : footprint.arrays)
    choice.computable = std::min(choice.computable, variables_.computable(array));
  const Value value = value_of(way);
  for (const std::size_t slot : footprint.written)
    variables_[slot] = unsure(variables_[slot], choice);
  return unsure(value, choice);
}

/// `value` is right while `choice` is linear. After that another takes its place, which can be
/// computed for as long as `choice` can.
Value Interpreter::unsure(Value value, const Motion& choice) {
  Motion motion = arithmetic_.motion_of(value);
  motion.linear = std::min(motion.linear, choice.linear);
  motion.computable = std::min(motion.computable, std::max(choice.linear, choice.computable));
  return arithmetic_.moving(value.bits, motion);
}

Value Interpreter::block(Interpreter& self, const Node& node) {
  for (const Node* step : node.steps) {
    self.value_of(step);
    if (self.label_ == kNoLabel) continue;
    if (self.label_ != node.index) return {};
    self.label_ = kNoLabel;
    break;
  }
  return self.value_of(node.a);
}

Value Interpreter::loop(Interpreter& self, const Node& node) {
  while (self.label_ == kNoLabel) {
    const Value condition = self.value_of(node.a);
    if (condition.motion != 0)
      self.bound_horizon(self.steadiness_of(Op::kNotEqual, condition, 0).linear);
    if (condition.bits == 0) break;
    if (++self.turns_ > kMostTurns || self.arithmetic_.size() > kMostMotions)
      return give_up(self, node);
    self.value_of(node.b);
  }
  return {};
}

Value Interpreter::jump(Interpreter& self, const Node& node) {
  if (self.label_ == kNoLabel) self.label_ = node.index;
  return {};
}

Value Interpreter::give_up(Interpreter& self, const Node& /*node*/) {
  self.bound_horizon(0);
  return {};
}

}  // namespace lcdcheck::skip
