#pragma once

#include <vector>

#include "bonded/system/joint_system.hpp"

namespace ductilis::bonded {

/// One side of a joint between segments. Past an end of the beam there is none, and every
/// quantity counts as zero.
struct Side {
  const Segment* segment = nullptr;
  const Propagator* propagator = nullptr;
};

/// Appends to the last joint of `matrix` the conditions of equilibrium and compatibility between
/// two segments, each scaled to about the shear stress that a defect would cause. A last segment
/// that stops short of the beam's end is joined to its own mirror image.
void add_conditions(const SystemInput& given, Side before, Side after,
                    numerics::BlockBidiagonal& matrix, std::vector<double>& right_side,
                    std::vector<Front>& fronts);

/// The moment that a yielding hinge gains for each radian. It is far too small to show in a result,
/// and keeps the equations solvable while a wrong guess at the hinges makes a mechanism.
[[nodiscard]] inline double hinge_hardening(const Model& model) {
  return 1e-11 * model.input->beam.bending_stiffness / model.length;
}

}  // namespace ductilis::bonded
