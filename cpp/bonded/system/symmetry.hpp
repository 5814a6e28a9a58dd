#pragma once

#include <optional>

#include "bonded/model/loading.hpp"

namespace ductilis::bonded {

/// The middle of the beam, if statics gives its moments, and all that its adhesives feel is its own
/// mirror image about that place, within rounding. The left half then gives the whole solution.
[[nodiscard]] std::optional<double> axis_of_symmetry(const Model& model, const Loading& loading);

}  // namespace ductilis::bonded
