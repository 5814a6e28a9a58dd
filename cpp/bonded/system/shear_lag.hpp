#pragma once

#include <span>

#include "bonded/model/model.hpp"

namespace ductilis::bonded {

/// Turns the shear of a linear adhesive into a guess at that of a cubic one.
///
/// The difference between the two is found from shear-lag theory, which leaves out peel and has
/// one unknown, by finite differences on the given points. That costs a small part of one
/// iteration on the full equations, and saves two.
/// `places` run from one end of the strip to the other, or to its axis of symmetry.
void soften_by_shear_lag(const Layer& layer, std::span<const double> places,
                         std::span<double> shear);

/// The shear at which the cubic law stores as much energy as the linear one does at `elastic`.
/// At the end of a long strip this is what shear-lag theory gives.
[[nodiscard]] double shear_at_equal_energy(const Layer& layer, double elastic);

}  // namespace ductilis::bonded
