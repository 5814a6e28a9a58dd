#pragma once

#include <atomic>

#include "bonded/path/fronts.hpp"
#include "bonded/system/joint_system.hpp"

namespace ductilis::bonded {

/// The state of the beam at one load level, reached from its memory in a single step.
class Equilibrium {
 public:
  void reset(const Model& model, bool by_shooting, const std::atomic<bool>* interrupt);

  /// Finds the branches and the solution, starting from the branches given. False if that fails.
  [[nodiscard]] bool solve(const Level& level, const PlasticState& plastic_state,
                           ActiveSet& active_set);

  /// Solves with nothing yielding, from branches that have no meshes. Returns the largest stress or
  /// hinge moment over its limit, zero if none is passed, or nothing on failure.
  [[nodiscard]] std::optional<double> solve_elastic(const Level& level,
                                                    const PlasticState& plastic_state,
                                                    ActiveSet& active_set);

  /// Solves another level on the same branches, into `nearby`. The last solution stays.
  [[nodiscard]] bool probe(const Level& level, const PlasticState& plastic_state,
                           const ActiveSet& active_set, Segmentation& nearby);

  [[nodiscard]] Segmentation& segmentation() { return segmentation_; }
  [[nodiscard]] const Segmentation& segmentation() const { return segmentation_; }
  [[nodiscard]] const Loading& loading() const { return loading_; }
  [[nodiscard]] std::int64_t iterations() const { return joint_system_.iterations; }

  /// The largest relative mismatch in the last solution.
  [[nodiscard]] double residual() {
    return separate_ ? miss_ : std::max(miss_, joint_system_.residual());
  }

 private:
  void solve_separately(const PlasticState& plastic_state, const ActiveSet& active_set);
  [[nodiscard]] bool solve_joints(const PlasticState& plastic_state, ActiveSet& active_set);
  [[nodiscard]] bool settle_fronts(const PlasticState& plastic_state, int round,
                                   ActiveSet& active_set);
  [[nodiscard]] bool settle_meshes(const PlasticState& plastic_state, int round,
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
  Loading nearby_loading_;
  Segmentation segmentation_;
  JointSystem joint_system_;
  FrontSearch fronts_;
  double miss_ = 0;  ///< In what was solved outside the chain.
};

/// About the elastic rotation of a span under a hinge's moment: the scale of its plastic rotation.
[[nodiscard]] inline double yield_rotation(const Model& model, int hinge) {
  const Beam& beam = model.input->beam;
  return model.input->hinges[hinge].moment * model.length /
         (4 * beam.bending_stiffness * static_cast<double>(beam.spans.size()));
}

}  // namespace ductilis::bonded
