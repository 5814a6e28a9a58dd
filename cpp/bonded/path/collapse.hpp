#pragma once

#include <optional>

#include "bonded/model/loading.hpp"

namespace ductilis::bonded {

/// Whether any load can exhaust the beam: it has a hinge, or a load pulls on a strip whose
/// adhesive is ideally plastic.
[[nodiscard]] bool can_collapse(const Model& model);

/// The share of the way between two levels at which the beam collapses, if that is short of the
/// second. By the lower-bound theorem, with the hinges at their moments and each ideally plastic
/// adhesive at its yield stress. A strip's own bending is left out: it helps only after rotations
/// far beyond small-displacement theory.
[[nodiscard]] std::optional<double> collapse_between(const Model& model, const Level& from,
                                                     const Level& to);

}  // namespace ductilis::bonded
