#include "codes/crack_debonding.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::codes {

double effective_bond_length(double fc, double modulus, double thickness) {
  return std::sqrt(modulus * thickness / std::sqrt(fc));
}

double width_factor(const Joint& joint, double added) {
  const double ratio = std::min(1.0, joint.width / joint.concrete_width);
  return std::sqrt((2 + added - ratio) / (1 + added + ratio));
}

std::optional<double> crack_debonding_strain(CrackModel model, const Joint& joint) {
  const double stiffness = joint.modulus * joint.thickness;
  const double root = std::sqrt(stiffness);
  const double cube_strength = joint.fc / 0.8;
  // The formulas would turn negative for a crack close to the end.
  const double length =
      std::max(joint.length, effective_bond_length(joint.fc, joint.modulus, joint.thickness));
  switch (model) {
    case CrackModel::blend:
      return (*crack_debonding_strain(CrackModel::said_wu, joint) +
              *crack_debonding_strain(CrackModel::gb_50608, joint)) /
             2;
    case CrackModel::said_wu:
      return 0.23 * std::pow(joint.fc, 0.2) / std::pow(stiffness, 0.35);
    case CrackModel::aci_440:
      return 0.41 * std::sqrt(joint.fc) / root;
    case CrackModel::hong_kong: {
      const double bond_stress = 1.5 * width_factor(joint) * 0.5 * std::sqrt(cube_strength);
      return 0.114 * std::max(4.41 - 3.41 * 0.228 * root / length, 1.0) * bond_stress / root;
    }
    case CrackModel::gb_50608: {
      const double brittleness = std::clamp(1 - 0.13 * (cube_strength - 40) / 40, 0.87, 1.0);
      const double tensile_strength = 0.395 * std::pow(cube_strength, 0.55) * brittleness;
      return std::max(1.1 / root - 0.2 / length, 0.25 / root) * width_factor(joint, 0.25) *
             tensile_strength;
    }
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
