#include "hoop_field/band_terms.hpp"

#include <algorithm>
#include <array>

#include "hoop_field/contour.hpp"
#include "hoop_field/harmonic.hpp"
#include "numerics/complex.hpp"
#include "numerics/elementary.hpp"
#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::confinement {
namespace {

using RealBessel = numerics::ScaledBessel<double>;
static_assert(simd::padded(kHarmonics) == kHarmonics);

void set_term(const BandRow& row, std::size_t term, const Amplitudes<double>& a) {
  const std::size_t run = row.stride();
  row.terms[term] = a.radial;
  row.terms[term + run] = a.hoop;
  row.terms[term + 2 * run] = a.axial;
  row.terms[term + 3 * run] = a.shear;
  row.terms[term + 4 * run] = a.shortening;
}

void set_uniform_term(const BandRow& row, double poisson_ratio) {
  set_term(row, 0, {1, 1, 0, 0, -2 * poisson_ratio});
}

void weigh_harmonics(const Harmonic<double>* harmonics, const double* weights,
                     const RealBessel* bessel, int count, double depth, double poisson_ratio,
                     double* __restrict radial, double* __restrict hoop, double* __restrict axial,
                     double* __restrict shear, double* __restrict shortening) {
  for (int n = 0; n < count; ++n) {
    const double decay = numerics::decay(harmonics[n].wave_number() * depth);
    const auto a = harmonics[n].at(depth, poisson_ratio, bessel[n], weights[n] * decay);
    radial[n] = a.radial;
    hoop[n] = a.hoop;
    axial[n] = a.axial;
    shear[n] = a.shear;
    shortening[n] = a.shortening;
  }
}

}  // namespace

void fill_series_terms(std::span<const BandRow> rows, const BandPattern& pattern,
                       double poisson_ratio) {
  if (rows.empty()) return;
  const int most = simd::padded(std::ranges::max(rows, {}, &BandRow::reach).reach);
  std::array<double, kHarmonics> x;
  std::array<RealBessel, kHarmonics + simd::kLanes> bessel;
  std::array<double, kHarmonics> weights;
  std::array<Harmonic<double>, kHarmonics> harmonics;
  pattern.series_weights(std::span(weights).first(most));
  for (int n = 0; n < most; ++n) x[n] = (n + 1) * pattern.fundamental();
  numerics::scaled_bessel(std::span(x).first(most), bessel);
  for (int n = 0; n < most; ++n) harmonics[n] = {x[n], bessel[n]};

  // Deep rows have too few terms to fill the lanes, so they find their Bessel functions together.
  while (!rows.empty()) {
    std::size_t taken = 0;
    int count = 0;
    for (; taken < rows.size() && count + rows[taken].reach <= kHarmonics; ++taken) {
      for (int n = 0; n < rows[taken].reach; ++n) {
        x[count++] = harmonics[n].wave_number() * (1 - rows[taken].depth);
      }
    }
    numerics::scaled_bessel(std::span(x).first(count), bessel);
    std::fill_n(bessel.begin() + count, simd::kLanes, RealBessel{});
    const RealBessel* own = bessel.data();
    for (const BandRow& row : rows.first(taken)) {
      set_uniform_term(row, poisson_ratio);
      const auto run = [&](std::size_t i) { return row.terms + i * row.stride() + 1; };
      simd::run<weigh_harmonics>(harmonics.data(), weights.data(), own, simd::padded(row.reach),
                                 row.depth, poisson_ratio, run(0), run(1), run(2), run(3), run(4));
      own += row.reach;
    }
    rows = rows.subspan(taken);
  }
}

void fill_contour_terms(std::span<const BandRow> rows, double poisson_ratio) {
  for (const BandRow& row : rows) {
    const Contour& path = contour();
    set_uniform_term(row, poisson_ratio);
    for (int node = 0; node < row.reach; ++node) {
      const auto a = path.harmonics[node].at(row.depth, poisson_ratio);
      std::size_t term = 2 * node;
      // The second weight picks the imaginary part.
      for (const auto w : {path.weight[node], path.weight[node] * std::complex(0.0, -1.0)}) {
        using numerics::real_product;
        set_term(row, ++term,
                 {real_product(w, a.radial), real_product(w, a.hoop), real_product(w, a.axial),
                  real_product(w, a.shear), real_product(w, a.shortening)});
      }
    }
  }
}

}  // namespace ductilis::confinement
