#pragma once

/// The shear strength of a beam by AS 3600-2009, 8.2.7.1, in N, MPa and mm. The 2018 edition has
/// another model. The constants were checked against three public programs, not against the
/// standard, and the clause's number is unchecked.

#include <algorithm>
#include <cmath>

namespace ductilis::codes::as3600 {

/// What a web resists with no stirrups and no axial force, away from a support, and with no
/// capacity factor. `bar_area` is in tension, at `depth`.
[[nodiscard]] inline double concrete_shear_resistance(double fc, double web_width, double depth,
                                                      double bar_area) {
  constexpr double kStrongest = 64;  // The cube root of fc counts up to 4.
  const double size_factor = 1.1 * std::max(1.6 - depth / 1000, 1.0);
  const double area = web_width * depth;
  return size_factor * area * std::cbrt(bar_area / area * std::min(fc, kStrongest));
}

}  // namespace ductilis::codes::as3600
