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
/// finds its one equilibrium, or runs away if the load is too great.
class Equilibrium {
 public:
  enum class Outcome : std::uint8_t { settled, runs_away, stuck };

  /// With no load, and the strips not yet bonded. `structure` must outlive its use.
  void start(const Structure& structure);
  void bond();

  /// Takes the stiffness of a beam that unloads from here.
  void turn_back();
  /// The same, and keeps the slip at fronts that the loads of `stage` would take back.
  void turn_to(bonded::Stage stage);

  /// How the shape changes with the loads of a stage, by the latest stiffness.
  void find_rate(bonded::Stage stage, Shape& rate);

  /// Seeks equilibrium at `level` from the guess in `trial`. Nothing is kept until `commit`.
  [[nodiscard]] Outcome settle(const Level& level, Shape& trial, bool may_crack, double tolerance);
  /// Keeps all but the plastic slip at the fronts of cracking, which moves on with them.
  void commit(const Level& level, const Shape& trial);
  void keep_slip_at_fronts() { adhesive_flow_ = flow_with_fronts_; }

  [[nodiscard]] const Shape& shape() const { return shape_; }
  [[nodiscard]] const Level& level() const { return level_; }
  [[nodiscard]] bool is_bonded() const { return bonded_; }
  [[nodiscard]] bool is_cracked(std::size_t node) const { return cracked_[node]; }

  /// The strip's strain, at a node where it carries force.
  [[nodiscard]] double stretch(const Bond& bond, std::size_t node, const Shape& shape,
                               const Level& level) const {
    return stretch_without_slip(bond, node, shape, level) +
           shape.slip_across(node)[bond.face] / structure_->mesh.nodes[node].weight;
  }

  /// Calls `visit(element, slip, x)` along a strip. Within the layer at a free end, the slip is the
  /// one peak that the bonded beam would have there.
  template <class Visit>
  void for_each_slip(const Bond& bond, const Shape& shape, const Level& level,
                     const Visit& visit) const {
    const Mesh& mesh = structure_->mesh;
    const double layer = -bond.decay_length() * std::log(bond.end_share);
    const double from = bond.strip->start + (bond.built_in[0] ? 0 : layer);
    const double to = bond.strip->end - (bond.built_in[1] ? 0 : layer);
    visit(bond.first, end_slip(bond, 0, shape, level), bond.strip->start);
    for (std::size_t j = bond.first; j < bond.last; ++j) {
      const double x = mesh.nodes[j].x + mesh.length(j) / 2;
      if (x >= from && x <= to) visit(j, shape.slips[j][bond.face], x);
    }
    visit(bond.last - 1, end_slip(bond, 1, shape, level), bond.strip->end);
  }

  /// The state that an element's adhesive would take from here to a slip.
  [[nodiscard]] bonded::AdhesiveState shear(const Bond& bond, std::size_t element, double slip,
                                            double* slope = nullptr) const;

  /// The greatest strain at a face of any node, in magnitude.
  [[nodiscard]] double size_of(const Shape& shape) const;
  [[nodiscard]] double size_of(Vec2 plane) const {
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

  [[nodiscard]] double stretch_without_slip(const Bond& bond, std::size_t node, const Shape& shape,
                                            const Level& level) const {
    const Vec2 since = shape.planes[node] - at_bonding_[node];
    return bond.strip->prestrain * level[index_of(bonded::Stage::after_bonding)] -
           (since.a + since.b * bond.y);
  }

  [[nodiscard]] double end_slip(const Bond& bond, int end, const Shape& shape,
                                const Level& level) const;
  void evaluate(const Level& level, const Shape& shape);
  void evaluate_section(std::size_t node, const Level& level, const Shape& shape);
  /// Cracks the sections that the trial, with its change, stretches too far.
  bool crack(const Level& level, Shape& trial, bool settled);
  [[nodiscard]] bool adhesive_keeps_slope(const Shape& trial, double tolerance) const;
  void search_along_change(const Level& level, Shape& trial, double longest);
  [[nodiscard]] double descent() const;
  void commit_slip(const Bond& bond);

  const Structure* structure_ = nullptr;
  double middle_ = 0;
  double half_depth_ = 0;
  double nearby_ = 0;
  bool bonded_ = false;
  Level level_{};
  Shape shape_;
  std::vector<Vec2> at_bonding_;
  std::vector<double> bar_flow_;  ///< The plastic strain of each layer, node by node.
  std::vector<Vec2> adhesive_flow_;
  std::vector<Vec2> flow_with_fronts_;
  std::vector<bool> cracked_;

  std::vector<Concrete> concrete_;
  std::vector<Vec2> strip_forces_;
  Tangent tangent_;
  Shape change_;
  Shape before_;
};

}  // namespace ductilis::strengthened
