#pragma once

#include <vector>

#include "bonded/system/segmentation.hpp"

namespace ductilis::bonded {

/// Checks a solution against the law of an adhesive that can yield, at every point. Adds zones
/// where the elastic adhesive is beyond yield, and cuts them where plastic flow runs backward.
/// If `cautious`, a new zone starts as a sliver at the peak of the stress.
/// Returns the largest elastic stress found over the yield stress (at least 1), or zero if the
/// zones were right.
double correct_zones(const Model& model, const Segmentation& segmentation, int index,
                     const PlasticState::Adhesive& plastic_state, double tolerance, bool cautious,
                     std::vector<Zone>& zones);

/// Adds to `zones` each of the `earlier` ones in which the adhesive is at its yield stress again
/// from end to end.
void restore_zones(const Model& model, const Segmentation& segmentation, int index,
                   const std::vector<Zone>& earlier, std::vector<Zone>& zones);

/// Adds the plastic flow of a solution to the plastic state. What the `last_zones` have left behind
/// is known only within `slack`, and is simplified that far, so that the state stays small however
/// many steps a front takes to recede.
void commit_flow(const Model& model, const Segmentation& segmentation, int index,
                 const std::vector<Zone>& last_zones, double slack,
                 PlasticState::Adhesive& plastic_state);

}  // namespace ductilis::bonded
