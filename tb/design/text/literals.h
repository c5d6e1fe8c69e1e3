#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "tb/design/text/tokens.h"

namespace lcdcheck {

/// A whole number as Verilog writes it: 42, 8'hZ2, 'sd5 or '1.
struct Literal {
  /// Each of "01xz", with the most significant first, and as many as its digits stand for.
  std::string bits{};
  std::size_t width = 0;  ///< 0 if it has none.
  bool is_signed = false;
  std::size_t tokens = 1;  ///< That it is made of.

  /// Its bits, cut or extended to its width. With no width, to 32 at least.
  std::string sized_bits() const;
  /// Nothing if it has an X or a Z, or more than 63 bits that count.
  std::optional<std::int64_t> value() const;
  /// In binary, with `z` for each Z and `x` for each X.
  std::string written(char z = 'z', char x = 'x') const;
};

/// Nothing unless one begins at `at`, and has at most 65,536 bits, or 64 if it is decimal.
std::optional<Literal> literal_at(const Tokens& tokens, std::size_t at);
std::optional<Literal> literal_of(std::string_view text);

}  // namespace lcdcheck
