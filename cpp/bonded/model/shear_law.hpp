#pragma once

#include <cmath>

#include "ductilis/adhesive_point.hpp"
#include "schema/checks.hpp"

namespace ductilis::bonded {

/// Checks the keys of the shear law, in the table `adhesive` of `owner`, if any. Throws InputError.
void check_shear_law(const schema::Key& owner, const Adhesive& adhesive);

/// Throws InputError.
[[nodiscard]] detail::ShearLaw shear_law_of(const Adhesive& adhesive);

/// In a header, since a second call on the way from C would add a fifth to its time.
[[nodiscard, gnu::always_inline]] inline PointStatus update_shear(const detail::ShearLaw& law,
                                                                  const AdhesiveState& old,
                                                                  double increment,
                                                                  AdhesiveState& next,
                                                                  double* tangent) noexcept {
  const double strain = old.strain + increment;
  double plastic = old.plastic_strain;
  double energy = old.dissipated_energy;
  if (!(std::abs(strain) + std::abs(plastic) + std::abs(energy) + std::abs(old.stress) <=
        schema::kHuge)) {
    return PointStatus::bad_input;
  }
  double stress = law.modulus * (strain - plastic);
  double slope = law.modulus;
  const double relative = stress - law.hardening * plastic;
  const double excess = std::abs(relative) - law.yield_stress;
  // Rounding leaves a yielded point on either side of its limit, and must not make it flow.
  if (excess > 1e-10 * law.yield_stress) {
    const double flow = excess * law.flow_rate;
    plastic += std::copysign(flow, relative);
    energy += law.yield_stress * flow;
    stress = law.hardening * plastic + std::copysign(law.yield_stress, relative);
    slope = law.second_slope;
  } else if (law.softening > 0) {
    // Cardano's root of the cubic, in a form that does not cancel.
    const double size = law.softening * std::abs(stress);
    const double root = std::cbrt(size + std::sqrt(1 + size * size));
    const double share = 3 / (root * root + 1 + 1 / (root * root));
    stress *= share;
    slope *= share / (3 - 2 * share);
  }
  next = {stress, strain, plastic, energy};
  if (tangent != nullptr) *tangent = slope;
  return PointStatus::ok;
}

}  // namespace ductilis::bonded
