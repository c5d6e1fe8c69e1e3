#pragma once

#include <cstdint>
#include <string_view>

namespace lcdcheck::skip {

/// Thrown for C++ that is not among the little that is understood. It never leaves this folder.
struct Unrecognised {};

/// A cursor in Verilator's C++, which must outlive it. It passes over comments, and over what only
/// a debugging build compiles. Past the end, each token is empty.
class CppTokens {
 public:
  explicit CppTokens(std::string_view text) : rest_(text) { take(); }

  std::string_view next() const { return next_; }
  std::string_view take();
  /// Takes the tokens of `words`, if they all come next.
  bool accept(std::string_view words);
  /// Throws Unrecognised, as the next two do.
  void expect(std::string_view words);
  std::string_view take_name();
  std::uint64_t take_number();

  bool at_name() const;
  bool at_number() const;
  bool at_call() const { return at_name() && CppTokens(rest_).next() == "("; }

  /// Takes one token, or a bracket with all that it holds. Throws Unrecognised at the end.
  void skip_group();

 private:
  void skip_blanks();
  std::size_t length_of_next() const;

  std::string_view next_;
  std::string_view rest_;
};

}  // namespace lcdcheck::skip
