#pragma once

#include "ductilis/bonded.hpp"

namespace ductilis::bonded {

/// A strip's strain = axial N + coupling M, and its curvature = coupling N + bending M.
struct StripCompliance {
  double axial = 0;
  double coupling = 0;
  double bending = 0;
};

[[nodiscard]] double strip_thickness(const Strip& strip);

/// A ply list goes through classical laminate theory, as a narrow strip: free to contract, shear
/// and twist, so that a single ply along the beam gives E b t and E b t^3 / 12.
[[nodiscard]] StripCompliance strip_compliance(const Strip& strip);

}  // namespace ductilis::bonded
