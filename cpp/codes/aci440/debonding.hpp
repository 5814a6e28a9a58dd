#pragma once

/// The strain of a strip in bending, by ACI 440.2R-17, 10.1.1, in MPa and mm.
/// The constants were checked against D. Y. Yang's FRP_reliability, not against the guide.

#include <cmath>

namespace ductilis::codes::aci440 {

/// No strip is relied on beyond this share of its rupture strain.
inline constexpr double kShareOfRupture = 0.9;

/// `stiffness` is the strip's modulus times its whole thickness.
[[nodiscard]] inline double debonding_strain(double fc, double stiffness) {
  constexpr double kCoefficient = 0.41;
  return kCoefficient * std::sqrt(fc) / std::sqrt(stiffness);
}

}  // namespace ductilis::codes::aci440
