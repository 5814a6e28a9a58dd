#pragma once

/// Work on the rows of a block, for inlining into the kernels that `simd::run` calls.

#include <array>
#include <cstddef>

#include "simd/lanes.hpp"

namespace ductilis::numerics {

using simd::kLanes;
using simd::Lanes;

/// The products of x with `count` rows, which are kLanes or fewer. Back substitution finds the last
/// values of x first, so `FromFarEnd` starts the sums there and they need not wait for the newest.
template <bool FromFarEnd = false>
[[gnu::always_inline]] inline void row_products(const double* first, int count,
                                                std::ptrdiff_t stride, const double* x, int width,
                                                Lanes& products) {
  const std::array rows{first, count > 1 ? first + stride : first,
                        count > 2 ? first + 2 * stride : first,
                        count > 3 ? first + 3 * stride : first};
  products = Lanes{};
  std::ptrdiff_t done = 0;
  if (width >= kLanes) {
    std::array<Lanes, kLanes> sums;  // NOLINT(*-member-init)
    const auto add = [&](bool start) __attribute__((always_inline)) {
      const std::ptrdiff_t j = FromFarEnd ? width - kLanes - done : done;
      Lanes values;
      simd::load(values, x + j);
#pragma GCC unroll 4
      for (int i = 0; i < kLanes; ++i) {
        Lanes entries;
        simd::load(entries, rows[i] + j);
        sums[i] = start ? entries * values : sums[i] + entries * values;
      }
      done += kLanes;
    };
    add(true);
    while (done + kLanes <= width) add(false);
    const Lanes upper = __builtin_shufflevector(sums[0], sums[1], 0, 4, 2, 6) +
                        __builtin_shufflevector(sums[0], sums[1], 1, 5, 3, 7);
    const Lanes lower = __builtin_shufflevector(sums[2], sums[3], 0, 4, 2, 6) +
                        __builtin_shufflevector(sums[2], sums[3], 1, 5, 3, 7);
    products = __builtin_shufflevector(upper, lower, 0, 1, 6, 7) +
               __builtin_shufflevector(upper, lower, 2, 3, 4, 5);
  }
  for (int left = width % kLanes; left > 0; --left) {
    const std::ptrdiff_t j = FromFarEnd ? left - 1 : width - left;
    products += Lanes{rows[0][j], rows[1][j], rows[2][j], rows[3][j]} * x[j];
  }
}

[[gnu::always_inline]] inline void store_first(int count, double* target, const Lanes& values) {
  if (count >= kLanes) {
    simd::store(target, values);
    return;
  }
  target[0] = values[0];
  if (count > 1) target[1] = values[1];
  if (count > 2) target[2] = values[2];
}

/// Writes factor * (before, -after), and zeros up to the stride and for a part that is null.
[[gnu::always_inline]] inline void write_row(int split, int rest, int stride, double factor,
                                             const double* before, const double* after,
                                             double* row) {
  const auto write = [](const double* source, int count, double scale, double* target)
                         __attribute__((always_inline)) {
                           if (source == nullptr) return;
                           std::ptrdiff_t j = 0;
                           for (; j + kLanes <= count; j += kLanes) {
                             Lanes entries;
                             simd::load(entries, source + j);
                             simd::store(target + j, scale * entries);
                           }
                           if (j < count) target[j] = scale * source[j];
                           if (j + 1 < count) target[j + 1] = scale * source[j + 1];
                           if (j + 2 < count) target[j + 2] = scale * source[j + 2];
                         };
  const int written = before == nullptr ? 0 : split + (after == nullptr ? 0 : rest);
  for (int j = stride; j > written; j -= kLanes) simd::store(row + j - kLanes, Lanes{});
  write(before, split, factor, row);
  write(after, rest, -factor, row + split);
}

}  // namespace ductilis::numerics
