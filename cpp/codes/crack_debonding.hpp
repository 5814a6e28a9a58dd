#pragma once

/// Published limits on the strain of a strip that crosses cracks, with no safety factor.

#include <optional>

#include "ductilis/debonding.hpp"

namespace ductilis::codes {

using strengthened::CrackModel;
using strengthened::Joint;

/// The share of its rupture strain that a model lets a strip reach.
[[nodiscard]] double usable_share_of_rupture(CrackModel model);

/// The strain at which a strip debonds from a crack that lies `joint.length` from its end.
[[nodiscard]] std::optional<double> crack_debonding_strain(CrackModel model, const Joint& joint);

/// The least that any of the models gives.
[[nodiscard]] double least_crack_debonding_strain(const Joint& joint);

}  // namespace ductilis::codes
