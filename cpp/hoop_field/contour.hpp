#pragma once

/// The Fourier integral of a step in pressure, moved off the real axis. Lengths are over the
/// radius.
///
/// If a field's amplitude under cos kz is H(k), a unit step at z = 0 gives
///
///     sign(z) [H(0)/2 + Im ∫ H(k) exp(ik|z|) dk/(πk)]    for the normal stresses,
///     -Re ∫ H(k) exp(ik|z|) dk/(πk)                      for the shear,
///
/// along k = 1.5 sinh(u + 0.5i), u > 0. That hyperbola runs midway between the real axis and the
/// poles of H, so the integrand decays instead of oscillating, even on the surface, and the
/// midpoint rule converges geometrically. The steps of many hoops sum as geometric series.

#include <array>
#include <complex>

#include "hoop_field/harmonic.hpp"

namespace ductilis::confinement {

/// They reach k = 3e14, enough for a point 1e-12 from a band's edge.
inline constexpr int kNodes = 224;

/// A term is dropped once it has decayed by exp(-kNegligible).
inline constexpr double kNegligible = 23;

struct NodeValues {
  alignas(32) std::array<double, kNodes> real;
  alignas(32) std::array<double, kNodes> imag;

  [[nodiscard]] std::complex<double> operator[](int node) const { return {real[node], imag[node]}; }
  void set(int node, std::complex<double> value) {
    real[node] = value.real();
    imag[node] = value.imag();
  }
};

struct Contour {
  NodeValues wave_number;
  NodeValues weight;       ///< dk/(πk)
  NodeValues determinant;  ///< Δ for ν = 0.
  std::array<Harmonic<std::complex<double>>, kNodes> harmonics;

  /// The nodes that matter at `depth` below the surface, or at `distance` from the nearest step.
  [[nodiscard]] int nodes_at_depth(double depth) const;
  [[nodiscard]] int nodes_at_distance(double distance) const;

  /// exp(ik distance) at the first `count` nodes.
  void propagate(double distance, int count, NodeValues& out) const;
};

[[nodiscard]] const Contour& contour();

/// The modulus times the hoop strain of the surface at a band's centre, under unit pressure on
/// endless bands.
[[nodiscard]] double endless_compliance(double width, double pitch, double poisson_ratio);

/// The same under one band, at `distance` from its centre: zero, or at least its width.
[[nodiscard]] double band_compliance(double width, double distance, double poisson_ratio);

}  // namespace ductilis::confinement
