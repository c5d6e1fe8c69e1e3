#include "tb/design/text/literals.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kWidestLiteral = 65'536;
constexpr std::size_t kIntegerWidth = 32;

std::string plain_digits(std::string_view token) {
  std::string digits = lower_case(token);
  const auto is_filler = [](char c) { return c == '_' || c == ' ' || c == '\t'; };
  digits.erase(std::remove_if(digits.begin(), digits.end(), is_filler), digits.end());
  std::replace(digits.begin(), digits.end(), '?', 'z');
  return digits;
}

std::optional<std::uint64_t> whole_number(std::string_view digits, int base) {
  std::uint64_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
  if (error != std::errc() || stop != end) return std::nullopt;
  return value;
}

/// Empty if they are no digits of that base.
std::string bits_of_digits(char base, const std::string& digits) {
  if (base == 'd') {
    const auto value = whole_number(digits, 10);
    return value ? fmt::format("{:b}", *value) : digits == "x" || digits == "z" ? digits : "";
  }
  const int each = base == 'b' ? 1 : base == 'o' ? 3 : 4;
  std::string bits;
  for (const char& digit : digits) {
    const auto value = whole_number({&digit, 1}, 1 << each);
    if (!value && digit != 'x' && digit != 'z') return "";
    bits += value ? fmt::format("{:0{}b}", *value, each) : std::string(each, digit);
  }
  return bits;
}

}  // namespace

std::string Literal::sized_bits() const {
  const std::size_t size = width != 0 ? width : std::max(bits.size(), kIntegerWidth);
  if (bits.size() >= size) return bits.substr(bits.size() - size);
  return std::string(size - bits.size(), bits[0] == '1' ? '0' : bits[0]) + bits;
}

std::optional<std::int64_t> Literal::value() const {
  const std::string all = sized_bits();
  const auto value = whole_number(all, 2);
  if (!value || *value > INT64_MAX) return std::nullopt;
  const bool negative = is_signed && width != 0 && width < 64 && all[0] == '1';
  return static_cast<std::int64_t>(negative ? *value - (std::uint64_t{1} << width) : *value);
}

std::string Literal::written(char z, char x) const {
  std::string all = sized_bits();
  // With no width, a Z or an X fills whatever it is given to.
  const bool fills =
      width == 0 && all[0] > '1' && all.find_first_not_of(all[0]) == std::string::npos;
  for (char& bit : all) bit = bit == 'z' ? z : bit == 'x' ? x : bit;
  if (fills) return {'\'', all[0]};
  return fmt::format("{}'{}b{}", all.size(), is_signed ? "s" : "", all);
}

std::optional<Literal> literal_at(const Tokens& tokens, std::size_t at) {
  Literal literal;
  if (is_number(tokens[at])) {
    const auto number = whole_number(plain_digits(tokens[at]), 10);
    if (!number) return std::nullopt;
    // "#1 'bz" is a delay and a value.
    const bool is_a_delay = tokens[at - 1] == "#" &&
                            tokens.offset_of(at + 1) != tokens.offset_of(at) + tokens[at].size();
    if (is_a_delay || tokens[at + 1].size() <= 2 || tokens[at + 1][0] != '\'')
      return Literal{fmt::format("{:b}", *number), 0, true};
    literal = {"", *number, false, 2};
    ++at;
  }
  if (tokens[at].size() < 2 || tokens[at][0] != '\'') return std::nullopt;
  std::string digits = plain_digits(tokens[at].substr(1));
  if (digits == "z" || digits == "x" || digits == "0") return Literal{digits};
  literal.is_signed = digits[0] == 's';
  if (literal.is_signed) digits.erase(0, 1);
  literal.bits = bits_of_digits(digits[0], digits.substr(1));
  if (literal.bits.empty() || std::max(literal.width, literal.bits.size()) > kWidestLiteral)
    return std::nullopt;
  return literal;
}

std::optional<Literal> literal_of(std::string_view text) { return literal_at(Tokens(text), 0); }

}  // namespace lcdcheck
