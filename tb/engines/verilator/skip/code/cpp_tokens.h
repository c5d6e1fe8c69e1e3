#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lcdcheck::skip {

// Neither leaves this folder.
/// Thrown for C++ that is not among the little that is understood.
struct Unrecognised {};
/// Thrown where the whole model is more than it would pay to read.
struct TooLarge {};

/// A cursor in Verilator's C++, which must outlive it. It passes over comments, and over what only
/// a debugging build compiles. Past the end, each token is empty.
class CppTokens {
 public:
  /// This and its copies take each byte that they read from `allowance`, and throw TooLarge once it
  /// is spent.
  explicit CppTokens(std::string_view text, std::size_t* allowance = nullptr)
      : rest_(text), allowance_(allowance) {
    take();
  }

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
  bool at_call() const { return at_name() && CppTokens(rest_, allowance_).next() == "("; }

  /// Takes one token, or a bracket with all that it holds. Throws Unrecognised at the end.
  void skip_group();

 private:
  void skip_blanks();
  std::size_t length_of_next() const;

  std::string_view next_;
  std::string_view rest_;
  std::size_t* allowance_;
};

}  // namespace lcdcheck::skip
