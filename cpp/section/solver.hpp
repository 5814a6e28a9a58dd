#pragma once

#include <atomic>

#include "section/verdict.hpp"

namespace ductilis::section {

/// The costly parts of a result, which a batch may leave out.
struct Wanted {
  bool positive = true;
  bool negative = true;
  bool named_points = true;
  bool curve_points = true;
  bool biaxial = true;
  bool contour = true;
  bool diagram = true;
  bool verdict = true;
  bool checks = true;
  /// An output names a negative capacity or curve, whatever the loads ask for.
  bool negative_by_name = false;
};

/// Gives `result` every part and length that `input` can fill.
void shape_result(const Case& input, Result& result);

/// Solves sections one after another, and keeps its memory between them.
class Solver {
 public:
  void solve(const Case& input, Result& result, const Wanted& wanted = {},
             const std::atomic<bool>* interrupt = nullptr);

 private:
  void solve_load(const Case& input, std::size_t index, Result& result, const Wanted& wanted);
  void bend(const Case& input, const Load& load, double sense, LoadResult& result,
            const Wanted& wanted);
  void warn_of_curve(std::size_t index, double sense, std::vector<Warning>& warnings) const;
  void give_verdicts(const Case& input, Result& result, const Wanted& wanted);
  void sample(std::size_t points, double sense, Curve& curve) const;
  void trace_diagram(std::size_t points, Diagram& diagram);

  Model model_;
  Profile up_;
  Profile down_;
  AxialRange range_;
  MomentCurvature bending_;
  BiaxialCapacity biaxial_;
  std::vector<KnownMoments> known_;  ///< Of each load.
  const std::atomic<bool>* interrupt_ = nullptr;
};

}  // namespace ductilis::section
