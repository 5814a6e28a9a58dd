#include "ductilis/adhesive_point.hpp"
#include "materials/adhesive/laws.hpp"

namespace ductilis::bonded {

AdhesivePoint::AdhesivePoint(const Adhesive& adhesive) : law_(adhesive::point_law_of(adhesive)) {}

PointStatus AdhesivePoint::update(const AdhesiveState& old, double strain_increment,
                                  AdhesiveState& next, double* tangent) const noexcept {
  return adhesive::update(law_, old, strain_increment, next, tangent);
}

}  // namespace ductilis::bonded
