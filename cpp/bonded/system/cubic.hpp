#pragma once

/// The mesh and the starting guess for an adhesive with the cubic law.

#include "bonded/system/segmentation.hpp"

namespace ductilis::bonded {

/// Takes the bond's stresses from the latest shear, and a straight line near their tangent.
void start_collocation(const Layer& layer, const std::vector<NodalShear>& shear,
                       const Segment& segment, Bond& bond);

/// Gives a mesh and a guess to each cubic adhesive that was solved as linear, as far as `end`.
/// False if there is none.
bool mesh_cubic_adhesives(const Model& model, const Segmentation& segmentation, double end,
                          ActiveSet& active_set);

/// Keeps the shear of each cubic adhesive as the next guess.
void keep_cubic_shear(const Model& model, const Segmentation& segmentation, ActiveSet& active_set);

/// Splits the segments in which the law is not met between the nodes. False if there are none.
bool refine_cubic_meshes(const Model& model, const Segmentation& segmentation,
                         ActiveSet& active_set);

}  // namespace ductilis::bonded
