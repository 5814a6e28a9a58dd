#pragma once

#include <vector>

#include "section/profile.hpp"

namespace ductilis::section {

/// Whether the section is its own mirror image in the line through its centroid along `direction`.
/// Bending in that direction then leaves no moment across it. A section of very many parts is taken
/// as not mirrored, which costs its callers time but not accuracy.
[[nodiscard]] bool is_mirrored(const Model& model, Direction direction);

/// Warns `unsymmetric-section` if the state, whose neutral axis is level, needs a moment about y
/// that a member free to bend sideways does not get. `direction` is up or down, and `what` starts
/// the sentence. Says whether it warned. Callers leave out sections that are `held_sideways`.
bool warn_of_level_axis(const Model& model, Direction direction, Plane state,
                        const schema::Key& what, std::vector<Warning>& warnings);

}  // namespace ductilis::section
