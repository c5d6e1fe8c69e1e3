#include "tb/engines/verilator/skip/code/cpp_tokens.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "models/core/text.h"

namespace lcdcheck::skip {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

bool is_in_a_word(char letter) {
  return is_digit(letter) || letter == '_' || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
}

}  // namespace

void CppTokens::skip_blanks() {
  const auto skip_past = [&](std::string_view end) {
    rest_.remove_prefix(std::min(rest_.find(end, 2), rest_.size() - end.size()) + end.size());
  };
  while (!rest_.empty()) {
    if (rest_.front() == ' ' || rest_.front() == '\n') {
      rest_.remove_prefix(1);
    } else if (starts_with(rest_, "//")) {
      skip_past("\n");
    } else if (starts_with(rest_, "/*")) {
      skip_past("*/");
    } else if (starts_with(rest_, "#ifdef VL_DEBUG\n")) {
      skip_past("#endif");
    } else {
      return;
    }
  }
}

std::size_t CppTokens::length_of_next() const {
  if (rest_.empty()) return 0;
  std::size_t length = 1;
  if (is_in_a_word(rest_.front())) {
    while (length < rest_.size() && is_in_a_word(rest_[length])) ++length;
  } else if (rest_.front() == '"' || rest_.front() == '\'') {
    while (length < rest_.size() && rest_[length] != rest_.front())
      length += rest_[length] == '\\' ? 2 : 1;
    length = std::min(length + 1, rest_.size());
  } else {
    static constexpr std::array<std::string_view, 12> kPairs = {
        "->", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "::", "++", "--"};
    length += std::count(kPairs.begin(), kPairs.end(), rest_.substr(0, 2));
  }
  return length;
}

std::string_view CppTokens::take() {
  const std::size_t before = rest_.size();
  skip_blanks();
  const std::string_view token = rest_.substr(0, length_of_next());
  rest_.remove_prefix(token.size());
  if (allowance_ != nullptr) {
    if (*allowance_ < before - rest_.size()) throw TooLarge();
    *allowance_ -= before - rest_.size();
  }
  return std::exchange(next_, token);
}

bool CppTokens::accept(std::string_view words) {
  if (next_.empty() || !starts_with(words, next_)) return false;
  CppTokens ahead = *this;
  for (CppTokens wanted(words); !wanted.next().empty();) {
    if (ahead.take() != wanted.take()) return false;
  }
  *this = ahead;
  return true;
}

void CppTokens::expect(std::string_view words) {
  if (!accept(words)) throw Unrecognised();
}

bool CppTokens::at_number() const { return !next_.empty() && is_digit(next_.front()); }

bool CppTokens::at_name() const {
  return !next_.empty() && is_in_a_word(next_.front()) && !at_number();
}

std::string_view CppTokens::take_name() {
  if (!at_name()) throw Unrecognised();
  return take();
}

std::uint64_t CppTokens::take_number() {
  std::string_view digits = take();
  const int base = starts_with(digits, "0x") ? 16 : starts_with(digits, "0") ? 8 : 10;
  if (base == 16) digits.remove_prefix(2);
  std::uint64_t number = 0;
  const auto [end, failure] =
      std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
  const std::string_view suffix = digits.substr(end - digits.data());
  if (failure != std::errc() || !(suffix.empty() || suffix == "U" || suffix == "ULL"))
    throw Unrecognised();
  return number;
}

void CppTokens::skip_group() {
  int depth = 0;
  do {
    const std::string_view token = take();
    if (token == "(" || token == "{" || token == "[") ++depth;
    if (token == ")" || token == "}" || token == "]") --depth;
    if (token.empty() || depth < 0) throw Unrecognised();
  } while (depth > 0);
}

}  // namespace lcdcheck::skip
