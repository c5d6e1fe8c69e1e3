#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tb/engines/verilator/skip/code/cpp_tokens.h"

namespace lcdcheck::skip {

/// A type of Verilator's that holds only whole numbers.
struct Shape {
  enum class Kind { kNumber, kBool, kTriggers };

  Kind kind = Kind::kNumber;
  std::size_t bytes = 0;                  ///< Of one element.
  std::vector<std::size_t> dimensions{};  ///< The outermost first. The words of a wide are last.

  std::size_t elements() const;
};

/// Takes a type, if such a one comes next. Throws Unrecognised if it only begins like one,
/// or has more than 16 dimensions or 2^32 elements.
std::optional<Shape> take_shape(CppTokens& tokens);

/// A variable of the model.
struct Member {
  std::string name;  ///< Within Vdesign__Syms: "TOP.pins".
  Shape shape;
};

/// Those that have a Shape, from the text of the model's headers.
std::vector<Member> members_in(std::string_view headers);

/// The design's constant arrays, by names like those of members: the text from the type of each on.
std::map<std::string, std::string_view> constants_in(std::string_view headers);

/// C++ that defines LCDCHECK_PLACES as an LCDCHECK_PLACE for each of `members`. Only the compiler
/// can be trusted with a class's layout.
std::string places_of(const std::vector<Member>& members);

}  // namespace lcdcheck::skip
