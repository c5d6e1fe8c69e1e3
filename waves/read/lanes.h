#pragma once

#include <cstdint>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace lcdcheck {

/// Sixteen bytes that are compared at once, through the vector extension of GCC and Clang.
using Lanes = unsigned char __attribute__((vector_size(16)));
inline constexpr int kLaneCount = 16;

inline Lanes load_lanes(const char* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

/// A bit for each lane in which a comparison holds, the first byte's lowest.
template <class Comparison>
std::uint64_t mask_of(Comparison holds) {
#ifdef __SSE2__
  return static_cast<unsigned>(_mm_movemask_epi8(reinterpret_cast<__m128i>(holds)));
#else
  std::uint64_t mask = 0;
  for (int lane = 0; lane < kLaneCount; ++lane) mask |= std::uint64_t{holds[lane] != 0} << lane;
  return mask;
#endif
}

/// Of a mask that is not zero.
inline int lowest_bit(std::uint64_t mask) { return __builtin_ctzll(mask); }
inline int highest_bit(std::uint64_t mask) { return 63 - __builtin_clzll(mask); }

}  // namespace lcdcheck
