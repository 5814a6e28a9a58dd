#pragma once

#include <atomic>

#include "bonded/path/front_search.hpp"
#include "bonded/system/joint_system.hpp"

namespace ductilis::bonded {

/// The state of the beam at one load level, reached from its plastic state in a single step.
class Equilibrium {
 public:
  void reset(const Model& model, bool by_shooting, const std::atomic<bool>* interrupt);

  /// Finds the active set and the solution, from a guess at the set. False if that fails.
  [[nodiscard]] bool solve(const Level& level, const PlasticState& plastic_state,
                           ActiveSet& active_set);

  /// Solves with nothing yielding, from an active set with no meshes. Returns the largest stress or
  /// hinge moment over its limit, zero if none is passed, or nothing on failure.
  [[nodiscard]] std::optional<double> solve_elastic(const Level& level,
                                                    const PlasticState& plastic_state,
                                                    ActiveSet& active_set);

  /// Solves another level on the same active set, into `probed`. The last solution stays.
  [[nodiscard]] bool probe(const Level& level, const PlasticState& plastic_state,
                           const ActiveSet& active_set, Segmentation& probed);

  [[nodiscard]] Segmentation& segmentation() { return segmentation_; }
  [[nodiscard]] const Segmentation& segmentation() const { return segmentation_; }
  [[nodiscard]] const Loading& loading() const { return loading_; }
  [[nodiscard]] std::int64_t iterations() const { return joint_system_.iterations; }

  /// The largest relative mismatch in the last solution.
  [[nodiscard]] double residual() {
    return separate_ ? outer_residual_ : std::max(outer_residual_, joint_system_.residual());
  }

 private:
  void solve_separately(const PlasticState& plastic_state, const ActiveSet& active_set);
  [[nodiscard]] bool solve_joints(const PlasticState& plastic_state, ActiveSet& active_set);
  [[nodiscard]] bool converge_fronts(const PlasticState& plastic_state, int round,
                                     ActiveSet& active_set);
  [[nodiscard]] bool converge_meshes(const PlasticState& plastic_state, int round,
                                     ActiveSet& active_set);
  [[nodiscard]] double correct_hinges(const PlasticState& plastic_state,
                                      ActiveSet& active_set) const;
  [[nodiscard]] double correct_adhesives(const PlasticState& plastic_state, int round,
                                         ActiveSet& active_set) const;

  const Model* model_ = nullptr;
  bool by_shooting_ = false;
  bool separate_ = false;
  const std::atomic<bool>* interrupt_ = nullptr;
  bool cubic_ = false;  ///< Whether some adhesive is cubic, and none can yield.
  double end_ = 0;      ///< Of what is being solved: the beam, or its left half.
  ModeCache modes_;
  Loading loading_;
  Loading probed_loading_;
  Segmentation segmentation_;
  JointSystem joint_system_;
  FrontSearch front_search_;
  double outer_residual_ = 0;  ///< Of the fronts, or of strips solved separately.
};

}  // namespace ductilis::bonded
