#pragma once

/// The stiffness of a bonded strip, in each of the three ways that a case can give it.

#include "ductilis/bonded.hpp"

namespace ductilis::materials {

/// A strip's strain = axial N + coupling M, and its curvature = coupling N + bending M.
struct StripCompliance {
  double axial = 0;
  double coupling = 0;
  double bending = 0;
};

[[nodiscard]] inline double strip_thickness(const bonded::Strip& strip) {
  double thickness = strip.thickness.value_or(0);
  for (const bonded::Ply& ply : strip.plies) thickness += ply.thickness;
  return thickness;
}

/// Classical lamination theory for a narrow strip, which is free to contract, shear and twist: the
/// terms along the beam of the inverse of the plies' ABD matrix. A single ply along the beam thus
/// gives E b t and E b t^3 / 12.
[[nodiscard]] StripCompliance laminate_compliance(const bonded::Strip& strip);

[[nodiscard]] inline StripCompliance strip_compliance(const bonded::Strip& strip) {
  if (!strip.plies.empty()) return laminate_compliance(strip);
  if (strip.modulus) {
    const double thickness = strip_thickness(strip);
    const double axial = 1 / (*strip.modulus * strip.width * thickness);
    return {axial, 0, 12 * axial / (thickness * thickness)};
  }
  const double a = strip.axial_stiffness.value_or(0);
  const double b = strip.coupling_stiffness.value_or(0);
  const double d = strip.bending_stiffness.value_or(0);
  const double determinant = a * d - b * b;
  return {d / determinant, -b / determinant, a / determinant};
}

}  // namespace ductilis::materials
