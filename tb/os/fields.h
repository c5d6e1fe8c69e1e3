#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// The members of a plain struct, found by the compiler, so that no list of them can fall behind.

namespace lcdcheck {
namespace fields {

template <std::size_t>
struct Anything {
  template <class Value>
  operator Value() const;  // NOLINT(google-explicit-constructor): it stands for any member.
};

template <class Struct, class Indices, class = void>
struct CanBeMadeOf : std::false_type {};

template <class Struct, std::size_t... Index>
struct CanBeMadeOf<Struct, std::index_sequence<Index...>,
                   std::void_t<decltype(Struct{Anything<Index>{}...})>> : std::true_type {};

template <class Struct, std::size_t Most = 12>
constexpr std::size_t count_in() {
  if constexpr (CanBeMadeOf<Struct, std::make_index_sequence<Most>>::value) {
    return Most;
  } else {
    return count_in<Struct, Most - 1>();
  }
}

template <std::size_t Count>
using Exactly = std::integral_constant<std::size_t, Count>;

#define LCDCHECK_TIE(count, ...)             \
  template <class Struct>                    \
  auto tied(Struct& value, Exactly<count>) { \
    auto& [__VA_ARGS__] = value;             \
    return std::tie(__VA_ARGS__);            \
  }
LCDCHECK_TIE(1, a)
LCDCHECK_TIE(2, a, b)
LCDCHECK_TIE(3, a, b, c)
LCDCHECK_TIE(4, a, b, c, d)
LCDCHECK_TIE(5, a, b, c, d, e)
LCDCHECK_TIE(6, a, b, c, d, e, f)
LCDCHECK_TIE(7, a, b, c, d, e, f, g)
LCDCHECK_TIE(8, a, b, c, d, e, f, g, h)
LCDCHECK_TIE(9, a, b, c, d, e, f, g, h, i)
LCDCHECK_TIE(10, a, b, c, d, e, f, g, h, i, j)
LCDCHECK_TIE(11, a, b, c, d, e, f, g, h, i, j, k)
LCDCHECK_TIE(12, a, b, c, d, e, f, g, h, i, j, k, l)
#undef LCDCHECK_TIE

}  // namespace fields

/// Calls `work` with each member of `value`. With more than 12, or a base, this does not compile.
template <class Struct, class Work>
void for_each_field(Struct& value, Work work) {
  constexpr std::size_t kCount = fields::count_in<std::remove_const_t<Struct>>();
  std::apply([&](auto&... each) { (work(each), ...); },
             fields::tied(value, fields::Exactly<kCount>()));
}

}  // namespace lcdcheck
