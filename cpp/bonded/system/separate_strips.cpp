#include "bonded/system/separate_strips.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "simd/lanes.hpp"

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)

using simd::Pair;

constexpr int kSize = 4;

/// In the first of each pair, every mode has the same amplitude from both ends; in the second,
/// opposite ones.
using Column = std::array<Pair, kSize>;
using Matrix = std::array<Column, kSize>;

Pair magnitude(Pair value) { return value > -value ? value : -value; }

/// Gaussian elimination on both systems at once. Each has its own pivots.
[[gnu::always_inline]] inline Column solve(Matrix rows, Column x) {
#pragma GCC unroll 4
  for (int k = 0; k < kSize; ++k) {
#pragma GCC unroll 4
    for (int i = k + 1; i < kSize; ++i) {
      const auto better = magnitude(rows[i][k]) > magnitude(rows[k][k]);
      if ((better[0] | better[1]) == 0) continue;
      const auto exchange = [&](Pair& one, Pair& other) {
        const Pair kept = one;
        one = better ? other : one;
        other = better ? kept : other;
      };
#pragma GCC unroll 4
      for (int j = k; j < kSize; ++j) exchange(rows[k][j], rows[i][j]);
      exchange(x[k], x[i]);
    }
    rows[k][k] = 1 / rows[k][k];
#pragma GCC unroll 4
    for (int i = k + 1; i < kSize; ++i) {
      const Pair factor = rows[i][k] * rows[k][k];
#pragma GCC unroll 4
      for (int j = k + 1; j < kSize; ++j) rows[i][j] -= factor * rows[k][j];
      x[i] -= factor * x[k];
    }
  }
#pragma GCC unroll 4
  for (int k = kSize - 1; k >= 0; --k) {
#pragma GCC unroll 4
    for (int j = kSize - 1; j > k; --j) x[k] -= rows[k][j] * x[j];
    x[k] *= rows[k][k];
  }
  return x;
}

double solve_strip(const Model& model, const Loading& loading, Segment& segment) {
  const int index = model.regions[segment.region].layer[0];
  const Layer& layer = model.layers[index];
  const std::array quantities{kForce, kCouple, kStripShear,
                              layer.edge == Edge::square ? kShear : kShearGradient};
  const std::array at_start = strip_jumps(layer, loading.on_strip(segment.region, index));
  const std::array at_end = strip_jumps(layer, loading.on_strip(segment.region + 1, index));

  Matrix rows;        // NOLINT(*-member-init): the modes fill every column.
  Column right_side;  // NOLINT(*-member-init)
  std::array<double, kSize> scales{};
  std::array<Pair, kSize> signs{};
  double load = 0;
#pragma GCC unroll 4
  for (int i = 0; i < kSize; ++i) {
    const int quantity = of(0, quantities[i]);
    signs[i] = quantity % 2 == 0 ? Pair{1, -1} : Pair{-1, 1};
    scales[i] = layer.scale(quantities[i]);
    const Pair jumps = i < 3 ? Pair{at_start[i], -at_end[i]} : Pair{};
    const Pair mismatch = scales[i] * (jumps - segment.polynomial_part_at_ends(quantity));
    right_side[i] = 0.5 * (mismatch[1] + signs[i] * mismatch[0]);
    load = std::max({load, std::abs(mismatch[0]), std::abs(mismatch[1])});
  }
  for (int m = 0, column = 0; m < segment.modes->count; ++m) {
    const Mode& mode = segment.modes->modes[m];
#pragma GCC unroll 4
    for (int i = 0; i < kSize; ++i) {
      const Complex near = scales[i] * mode.shape[of(0, quantities[i])];
      const Pair real = 1 + signs[i] * segment.across[m].real();
      if (mode.paired) {
        const Pair imaginary = signs[i] * segment.across[m].imag();
        rows[i][column] = near.real() * real - near.imag() * imaginary;
        rows[i][column + 1] = near.imag() * real + near.real() * imaginary;
      } else {
        rows[i][column] = near.real() * real;
      }
    }
    column += mode.paired ? 2 : 1;
  }

  const Column x = solve(rows, right_side);
  for (int m = 0, column = 0; m < segment.modes->count; ++m) {
    const Pair real = x[column++];
    const Pair imaginary = segment.modes->modes[m].paired ? -x[column++] : Pair{};
    segment.right[m] = {real[0] + real[1], imaginary[0] + imaginary[1]};
    segment.left[m] = {real[0] - real[1], imaginary[0] - imaginary[1]};
  }
  double defect = 0;
  for (int i = 0; i < kSize; ++i) {
    const Column& row = rows[i];
    const Pair defects =
        magnitude(row[0] * x[0] + row[1] * x[1] + row[2] * x[2] + row[3] * x[3] - right_side[i]);
    defect = std::max({defect, defects[0], defects[1]});
  }
  return defect == 0 ? 0 : defect / load;
}

}  // namespace

bool has_separate_strips(const Model& model) {
  return !model.coupled && std::ranges::all_of(model.regions, [&](const Region& region) {
    if (region.slots != 1) return region.slots == 0;
    const Layer& layer = model.layers[region.layer[0]];
    return layer.start == region.start && layer.end == region.end;
  });
}

double solve_separate_strips(const Model& model, const Loading& loading,
                             Segmentation& segmentation) {
  double defect = 0;
  for (Segment& segment : segmentation.segments()) {
    segment.find_polynomial_part(model, &loading.region(segment.region), {},
                                 segment.polynomial_part);
    if (segment.slots == 1) defect = std::max(defect, solve_strip(model, loading, segment));
  }
  return defect;
}

}  // namespace ductilis::bonded
