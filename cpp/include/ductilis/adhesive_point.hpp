#pragma once

/// A material point of adhesive in shear, with the laws of the bonded beam. Stresses are in MPa,
/// and the strain is the engineering shear strain.

#include "ductilis/bonded.hpp"
#include "ductilis/point_status.hpp"

namespace ductilis::bonded {

/// All zero at first.
struct AdhesiveState {
  double stress = 0;
  double strain = 0;
  double plastic_strain = 0;
  double dissipated_energy = 0;  ///< In a unit volume.
};

namespace detail {

struct ShearLaw {
  double modulus;
  double yield_stress;  ///< Infinite if it does not yield.
  double hardening;     ///< Of the back stress, by the plastic strain.
  double flow_rate;     ///< Of the plastic strain, by the trial stress beyond yield.
  double second_slope;
  double softening;  ///< Of the cubic law: 1.5 √3 over the reference stress. Otherwise zero.
  Law kind = Law::linear;
};

}  // namespace detail

/// The material. It holds no state, so one serves any number of points and threads.
class AdhesivePoint {
 public:
  /// Reads only `shear_modulus`, `law` and the keys of that law. Throws InputError.
  explicit AdhesivePoint(const Adhesive& adhesive);

  /// Exact for an increment of any size. `next` may be `old`. Allocates nothing.
  [[nodiscard]] PointStatus update(const AdhesiveState& old, double strain_increment,
                                   AdhesiveState& next, double* tangent = nullptr) const noexcept;

 private:
  detail::ShearLaw law_;
};

}  // namespace ductilis::bonded
