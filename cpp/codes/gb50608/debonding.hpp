#pragma once

/// Debonding at a crack by GB 50608-2010, the Chinese code for FRP in construction, in MPa and mm.
/// The constants were checked against D. Y. Yang's FRP_reliability, not against the code.

#include <algorithm>
#include <cmath>

namespace ductilis::codes::gb50608 {

/// The mean value of the Chinese concrete code, GB 50010.
[[nodiscard]] inline double tensile_strength(double cube_strength) {
  // Concrete grows brittle from C40 to C80, and loses up to this share.
  constexpr double kMostLoss = 0.13;
  constexpr double kLeastKept = 0.87;
  constexpr double kC40 = 40;
  constexpr double kC80 = 80;
  const double kept =
      std::clamp(1 - kMostLoss * (cube_strength - kC40) / (kC80 - kC40), kLeastKept, 1.0);
  return 0.395 * std::pow(cube_strength, 0.55) * kept;
}

/// `ratio` is the strip's width over the concrete's.
[[nodiscard]] inline double width_factor(double ratio) {
  return std::sqrt((2.25 - ratio) / (1.25 + ratio));
}

/// `stiffness` is the strip's modulus times its thickness, and `length` runs from the crack to its
/// end.
[[nodiscard]] inline double debonding_strain(double cube_strength, double stiffness,
                                             double width_ratio, double length) {
  constexpr double kLongBond = 1.1;
  constexpr double kShortBondLoss = 0.2;
  // This library's own floor, which keeps the strain positive for a crack near the end.
  constexpr double kFloor = 0.25;
  const double root = std::sqrt(stiffness);
  return std::max(kLongBond / root - kShortBondLoss / length, kFloor / root) *
         width_factor(width_ratio) * tensile_strength(cube_strength);
}

}  // namespace ductilis::codes::gb50608
