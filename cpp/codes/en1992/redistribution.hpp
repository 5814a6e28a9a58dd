#pragma once

/// Redistribution of moments with no check of rotations, by EN 1992-1-1:2004, 5.5(4), with its
/// recommended values.

#include <algorithm>
#include <optional>

#include "codes/en1992/concrete.hpp"

namespace ductilis::codes::en1992 {

/// The clause holds for neighbouring spans whose ratio is at most this.
inline constexpr double kMostSpanRatio = 2;

/// The greatest share of a moment that the steel allows to be redistributed: 1 - k5 for classes B
/// and C, and 1 - k6 for class A. The classes' ratios of tensile to yield strength are Annex C's.
[[nodiscard]] inline double redistribution_by_steel(double hardening_ratio) {
  constexpr double kClassA = 1.05;
  constexpr double kClassB = 1.08;
  return hardening_ratio >= kClassB ? 0.3 : hardening_ratio >= kClassA ? 0.2 : 0;
}

/// With (5.10a) and (5.10b) too, which need `fck` and the neutral axis's depth over the effective
/// depth. Without `fck` only the steel counts.
[[nodiscard]] inline double redistribution_limit(double hardening_ratio, std::optional<double> fck,
                                                 double neutral_axis_ratio) {
  const double by_steel = redistribution_by_steel(hardening_ratio);
  if (!fck) return by_steel;
  const double k1 = *fck > kStrongestOrdinary ? 0.54 : 0.44;  // Above C50 the code calls it k3.
  const double k2 = 1.25 * (0.6 + 0.0014 / parabola(*fck).eps_cu);
  return std::clamp(1 - (k1 + k2 * neutral_axis_ratio), 0.0, by_steel);
}

[[nodiscard]] inline const char* redistribution_clause(const std::optional<double>& fck) {
  return fck ? "5.5(4)" : "5.5(4), for the steel alone";
}

}  // namespace ductilis::codes::en1992
