#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lcdcheck {

/// The length of the Verilog token that `text`, which is not empty, begins with. A literal's width
/// is a token of its own, and so are a comment and each space.
std::size_t token_length(std::string_view text);

/// The tokens of preprocessed Verilog, without its spaces, comments and `line directives.
class Tokens {
 public:
  /// `text` must outlive this, and the tokens are parts of it.
  explicit Tokens(std::string_view text);

  std::size_t size() const { return tokens_.size(); }
  /// Empty before the first and after the last.
  std::string_view operator[](std::size_t at) const { return at < size() ? tokens_[at] : ""; }

  /// Where a token begins in the text.
  std::size_t offset_of(std::size_t at) const;

  /// The place after the bracket that closes the one at `at`.
  std::size_t after_group(std::size_t at) const;

  /// The name that a token stands for, which may be written as an escaped identifier.
  std::string name_at(std::size_t at) const;

 private:
  std::string_view text_;
  std::vector<std::string_view> tokens_;
};

}  // namespace lcdcheck
