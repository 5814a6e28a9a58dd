#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "strengthened/structure.hpp"
#include "strengthened/tangent.hpp"

namespace ductilis::strengthened {

/// The beam at one level of load, and what it remembers of those before.
///
/// With its cracks given, the beam's energy is convex. Newton's method with a line search therefore
/// finds its one equilibrium, or diverges if the load is too great.
class Equilibrium {
 public:
  enum class Outcome : std::uint8_t { converged, diverged, stalled };

  /// With no load, and the strips not yet bonded. `structure` must outlive its use.
  void start(const Structure& structure);
  void bond();

  /// Takes the stiffness of a beam that unloads from here.
  void take_unloading_stiffness();
  /// The same, as the loads of `stage` start. Where they reverse the plastic slip at a front of
  /// cracking, that slip is kept.
  void start_stage(bonded::Stage stage);

  /// How the state changes with the loads of a stage, by the latest stiffness.
  void find_rate(bonded::Stage stage, BeamState& rate);

  /// Seeks equilibrium at `level` from the guess in `trial`. Nothing is kept until `commit`.
  [[nodiscard]] Outcome solve(const Level& level, BeamState& trial, bool may_crack,
                              double tolerance);
  /// Keeps all but the plastic slip at the fronts of cracking, which moves on with them.
  void commit(const Level& level, const BeamState& trial);
  void keep_slip_at_fronts() { plastic_strains_ = plastic_strains_with_fronts_; }

  [[nodiscard]] const BeamState& state() const { return state_; }
  [[nodiscard]] const Level& level() const { return level_; }
  [[nodiscard]] bool is_bonded() const { return bonded_; }
  [[nodiscard]] bool is_cracked(std::size_t node) const { return cracked_[node]; }

  /// The strip's strain, at a node where it carries force.
  [[nodiscard]] double strip_strain(const Bond& bond, std::size_t node, const BeamState& state,
                                    const Level& level) const {
    return strain_without_slip(bond, node, state, level) +
           state.slip_across(node)[bond.face] / structure_->mesh.nodes[node].tributary_length;
  }

  /// Calls `visit(element, slip, x)` along a strip. Within the boundary layer at a free end, the
  /// slip is the one peak that the bonded beam would have there.
  template <class Visit>
  void for_each_slip(const Bond& bond, const BeamState& state, const Level& level,
                     const Visit& visit) const {
    const Mesh& mesh = structure_->mesh;
    const double layer = -bond.decay_length() * std::log(bond.end_peak_ratio);
    const double from = bond.strip->start + (bond.built_in[0] ? 0 : layer);
    const double to = bond.strip->end - (bond.built_in[1] ? 0 : layer);
    visit(bond.first, end_slip(bond, 0, state, level), bond.strip->start);
    for (std::size_t j = bond.first; j < bond.last; ++j) {
      const double x = mesh.nodes[j].x + mesh.length(j) / 2;
      if (x >= from && x <= to) visit(j, state.slips[j][bond.face], x);
    }
    visit(bond.last - 1, end_slip(bond, 1, state, level), bond.strip->end);
  }

  /// The state that an element's adhesive would take from here to a slip.
  [[nodiscard]] bonded::AdhesiveState shear(const Bond& bond, std::size_t element, double slip,
                                            double* slope = nullptr) const;

  /// The greatest strain at a face of any node, in magnitude.
  [[nodiscard]] double greatest_strain(const BeamState& state) const;
  [[nodiscard]] double greatest_strain(Vec2 plane) const {
    return std::abs(plane.a + plane.b * middle_) + std::abs(plane.b) * half_depth_;
  }

 private:
  /// The concrete's forces at a plane, from which those nearby are taken as linear.
  struct Concrete {
    Vec2 plane;
    Vec2 forces;
    Mat2 stiffness;
    bool cracked = false;
    bool known = false;
  };

  [[nodiscard]] double strain_without_slip(const Bond& bond, std::size_t node,
                                           const BeamState& state, const Level& level) const {
    const Vec2 since = state.planes[node] - at_bonding_[node];
    return bond.strip->prestrain * level[index_of(bonded::Stage::after_bonding)] -
           (since.a + since.b * bond.y);
  }

  [[nodiscard]] double end_slip(const Bond& bond, int end, const BeamState& state,
                                const Level& level) const;
  void evaluate(const Level& level, const BeamState& state);
  void evaluate_section(std::size_t node, const Level& level, const BeamState& state);
  /// Cracks the sections that the trial, with its change, stretches too far.
  bool crack(const Level& level, BeamState& trial, bool converged);
  [[nodiscard]] bool adhesive_keeps_slope(const BeamState& trial, double tolerance) const;
  void line_search(const Level& level, BeamState& trial, double longest);
  /// The rate at which the energy falls along the change.
  [[nodiscard]] double energy_descent() const;
  void commit_slip(const Bond& bond);

  const Structure* structure_ = nullptr;
  double middle_ = 0;
  double half_depth_ = 0;
  /// Of a plane's strain: within it the concrete's forces are taken as linear.
  double linear_range_ = 0;
  bool bonded_ = false;
  Level level_{};
  BeamState state_;
  std::vector<Vec2> at_bonding_;
  std::vector<double> bar_plastic_strains_;  ///< The plastic strain of each layer, node by node.
  std::vector<Vec2> plastic_strains_;        ///< Of each element's adhesives.
  std::vector<Vec2> plastic_strains_with_fronts_;  ///< With those that are not yet kept.
  std::vector<bool> cracked_;

  std::vector<Concrete> concrete_;
  std::vector<Vec2> strip_forces_;
  Tangent tangent_;
  BeamState change_;
  BeamState before_;
};

}  // namespace ductilis::strengthened
