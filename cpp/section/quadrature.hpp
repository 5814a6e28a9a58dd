#pragma once

/// Integrates a law's stress and slope over bands and circles, four points at a time.
///
/// u runs the way in which strain grows. Each shape is cut where the law changes piece. On a band
/// the integrands are then polynomials of degree 7 at most, which Gauss's rule integrates exactly.

#include <algorithm>
#include <array>
#include <cmath>

#include "materials/stress_law.hpp"
#include "simd/lanes.hpp"

namespace ductilis::section {

using simd::Lanes;

struct Plane {
  double strain = 0;  ///< At u = 0.
  double curvature = 0;

  [[nodiscard]] double at(double u) const { return strain + curvature * u; }
};

struct GaussPoints {
  Lanes u;
  Lanes weight;  ///< Of length along u.
  Lanes stress;
  Lanes slope;
};

[[nodiscard, gnu::always_inline]] inline double total(const Lanes& lanes) {
  return (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
}

/// Calls `visit(piece, from, to)` for the stretches of low <= u <= high that carry stress.
template <class Visit>
[[gnu::always_inline]] inline void for_each_stretch(const StressLaw& law, Plane plane, double low,
                                                    double high, const Visit& visit) {
  double from = plane.curvature >= 0 ? low : high;
  const double end = plane.curvature >= 0 ? high : low;
  const double most = plane.at(end);
  for (const StressLaw::Piece* piece = law.piece_at(plane.at(from));; ++piece) {
    const bool last = !(piece[1].start < most);
    const double to =
        last ? end : std::clamp((piece[1].start - plane.strain) / plane.curvature, low, high);
    if (piece->carries) visit(*piece, from, to);
    if (last) return;
    from = to;
  }
}

/// Calls `add(points)` over low <= u <= high.
template <class Add>
[[gnu::always_inline]] inline void integrate_band(const StressLaw& law, Plane plane, double low,
                                                  double high, const Add& add) {
  constexpr Lanes kPlaces{-0.8611363115940526, -0.33998104358485626, 0.33998104358485626,
                          0.8611363115940526};
  constexpr Lanes kWeights{0.34785484513745357, 0.6521451548625464, 0.6521451548625464,
                           0.34785484513745357};
  for_each_stretch(law, plane, low, high,
                   [&](const StressLaw::Piece& piece, double from, double to)
                       __attribute__((always_inline)) {
                         const double half = 0.5 * std::abs(to - from);
                         GaussPoints points;
                         points.u = 0.5 * (from + to) + half * kPlaces;
                         points.weight = half * kWeights;
                         piece.evaluate<Lanes>(plane.strain + plane.curvature * points.u,
                                               points.stress, points.slope);
                         add(points);
                       });
}

/// Calls `add(points, chord)` over a circle. On each half, u = centre +- radius (1 - s^2) takes the
/// root out of the chord's length, and twelve points in s are then good to about 1e-12.
template <class Add>
[[gnu::always_inline]] inline void integrate_circle(const StressLaw& law, Plane plane,
                                                    double centre, double radius, const Add& add) {
  static constexpr std::array kPlaces{-0.9815606342467192, -0.9041172563704748, -0.7699026741943047,
                                      -0.5873179542866175, -0.3678314989981802, -0.1252334085114689,
                                      0.1252334085114689,  0.3678314989981802,  0.5873179542866175,
                                      0.7699026741943047,  0.9041172563704748,  0.9815606342467192};
  static constexpr std::array kWeights{
      0.04717533638651141, 0.10693932599531907, 0.16007832854334642, 0.20316742672306573,
      0.2334925365383546,  0.2491470458134027,  0.2491470458134027,  0.2334925365383546,
      0.20316742672306573, 0.16007832854334642, 0.10693932599531907, 0.04717533638651141};
  for (const double reach : {-radius, radius}) {
    const double pole = centre + reach;
    for_each_stretch(law, plane, std::min(centre, pole), std::max(centre, pole),
                     [&](const StressLaw::Piece& piece, double from, double to)
                         __attribute__((always_inline)) {
                           const double first = std::sqrt(std::abs(pole - from) / radius);
                           const double last = std::sqrt(std::abs(pole - to) / radius);
                           const double half = 0.5 * std::abs(last - first);
                           for (std::size_t i = 0; i < kPlaces.size(); i += simd::kLanes) {
                             Lanes s;
                             GaussPoints points;
                             simd::load(s, &kPlaces[i]);
                             simd::load(points.weight, &kWeights[i]);
                             s = 0.5 * (first + last) + half * s;
                             Lanes chord = 2 - s * s;
                             for (int lane = 0; lane < simd::kLanes; ++lane)
                               chord[lane] = std::sqrt(chord[lane]);
                             chord *= 2 * radius * s;
                             points.u = pole - reach * s * s;
                             points.weight *= 2 * radius * half * s;
                             piece.evaluate<Lanes>(plane.strain + plane.curvature * points.u,
                                                   points.stress, points.slope);
                             add(points, chord);
                           }
                         });
  }
}

}  // namespace ductilis::section
