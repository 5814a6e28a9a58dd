#pragma once

#include <vector>

#include "section/moment_curvature.hpp"

namespace ductilis::section {

/// A pin-ended column under equal end eccentricities.
///
/// The total moment obeys M'' = -N k(M). With the curvature k linear in M between tabulated
/// states, each stretch of the column is an arc of a sine, which is followed exactly.
class SlenderColumn {
 public:
  struct Capacity {
    double moment = 0;        ///< The greatest first-order moment.
    double total_moment = 0;  ///< At mid-height, under that moment.
    double model_column_moment = 0;
    bool buckles = false;  ///< Under the axial force alone.
    bool section_fails = false;
  };

  /// `bending` has been started at `force`, which is positive. `straight_moment` is the one that
  /// keeps the column straight: none, if the section is symmetric about its neutral axis.
  [[nodiscard]] Capacity capacity(const MomentCurvature& bending, double force, double length,
                                  double straight_moment = 0);

 private:
  struct Row {
    double moment;
    double curvature;
    double frequency;  ///< Of the sine between the row before and this one.
  };

  void tabulate(const MomentCurvature& bending, const State& unbent);
  void refine(const MomentCurvature& bending, const State& from, const State& to, int depth);
  void add_row(State state);
  /// The moment at the ends. If it reaches zero sooner, it goes on along the tangent.
  [[nodiscard]] double end_moment(double middle_moment) const;

  std::vector<Row> rows_;
  State latest_;                ///< The last one offered as a row.
  double straight_moment_ = 0;  ///< The rows' moments count from it.
  double force_ = 0;
  double half_length_ = 0;
};

}  // namespace ductilis::section
