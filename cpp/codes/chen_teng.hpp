#pragma once

/// The bond of a strip that is pulled along a concrete block, for mean strengths in MPa and mm.
/// Chen and Teng (2001), "Anchorage strength models for FRP and steel plates bonded to concrete".
/// The constants were checked against D. Y. Yang's FRP_reliability, not against the paper.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ductilis/debonding.hpp"

namespace ductilis::codes::chen_teng {

using strengthened::Joint;

/// A longer bond is no stronger.
[[nodiscard]] inline double effective_bond_length(double fc, double modulus, double thickness) {
  return std::sqrt(modulus * thickness / std::sqrt(fc));
}

/// The strip's width over the concrete's.
[[nodiscard]] inline double width_ratio(const Joint& joint) {
  return std::min(1.0, joint.width / joint.concrete_width);
}

/// A strip narrower than the concrete spreads its force sideways.
[[nodiscard]] inline double width_factor(const Joint& joint) {
  const double ratio = width_ratio(joint);
  return std::sqrt((2 - ratio) / (1 + ratio));
}

/// The force at debonding.
[[nodiscard]] inline double bond_strength(const Joint& joint) {
  constexpr double kBestFit = 0.427;
  const double effective = effective_bond_length(joint.fc, joint.modulus, joint.thickness);
  const double length_factor =
      std::sin(std::numbers::pi / 2 * std::min(1.0, joint.length / effective));
  return kBestFit * width_factor(joint) * length_factor * std::sqrt(joint.fc) * joint.width *
         effective;
}

}  // namespace ductilis::codes::chen_teng
