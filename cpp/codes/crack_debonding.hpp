#pragma once

/// Published limits on the strain of a strip that crosses cracks, with no safety factor.

#include <optional>

#include "ductilis/debonding.hpp"

namespace ductilis::codes {

using strengthened::CrackModel;
using strengthened::Joint;

/// ACI 440.2R-17, 10.1.1: no strip is relied on beyond this share of its rupture strain.
inline constexpr double kAciShareOfRupture = 0.9;

/// A longer bond is no stronger. Chen and Teng (2001).
[[nodiscard]] double effective_bond_length(double fc, double modulus, double thickness);

/// A strip narrower than the concrete spreads its force sideways. Chen and Teng (2001) add nothing
/// to its two constants, and GB 50608 adds 0.25.
[[nodiscard]] double width_factor(const Joint& joint, double added = 0);

/// The strain at which a strip debonds from a crack that lies `joint.length` from its end.
[[nodiscard]] std::optional<double> crack_debonding_strain(CrackModel model, const Joint& joint);

/// The least that any of the models gives.
[[nodiscard]] double least_crack_debonding_strain(const Joint& joint);

}  // namespace ductilis::codes
