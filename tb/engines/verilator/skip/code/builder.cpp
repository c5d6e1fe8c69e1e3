#include "tb/engines/verilator/skip/code/builder.h"

#include <algorithm>
#include <utility>

namespace lcdcheck::skip {
namespace {

using Type = Expression::Type;

constexpr std::size_t kMostNodes = 2'000'000;
constexpr std::size_t kMostSlots = 2'000'000;
// Whatever runs a program recurses this deep.
constexpr std::uint32_t kMostHeight = 2000;
// A short block is quicker to run as part of the one around it.
constexpr std::size_t kMostStepsCopied = 32;
constexpr std::size_t kMostElementsAtOnce = 1024;
// A register file is loaded for each proof, and a RAM only where the proof looks.
constexpr std::size_t kMostElementsOfState = 64;

std::uint64_t mask_of(Type type) { return type == Type::kUnsignedLong ? UINT64_MAX : UINT32_MAX; }

std::uint64_t mask_of(const Shape& shape) {
  return shape.kind == Shape::Kind::kBool ? 1 : UINT64_MAX >> (64 - 8 * shape.bytes);
}

Type type_of(const Shape& shape) {
  if (!shape.dimensions.empty()) throw Unrecognised();
  return shape.bytes == 8   ? Type::kUnsignedLong
         : shape.bytes == 4 ? Type::kUnsigned
                            : Type::kNaturalInt;
}

Type common_type(const Expression& a, const Expression& b) {
  const auto [lower, higher] = std::minmax(a.type, b.type);
  if (lower == Type::kInt && higher == Type::kUnsignedLong) throw Unrecognised();
  return higher;
}

std::uint64_t possible_bits_of(Op op, std::uint64_t a, std::uint64_t b, std::uint64_t mask) {
  if (op == Op::kAnd) return a & b;
  if (op == Op::kOr || op == Op::kXor) return a | b;
  return op >= Op::kLess ? 1 : mask;
}

}  // namespace

const Node* Builder::add(Node node) {
  if (program_.nodes.size() >= kMostNodes) throw TooLarge();
  const auto include = [&](const Node* part) {
    if (part == nullptr) return;
    node.height = std::max(node.height, part->height + 1);
    node.first_written = std::min(node.first_written, part->first_written);
  };
  for (const Node* part : {node.a, node.b, node.c}) include(part);
  for (const Node* step : node.steps) include(step);
  if (node.height > kMostHeight) throw Unrecognised();
  return &program_.nodes.emplace_back(std::move(node));
}

Reference Builder::add(Array::Kind kind, const Shape& shape, std::size_t offset) {
  const Expression start = number(0);
  const std::size_t first = program_.slots.size();
  const std::size_t slots = kind == Array::Kind::kMemory ? 0 : shape.elements();
  if (first + slots > kMostSlots) throw Unrecognised();
  program_.slots.resize(first + slots);
  program_.arrays.push_back({kind, shape.elements(), shape.bytes, offset, first});
  return {program_.arrays.size() - 1, start, shape};
}

Expression Builder::number(std::uint64_t value, Type type) {
  const Node*& node = numbers_[value];
  if (node == nullptr) {
    node = add({Op::kSlot, program_.slots.size()});
    program_.slots.push_back(value);
    values_[node] = value;
  }
  return {node, type, value};
}

std::optional<std::uint64_t> Builder::value_of(const Expression& expression) const {
  const auto found = values_.find(expression.node);
  return found != values_.end() ? std::optional(found->second) : std::nullopt;
}

Expression Builder::operation(Op op, const Expression& a, const Expression& b, Type type) {
  const std::uint64_t mask = mask_of(type);
  const std::optional<std::uint64_t> x = value_of(a);
  const std::optional<std::uint64_t> y = value_of(b);
  if (x && y && is_defined(op, *y, mask)) return number(compute(op, *x, *y, mask), type);
  const bool keeps_a = op == Op::kShiftLeft || op == Op::kShiftRight || op == Op::kAdd;
  if (keeps_a && y == 0) return {a.node, type, a.possible_bits};
  return {add({op, 0, a.node, b.node, nullptr, mask}), type,
          possible_bits_of(op, a.possible_bits, b.possible_bits, mask)};
}

Expression Builder::arithmetic(Op op, const Expression& a, const Expression& b) {
  const bool shifts = op == Op::kShiftLeft || op == Op::kShiftRight;
  Type type = shifts ? a.type : common_type(a, b);
  const bool minds_the_sign = op == Op::kShiftRight || op == Op::kDivide || op == Op::kRemainder;
  if (minds_the_sign && type == Type::kInt) throw Unrecognised();
  if (const std::uint64_t by = value_of(b).value_or(32); op == Op::kShiftLeft &&
                                                         type == Type::kNaturalInt && by < 32 &&
                                                         a.possible_bits << by <= INT32_MAX) {
    return {operation(op, a, b, type).node, type, a.possible_bits << by};
  }
  if (op == Op::kSubtract || op == Op::kMultiply || op == Op::kShiftLeft)
    type = std::max(type, Type::kInt);
  return operation(op, a, b, type);
}

Expression Builder::comparison(Op op, const Expression& a, const Expression& b) {
  if (common_type(a, b) == Type::kInt && (op == Op::kLess || op == Op::kNotLess))
    throw Unrecognised();
  return operation(op, a, b, Type::kNaturalInt);
}

Expression Builder::truth_of(const Expression& value) {
  if (value.possible_bits <= 1) return {value.node, Type::kNaturalInt, value.possible_bits};
  return comparison(Op::kNotEqual, value, number(0, value.type));
}

Expression Builder::unary(std::string_view sign, const Expression& operand) {
  if (sign == "!") return comparison(Op::kEqual, operand, number(0, operand.type));
  return arithmetic(Op::kSubtract, number(sign == "~" ? mask_of(operand.type) : 0, operand.type),
                    operand);
}

Expression Builder::binary(std::string_view sign, const Expression& a, const Expression& b) {
  static const std::unordered_map<std::string_view, Op> kOperations = {
      {"+", Op::kAdd},        {"-", Op::kSubtract},    {"*", Op::kMultiply}, {"/", Op::kDivide},
      {"%", Op::kRemainder},  {"&", Op::kAnd},         {"|", Op::kOr},       {"^", Op::kXor},
      {"<<", Op::kShiftLeft}, {">>", Op::kShiftRight}, {"<", Op::kLess},     {">=", Op::kNotLess},
      {"==", Op::kEqual},     {"!=", Op::kNotEqual}};
  if (sign == "&&") return choice(a, truth_of(b), number(0, Type::kNaturalInt));
  if (sign == "||") return choice(a, number(1, Type::kNaturalInt), truth_of(b));
  if (sign == ">") return comparison(Op::kLess, b, a);
  if (sign == "<=") return comparison(Op::kNotLess, b, a);
  const Op op = kOperations.at(sign);
  return op >= Op::kLess ? comparison(op, a, b) : arithmetic(op, a, b);
}

Expression Builder::converted(const Expression& value, const Shape& shape) {
  if (shape.kind == Shape::Kind::kBool) return truth_of(value);
  const Type type = type_of(shape);
  if (value.type == Type::kInt && type == Type::kUnsignedLong) throw Unrecognised();
  Expression result = value;
  if (value.possible_bits > mask_of(shape))
    result = operation(Op::kAnd, value, number(mask_of(shape)), value.type);
  result.type = type;
  return result;
}

Expression Builder::choice(const Expression& condition, const Expression& then,
                           const Expression& other) {
  return {branch(condition, then.node, other.node), common_type(then, other),
          then.possible_bits | other.possible_bits};
}

Expression Builder::after(const Steps& steps, const Expression& value, std::size_t label) {
  Steps flat;
  for (const Node* step : steps) {
    if (step->op == Op::kBlock && step->index == 0 && step->a->op == Op::kSlot &&
        step->steps.size() <= kMostStepsCopied) {
      flat.insert(flat.end(), step->steps.begin(), step->steps.end());
    } else if (step->op != Op::kSlot) {
      flat.push_back(step);
    }
  }
  if (flat.empty()) return value;
  return {add({Op::kBlock, label, value.node, nullptr, nullptr, 0, std::move(flat)}), value.type,
          value.possible_bits};
}

Expression Builder::unknown() { return {add({Op::kUnknown}), Type::kUnsigned, UINT32_MAX}; }

Reference Builder::local(const Shape& shape) { return add(Array::Kind::kLocal, shape); }

Reference Builder::table(const Shape& shape, const std::vector<std::uint64_t>& values) {
  const auto fits = [&](std::uint64_t value) { return value <= mask_of(shape); };
  if (values.size() != shape.elements() || !std::all_of(values.begin(), values.end(), fits))
    throw Unrecognised();
  Reference table = add(Array::Kind::kConstant, shape);
  std::copy(values.rbegin(), values.rend(), program_.slots.rbegin());
  return table;
}

Reference Builder::state(const Shape& shape, std::size_t offset) {
  const bool is_large = shape.elements() > kMostElementsOfState;
  return add(is_large ? Array::Kind::kMemory : Array::Kind::kState, shape, offset);
}

Reference Builder::element(Reference array, Expression index) {
  // One that is negative is out of range either way.
  if (index.type == Type::kInt) index.type = Type::kUnsigned;
  std::vector<std::size_t>& dimensions = array.shape.dimensions;
  if (dimensions.empty()) throw Unrecognised();
  dimensions.erase(dimensions.begin());
  const std::size_t size = array.shape.elements();
  array.start = binary("+", size == 1 ? index : binary("*", index, number(size)), array.start);
  return array;
}

Reference Builder::fixed(Reference reference, Steps& steps) {
  if (value_of(reference.start)) return reference;
  const Reference start = local({Shape::Kind::kNumber, 8});
  steps.push_back(store(start, reference.start));
  reference.start = load(start);
  return reference;
}

std::vector<std::pair<Reference, Reference>> Builder::pairs_of(const Reference& a,
                                                               const Reference& b, Steps& steps) {
  const std::size_t count = a.shape.elements();
  if (a.shape.dimensions != b.shape.dimensions || a.shape.bytes != b.shape.bytes ||
      count > kMostElementsAtOnce) {
    throw Unrecognised();
  }
  Reference these = fixed(a, steps);
  Reference those = fixed(b, steps);
  these.shape.dimensions = those.shape.dimensions = {count};
  std::vector<std::pair<Reference, Reference>> pairs;
  pairs.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    pairs.emplace_back(element(these, number(i)), element(those, number(i)));
  return pairs;
}

Expression Builder::differ(const Reference& a, const Reference& b) {
  Steps steps;
  Expression any = number(0, Type::kNaturalInt);
  for (const auto& [one, other] : pairs_of(a, b, steps))
    any = binary("|", any, binary("!=", load(one), load(other)));
  return after(steps, any);
}

const Node* Builder::copy(const Reference& to, const Reference& from) {
  Steps steps;
  for (const auto& [target, source] : pairs_of(to, from, steps))
    steps.push_back(store(target, load(source)));
  return block(steps);
}

std::optional<std::size_t> Builder::slot_of(const Reference& reference) const {
  const Array& array = program_.arrays[reference.array];
  const std::optional<std::uint64_t> start = value_of(reference.start);
  if (array.kind == Array::Kind::kMemory || !start || *start >= array.elements) return std::nullopt;
  return array.first_slot + *start;
}

Expression Builder::load(const Reference& from) {
  const std::optional<std::size_t> slot = slot_of(from);
  return {add(slot ? Node{Op::kSlot, *slot} : Node{Op::kElement, from.array, from.start.node}),
          type_of(from.shape), mask_of(from.shape)};
}

const Node* Builder::store(const Reference& to, const Expression& value) {
  Array& array = program_.arrays[to.array];
  if (array.kind == Array::Kind::kConstant || !to.shape.dimensions.empty()) throw Unrecognised();
  array.is_written = true;
  const Node* const source = converted(value, to.shape).node;
  const std::optional<std::size_t> slot = slot_of(to);
  Node node = slot ? Node{Op::kStore, *slot, source}
                   : Node{Op::kStoreElement, to.array, to.start.node, source};
  node.first_written = array.kind == Array::Kind::kLocal ? to.array : 0;
  return add(std::move(node));
}

const Node* Builder::block(const Steps& steps, std::size_t label) {
  return steps.size() == 1 && label == 0 ? steps.front() : after(steps, number(0), label).node;
}

const Node* Builder::branch(const Expression& condition, const Node* then, const Node* other) {
  if (const std::optional<std::uint64_t> value = value_of(condition))
    return *value != 0 ? then : other;
  return add({Op::kChoice, 0, condition.node, then, other});
}

const Node* Builder::loop(const Expression& condition, const Node* body) {
  return add({Op::kLoop, 0, condition.node, body});
}

const Node* Builder::jump(std::size_t label) {
  Node node{Op::kJump, label};
  node.first_written = 0;
  return add(std::move(node));
}

}  // namespace lcdcheck::skip
