#pragma once

#include <vector>

#include "bonded/system/plastic_state.hpp"
#include "bonded/system/propagator.hpp"
#include "numerics/block_bidiagonal.hpp"

namespace ductilis::bonded {

/// Everything that defines the equations at the joints.
struct SystemInput {
  const Model& model;
  const Loading& loading;
  const PlasticState& plastic_state;
  const ActiveSet& active_set;
};

/// A joint where an adhesive passes between elastic and plastic.
struct Front {
  int layer = 0;
  int zone = 0;
  int outward = 0;  ///< +1 at a zone's end, -1 at its start.
  int joint = 0;    ///< The index of the segment after it.
  /// The condition that moving the front violates: that on tau next to an ideally plastic zone, and
  /// otherwise that on tau'.
  int row = 0;
  double row_scale = 0;
  /// The other of those two on the elastic side, in the unknowns of the segment there. The front's
  /// residual is computed from it.
  Propagator::Row observed{};
  int group_end = 0;  ///< The first joint after it that no strip crosses.
};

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
  constexpr double kShareOfElastic = 1e-11;
  return kShareOfElastic * model.input->beam.bending_stiffness / model.length;
}

}  // namespace ductilis::bonded
