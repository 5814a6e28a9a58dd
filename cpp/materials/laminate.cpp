#include "materials/laminate.hpp"

#include <array>
#include <cmath>
#include <numbers>

#include "numerics/block_lu.hpp"

namespace ductilis::materials {
namespace {

using bonded::Ply;
using Matrix3 = std::array<std::array<double, 3>, 3>;

/// Plane-stress stiffness in the beam's axes, for engineering shear strain.
Matrix3 ply_stiffness(const Ply& ply) {
  // A ply with only a modulus has no Poisson effect, so its other stiffnesses do not matter.
  const double along = ply.modulus;
  const double across = ply.transverse_modulus.value_or(along);
  const double poisson = ply.poisson_ratio.value_or(0);
  const double shear = ply.shear_modulus.value_or(along / 2);
  const double restraint = 1 / (1 - poisson * poisson * across / along);
  const double c = std::cos(ply.angle * std::numbers::pi / 180);
  const double s = std::sin(ply.angle * std::numbers::pi / 180);
  // The strains along the fibres, across them and in shear, for each unit strain of the strip.
  const std::array fibre{c * c, s * s, c * s};
  const std::array transverse{s * s, c * c, -c * s};
  const std::array shearing{-2 * c * s, 2 * c * s, c * c - s * s};
  Matrix3 stiffness{};
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      const double mixed = fibre[i] * transverse[j] + transverse[i] * fibre[j];
      stiffness[i][j] = restraint * (along * fibre[i] * fibre[j] +
                                     across * (poisson * mixed + transverse[i] * transverse[j])) +
                        shear * shearing[i] * shearing[j];
    }
  }
  return stiffness;
}

}  // namespace

StripCompliance laminate_compliance(const bonded::Strip& strip) {
  numerics::BlockBidiagonal stiffness;
  stiffness.add_joint(6, 6);
  stiffness.add_joint(0, 0);
  double depth = -strip_thickness(strip) / 2;
  for (const Ply& ply : strip.plies) {
    const Matrix3 layer = ply_stiffness(ply);
    const double centre = depth + ply.thickness / 2;
    const std::array moments{1.0, centre, centre * centre + ply.thickness * ply.thickness / 12};
    for (int i = 0; i < 6; ++i) {
      double* row = stiffness.row(stiffness.joints().front(), i);
      for (int j = 0; j < 6; ++j) {
        row[j] += layer[i % 3][j % 3] * ply.thickness * strip.width * moments[i / 3 + j / 3];
      }
    }
    depth += ply.thickness;
  }
  numerics::BlockLu factors;
  if (!factors.factorise(stiffness)) {
    throw SolveError(Failure::not_converged, "a laminate's stiffness could not be inverted");
  }
  std::array<double, 6> pulled{1, 0, 0, 0, 0, 0};
  std::array<double, 6> bent{0, 0, 0, 1, 0, 0};
  factors.solve(pulled);
  factors.solve(bent);
  return {pulled[0], pulled[3], bent[3]};
}

}  // namespace ductilis::materials
