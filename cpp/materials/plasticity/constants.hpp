#pragma once

/// The constants and scalar laws of the concrete's plasticity, which the material point and the
/// column share. They are Imran and Pantazopoulou's (2001), as Dancygier and Eid (2004) use
/// them. The manual's page on this model defines the symbols, and says which are reconstructed.

#include <cmath>
#include <numbers>

#include "ductilis/concrete_point.hpp"

namespace ductilis::confinement::plasticity {

inline constexpr double kA = 2.877;
inline constexpr double kB = 0.546;
inline constexpr double kC = 9.315;
inline constexpr double kD = 0.274;
inline constexpr double kCap = 0.41;                ///< Eh
inline constexpr double kFirstYield = 0.37;         ///< k0
inline constexpr double kDilation = 0.58;           ///< αu
inline constexpr double kCompactionEnd = 0.34;      ///< η
inline constexpr double kPeakFlow = 0.0012;         ///< κu
inline constexpr double kPeakContraction = 8.9e-4;  ///< vu

inline constexpr double kInverseRoot3 = std::numbers::inv_sqrt3;
inline constexpr double kAxialFlow = std::numbers::sqrt2 * kInverseRoot3;  ///< √(2/3)

/// Before the peak, α = kDilationStart + kDilationRate x.
inline constexpr double kDilationRate = kDilation / (1 - kCompactionEnd);
inline constexpr double kDilationStart = -kCompactionEnd * kDilationRate;

/// The loading surface in axisymmetric compression is a2 g² + a1 g + a0 = 0, where u is the
/// lateral pressure over fc, and g is the axial stress less that pressure, over fc.
struct Meridian {
  double a2;
  double a1;
  double a0;
  double cap;    ///< e = Eh (1 - k)/k
  double shift;  ///< b = (1 - r)/T

  [[nodiscard, gnu::always_inline]] static Meridian at(double u, double k, double inverse_k,
                                                       double r, double inverse_t) {
    const double e = kCap * (inverse_k - 1);
    const double b = (1 - r) * inverse_t;
    return {kA / 3 * inverse_k + e, kB * kInverseRoot3 - kD + 6 * e * u + b,
            (9 * e * u - (kC + 3 * kD - 3 * b)) * u - k * r, e, b};
  }

  /// The surface's slope along g, where it is met.
  [[nodiscard, gnu::always_inline]] double steepness() const {
    return std::sqrt(a1 * a1 - 4 * a2 * a0);
  }
  /// The surface's slope along u.
  [[nodiscard, gnu::always_inline]] double pressure_slope(double u, double g) const {
    return 6 * cap * g + 18 * cap * u - (kC + 3 * kD - 3 * shift);
  }
};

struct Sloped {
  double value;
  double slope;
};

/// κp, the plastic strain at the peak, and its slope by the confining pressure.
[[nodiscard, gnu::always_inline]] inline Sloped peak_flow(const detail::Constants& c,
                                                          double pressure) {
  const double u = pressure * c.inverse_fc;
  const Meridian peak = Meridian::at(u, 1, 1, 1, 0);
  const double steepness = peak.steepness();
  const double strain = c.peak_strain * (u + (steepness - peak.a1) * (1.5 / kA));
  const double strain_slope = c.peak_strain * c.inverse_fc * (1 + (kC + 3 * kD) / steepness);

  const double sum = strain + c.cracking_strain + c.cracking_slope * pressure;
  const double half_ratio = 0.5 * sum / strain;
  const double bulk = 1 - 2 * c.poisson_ratio;
  const double contraction = bulk * (2 * pressure * c.inverse_modulus + 0.5 * half_ratio * sum);
  const double slope = 2 * c.inverse_modulus +
                       half_ratio * (strain_slope + c.cracking_slope - half_ratio * strain_slope);
  return {kPeakFlow + c.flow_gain * (contraction - kPeakContraction), c.flow_gain * bulk * slope};
}

/// Throws InputError for a concrete that the model cannot describe.
void check(const Concrete& concrete);

[[nodiscard]] detail::Constants constants_of(const Concrete& concrete);

}  // namespace ductilis::confinement::plasticity
