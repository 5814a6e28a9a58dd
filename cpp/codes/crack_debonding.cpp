#include "codes/crack_debonding.hpp"

#include <algorithm>
#include <cmath>

#include "codes/aci440/debonding.hpp"
#include "codes/chen_teng.hpp"
#include "codes/gb50608/debonding.hpp"

// The constants of the two models here were checked against D. Y. Yang's FRP_reliability, not
// against their sources. `stiffness` is the strip's modulus times its thickness, in N/mm.

namespace ductilis::codes {
namespace {

/// The usual strength of a cylinder over that of a cube.
constexpr double kCylinderOverCube = 0.8;

/// Said and Wu (2008), "Evaluating and proposing models of predicting IC debonding failure": a
/// power law, fitted to tests of beams.
double said_wu_strain(double fc, double stiffness) {
  constexpr double kCoefficient = 0.23;
  constexpr double kStrengthExponent = 0.2;
  constexpr double kStiffnessExponent = 0.35;
  return kCoefficient * std::pow(fc, kStrengthExponent) / std::pow(stiffness, kStiffnessExponent);
}

/// The Hong Kong guide for strengthening with FRP, after Lu, Teng, Ye and Jiang (2007). The bond
/// carries the beam's shear and a peak at the crack, which counts for more near the strip's end.
double hong_kong_strain(double cube_strength, double stiffness, double width_factor,
                        double length) {
  constexpr double kCoefficient = 0.114;
  constexpr double kLongBond = 4.41;
  constexpr double kShortBondLoss = 3.41;
  constexpr double kPeakLength = 0.228;     // Over the root of the stiffness.
  constexpr double kBondOverTensile = 1.5;  // Of the strengths, with a width factor of 1.
  constexpr double kTensileOverRoot = 0.5;  // Over the root of the cube strength.
  const double root = std::sqrt(stiffness);
  const double bond_stress =
      kBondOverTensile * width_factor * kTensileOverRoot * std::sqrt(cube_strength);
  const double length_factor =
      std::max(kLongBond - kShortBondLoss * kPeakLength * root / length, 1.0);
  return kCoefficient * length_factor * bond_stress / root;
}

}  // namespace

double usable_share_of_rupture(CrackModel model) {
  return model == CrackModel::aci_440 ? aci440::kShareOfRupture : 1;
}

std::optional<double> crack_debonding_strain(CrackModel model, const Joint& joint) {
  const double stiffness = joint.modulus * joint.thickness;
  const double cube_strength = joint.fc / kCylinderOverCube;
  // The formulas would turn negative for a crack close to the end.
  const double length = std::max(
      joint.length, chen_teng::effective_bond_length(joint.fc, joint.modulus, joint.thickness));
  const auto by_gb_50608 = [&] {
    return gb50608::debonding_strain(cube_strength, stiffness, chen_teng::width_ratio(joint),
                                     length);
  };
  switch (model) {
    case CrackModel::blend:
      return (said_wu_strain(joint.fc, stiffness) + by_gb_50608()) / 2;
    case CrackModel::said_wu:
      return said_wu_strain(joint.fc, stiffness);
    case CrackModel::aci_440:
      return aci440::debonding_strain(joint.fc, stiffness);
    case CrackModel::hong_kong:
      return hong_kong_strain(cube_strength, stiffness, chen_teng::width_factor(joint), length);
    case CrackModel::gb_50608:
      return by_gb_50608();
    case CrackModel::none:
      break;
  }
  return std::nullopt;
}

double least_crack_debonding_strain(const Joint& joint) {
  double least = 1;
  for (const CrackModel model :
       {CrackModel::said_wu, CrackModel::gb_50608, CrackModel::aci_440, CrackModel::hong_kong}) {
    least = std::min(least, crack_debonding_strain(model, joint).value_or(1));
  }
  return least;
}

}  // namespace ductilis::codes
