#pragma once

/// The functions of r that the fields of a band pattern are sums of. Lengths are over the radius.

#include <cstddef>
#include <span>

#include "hoop_field/band_pattern.hpp"
#include "simd/lanes.hpp"

namespace ductilis::confinement {

/// The members of `Amplitudes`.
inline constexpr std::size_t kAmplitudes = 5;

/// One radius of a grid.
struct BandRow {
  std::size_t index;  ///< In the grid.
  double r;           ///< In mm.
  double depth;
  bool by_series;
  int reach;  ///< Harmonics or nodes.
  /// A run for each amplitude. Each term multiplies the shape of its number.
  double* terms;

  [[nodiscard]] std::size_t term_count() const { return 1 + (by_series ? reach : 2 * reach); }
  /// From one run to the next. Harmonics are found in whole lanes, and need room for that.
  [[nodiscard]] std::size_t stride() const {
    return by_series ? 1 + simd::padded(reach) : term_count();
  }
};

/// These fill the terms of rows of their own kind.
void fill_series_terms(std::span<const BandRow> rows, const BandPattern& pattern,
                       double poisson_ratio);
void fill_contour_terms(std::span<const BandRow> rows, double poisson_ratio);

}  // namespace ductilis::confinement
