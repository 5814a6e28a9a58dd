#pragma once

#include <vector>

#include "bonded/path/front_controller.hpp"
#include "bonded/system/joint_system.hpp"

namespace ductilis::bonded {

/// Newton's method on the places of the yield fronts.
///
/// For given fronts the joint system is solved exactly, and one condition at each is left over:
/// tau' = 0 next to an ideally plastic zone, and otherwise no new plastic strain. This class finds
/// the residuals of those conditions and the Newton steps; a FrontController limits and takes them.
class FrontSearch {
 public:
  void restart(bool cautious) { controller_.restart(cautious); }

  /// The largest residual, in units of the yield stress.
  [[nodiscard]] double measure(const SystemInput& given, const Segmentation& segmentation,
                               const JointSystem& joint_system);

  /// Takes a step from the state last measured. False if there is none.
  [[nodiscard]] bool move(const Model& model, const PlasticState& plastic_state,
                          JointSystem& joint_system, ActiveSet& active_set);

 private:
  /// What the Jacobian needs of a front.
  struct Derivatives {
    double by_place = 0;     ///< Of the residual, with the solution held.
    double by_observed = 0;  ///< Of the residual, by the quantity that it is computed from.
    double by_gap = 0;       ///< Of the residual, through its scale alone.
    double defect_rate = 0;  ///< Of the front's condition in the joint system, by its place.
    double gap = 0;          ///< The length of elastic adhesive next to the front.
    int partner = kNone;     ///< The front across the gap.
  };

  [[nodiscard]] bool starts_short_gap(const Model& model, int i) const;
  void linearise(const Model& model, const Influence::Group& group);
  void find_steps(const Model& model);

  FrontController controller_;
  std::vector<FrontResidual> residuals_;
  std::vector<Derivatives> derivatives_;
  Influence influence_;
  std::vector<double> steps_;
  std::vector<double> radii_;
  std::vector<double> least_pivots_;
};

}  // namespace ductilis::bonded
