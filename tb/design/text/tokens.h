#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace lcdcheck {

/// The length of the Verilog token that `text`, which is not empty, begins with. A literal's width
/// is a token of its own, and so are a comment, an attribute and each space.
std::size_t token_length(std::string_view text);

bool is_one_of(std::string_view token, std::initializer_list<std::string_view> choices);
bool is_comment(std::string_view token);
/// A name or a keyword.
bool is_word(std::string_view token);
bool is_number(std::string_view token);

/// The tokens from `begin` up to `end`.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  bool empty() const { return end <= begin; }
  bool holds(std::size_t at) const { return begin <= at && at < end; }
};

/// The tokens of Verilog, without its spaces, comments, attributes and `line directives.
class Tokens {
 public:
  /// `text` must outlive this, and the tokens are parts of it.
  explicit Tokens(std::string_view text);

  std::string_view text() const { return text_; }
  std::size_t size() const { return tokens_.size(); }
  /// Empty before the first and after the last.
  std::string_view operator[](std::size_t at) const { return at < size() ? tokens_[at] : ""; }

  /// Where a token begins in the text.
  std::size_t offset_of(std::size_t at) const;
  /// The first token that ends after `offset`.
  std::size_t at_offset(std::size_t offset) const;

  /// The place after the bracket that closes the one at `at`, or after `at` if that opens none.
  std::size_t after_group(std::size_t at) const;
  /// The place of the bracket that the one at `at` closes, or `at` if that closes none.
  std::size_t start_of_group(std::size_t at) const;

  /// The first of `ends` from `at` on, or else the bracket that closes the group which `at` is in.
  /// Groups on the way are passed over, and so is the colon of a `?:`.
  std::size_t find(std::size_t at, std::initializer_list<std::string_view> ends) const;

  /// The name that a token stands for, which may be written as an escaped identifier.
  std::string name_at(std::size_t at) const;
  /// Whether the token is a name of the scope that it stands in, and not a member's or a port's.
  bool is_own_name(std::size_t at) const;

 private:
  std::string_view text_;
  std::vector<std::string_view> tokens_;
};

}  // namespace lcdcheck
