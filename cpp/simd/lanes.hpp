#pragma once

/// Short vectors of numbers, in the vector extension that GCC and Clang share.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <span>

namespace ductilis::simd {

inline constexpr int kLanes = 4;
using Lanes = double __attribute__((vector_size(kLanes * sizeof(double))));
using Pair = double __attribute__((vector_size(2 * sizeof(double))));

[[nodiscard]] constexpr int padded(int count) { return (count + kLanes - 1) / kLanes * kLanes; }

// Lanes go by reference, since their calling convention differs between the versions.
[[gnu::always_inline]] inline void load(Lanes& lanes, const double* source) {
  std::memcpy(&lanes, source, sizeof lanes);
}

[[gnu::always_inline]] inline void store(double* target, const Lanes& lanes) {
  std::memcpy(target, &lanes, sizeof lanes);
}

[[nodiscard, gnu::always_inline]] inline Pair pair_at(const double* source) {
  Pair pair;
  std::memcpy(&pair, source, sizeof pair);
  return pair;
}

[[gnu::always_inline]] inline void store(double* target, Pair pair) {
  std::memcpy(target, &pair, sizeof pair);
}

[[nodiscard, gnu::always_inline]] inline double dot(const double* a, const double* b, int count) {
  Pair sums{};
  int i = 0;
  for (; i + 1 < count; i += 2) sums += pair_at(a + i) * pair_at(b + i);
  return i < count ? sums[0] + sums[1] + a[i] * b[i] : sums[0] + sums[1];
}

[[nodiscard]] inline double largest_magnitude(std::span<const double> values) {
  Pair low{};
  Pair high{};
  for (std::size_t i = 0; i + 1 < values.size(); i += 2) {
    const Pair pair = pair_at(&values[i]);
    low = pair < low ? pair : low;
    high = pair > high ? pair : high;
  }
  return std::max(
      {high[0], high[1], -low[0], -low[1], values.empty() ? 0 : std::abs(values.back())});
}

}  // namespace ductilis::simd
