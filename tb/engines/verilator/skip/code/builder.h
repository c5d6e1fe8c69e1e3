#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "tb/engines/verilator/skip/code/members.h"
#include "tb/engines/verilator/skip/code/program.h"

namespace lcdcheck::skip {

/// A node, with what C++ knows of it before it runs.
struct Expression {
  /// After promotion, in the order of the usual conversions. An int is held modulo 2^32, so one
  /// that may be negative is refused wherever its sign would matter.
  enum class Type { kNaturalInt, kInt, kUnsigned, kUnsignedLong };

  const Node* node = nullptr;
  Type type = Type::kNaturalInt;
  std::uint64_t possible_bits = 0;
};

/// An array, or a part of one.
struct Reference {
  std::size_t array = 0;
  Expression start{};  ///< The number of its first element.
  Shape shape{};
};

/// Makes the nodes of a Program by the rules of C++, and works out what is constant. Any function
/// may throw Unrecognised or TooLarge.
class Builder {
 public:
  explicit Builder(Program& program) : program_(program) {}

  Expression number(std::uint64_t value, Expression::Type type = Expression::Type::kUnsignedLong);
  std::optional<std::uint64_t> value_of(const Expression& expression) const;

  Expression unary(std::string_view sign, const Expression& operand);
  Expression binary(std::string_view sign, const Expression& a, const Expression& b);
  Expression converted(const Expression& value, const Shape& shape);
  Expression choice(const Expression& condition, const Expression& then, const Expression& other);
  /// Runs `steps` first. A jump to `label` ends them, unless that is 0.
  Expression after(const Steps& steps, const Expression& value, std::size_t label = 0);
  Expression unknown();

  Reference local(const Shape& shape);
  Reference table(const Shape& shape, const std::vector<std::uint64_t>& values);
  Reference state(const Shape& shape, std::size_t offset);
  Reference element(Reference array, Expression index);
  /// The same elements, whatever becomes of the index after `steps`, to which this may add.
  Reference fixed(Reference reference, Steps& steps);
  Expression load(const Reference& from);
  /// Whether two arrays of one shape differ.
  Expression differ(const Reference& a, const Reference& b);

  // Statements.
  const Node* store(const Reference& to, const Expression& value);
  /// Of one array to another of its shape.
  const Node* copy(const Reference& to, const Reference& from);
  const Node* block(const Steps& steps, std::size_t label = 0);
  const Node* branch(const Expression& condition, const Node* then, const Node* other);
  const Node* loop(const Expression& condition, const Node* body);
  const Node* jump(std::size_t label);
  const Node* nothing() { return number(0).node; }
  std::size_t new_label() { return ++labels_; }
  std::size_t next_array() const { return program_.arrays.size(); }

 private:
  const Node* add(Node node);
  Reference add(Array::Kind kind, const Shape& shape, std::size_t offset = 0);
  Expression operation(Op op, const Expression& a, const Expression& b, Expression::Type type);
  Expression arithmetic(Op op, const Expression& a, const Expression& b);
  Expression comparison(Op op, const Expression& a, const Expression& b);
  Expression truth_of(const Expression& value);
  std::vector<std::pair<Reference, Reference>> pairs_of(const Reference& a, const Reference& b,
                                                        Steps& steps);
  std::optional<std::size_t> slot_of(const Reference& reference) const;

  Program& program_;
  std::unordered_map<std::uint64_t, const Node*> numbers_;
  std::unordered_map<const Node*, std::uint64_t> values_;
  std::size_t labels_ = 0;
};

}  // namespace lcdcheck::skip
