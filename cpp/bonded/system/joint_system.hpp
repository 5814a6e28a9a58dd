#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "bonded/system/conditions.hpp"
#include "bonded/system/influence.hpp"
#include "bonded/system/propagator.hpp"
#include "bonded/system/segmentation.hpp"
#include "numerics/shooting.hpp"

namespace ductilis::bonded {

/// The conditions that join the segments, for a given active set. They are linear in the
/// unknowns, except at the nodes of a cubic adhesive. There the unknown is the shear, the law gives
/// the strain, and the condition is that the segment's own shear agrees.
class JointSystem final : public numerics::ShootingProblem {
 public:
  /// Solves for the segments: directly, or by shooting. False if that fails.
  [[nodiscard]] bool solve(const SystemInput& given, bool by_shooting, Segmentation& segmentation);

  /// The largest defect of the last solve, over the largest term that the loads contribute.
  [[nodiscard]] double residual();

  /// Group by group, and then strip by strip, so that a front keeps its index as it passes those of
  /// another strip.
  [[nodiscard]] std::span<const Front> fronts() const { return fronts_; }

  /// Finds the change of each front's observed quantity when the condition of a front is offset by
  /// one.
  [[nodiscard]] bool find_influence(Influence& influence);

  std::int64_t iterations = 0;

 private:
  void assemble(const SystemInput& given, std::span<const Segment> segments);
  void add_nodes(const Model& model, const Segment& segment, const Propagator& propagator);
  [[nodiscard]] bool has_nodes() const { return !compliance_.empty(); }
  [[nodiscard]] bool shoot(double tolerance);
  void group_fronts(const numerics::BlockLu& lu, Influence& influence) const;
  void find_group_influence(const numerics::BlockLu& lu, std::size_t index, Influence& influence);
  void adopt_solution(const SystemInput& given, std::span<Segment> segments);

  [[nodiscard]] const numerics::BlockBidiagonal& structure() const override { return matrix_; }
  void match(int joint, std::span<const double> unknowns, std::span<double> defects) override;
  void differentiate(int joint, std::span<const double> unknowns, double* rows,
                     int stride) override;

  std::array<Propagator, 2> propagators_;
  numerics::BlockBidiagonal matrix_;
  std::vector<double> right_side_;
  std::vector<double> unknowns_;
  std::vector<double> scratch_;
  /// The matrix acts on x (compliance + cubic_coefficient x^2) for each unknown x. That is a node's
  /// strain beyond its segment's straight line, and any other unknown itself. Empty if there are no
  /// nodes.
  std::vector<double> compliance_;
  std::vector<double> cubic_coefficient_;
  std::vector<Front> fronts_;
  numerics::BlockLu lu_;
  numerics::LevenbergMarquardt driver_;
};

}  // namespace ductilis::bonded
