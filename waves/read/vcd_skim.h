#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "waves/read/lanes.h"

namespace lcdcheck {

/// Tells from its first two bytes that an identifier code is surely not wanted.
class IdFilter {
 public:
  void add(std::string_view id) {
    if (id.size() > 1) table_[key_of(id[0], id[1])] = 1;
    for (char blank = 0; id.size() == 1 && blank <= ' '; ++blank) table_[key_of(id[0], blank)] = 1;
  }

  /// `second` is the blank after an identifier of one character.
  bool may_want(char first, char second) const { return table_[key_of(first, second)] != 0; }

 private:
  static unsigned key_of(char first, char second) {
    return static_cast<unsigned char>(first) | static_cast<unsigned char>(second) << 8;
  }

  std::vector<std::uint8_t> table_ = std::vector<std::uint8_t>(1 << 16);
};

/// What 64 bytes of a VCD's body hold. In the masks, bit N stands for byte N.
///
/// Nearly all of a large dump is lines such as `1!` and `b1010 "#` about other signals. Sorting
/// them out by the block, with no branch for each line, is what makes the reader fast. A line of
/// any other form is left to the parser, so this never changes a result.
struct Skim {
  static constexpr std::size_t kBytesNeeded = 65;

  int length = 0;            ///< Of the plain lines at the start. The masks cover only these.
  std::uint64_t starts = 0;  ///< The first byte of each line.
  std::uint64_t finds = 0;   ///< A byte in each timestamp, and in each line that may be wanted.

  /// The line that holds the first of `finds` begins at this byte.
  int first_found_line() const { return highest_bit(starts & (finds ^ (finds - 1))); }
};

/// `text` is at the start of a change or a timestamp.
inline Skim skim(const char* text, const IdFilter& filter) {
  std::uint64_t feeds = 0;
  std::uint64_t blanks = 0;
  std::uint64_t vectors = 0;
  std::uint64_t scalars = 0;
  std::uint64_t stamps = 0;
#pragma GCC unroll 4
  for (int at = 0; at < 64; at += kLaneCount) {
    const Lanes bytes = load_lanes(text + at);
    feeds |= mask_of(bytes == '\n') << at;
    blanks |= mask_of(bytes <= ' ') << at;
    vectors |= mask_of(bytes == 'b') << at;
    scalars |= mask_of(((bytes | 1) == '1') | ((bytes | 2) == 'z')) << at;  // 0, 1, x and z
    stamps |= mask_of(bytes == '#') << at;
  }
  const std::uint64_t starts = feeds << 1 | 1;
  vectors &= starts;
  scalars &= starts;
  stamps &= starts;

  // A line is plain if it has a blank within just when it is a vector, and then only one. Adding
  // a vector's first bit to its run of characters carries into the blank after them.
  const std::uint64_t inner_blanks = blanks & ~feeds & ~(feeds >> 1);
  const std::uint64_t after_vectors = (~blanks + vectors) & blanks;
  const std::uint64_t ids = (inner_blanks | scalars) << 1;
  const std::uint64_t odd =
      (after_vectors ^ inner_blanks) | (starts & ~(vectors | scalars | stamps)) | (ids & blanks);
  const std::uint64_t plain_feeds = feeds & (odd - 1) & ~odd;
  if (plain_feeds == 0) return {};

  const int last = highest_bit(plain_feeds);
  const std::uint64_t plain = ~std::uint64_t{0} >> (63 - last);
  std::uint64_t finds = stamps & plain;
  for (std::uint64_t left = ids & plain; left != 0; left &= left - 1) {
    const int at = lowest_bit(left);
    finds |= std::uint64_t{filter.may_want(text[at], text[at + 1])} << at;
  }
  return {last + 1, starts, finds};
}

}  // namespace lcdcheck
