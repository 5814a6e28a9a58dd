#pragma once

#include "batch/batch.hpp"
#include "confinement/column.hpp"
#include "confinement/keys.hpp"

namespace ductilis::confinement {

/// Row by row: what tests and benchmarks set beside the lanes.
struct ScalarColumnAnalysis {
  using Case = ConfinedColumn;
  using Result = ColumnResult;
  using Solver = ColumnSolver;

  static void validate(const Case& input) { confinement::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.points.resize(input.strains.size());
  }
  static ColumnWanted wanted(const batch::Asked& asked) {
    return {.points = asked("points"),
            .peak_load = asked("peak_load") || asked("strain_at_peak_load")};
  }
};

struct ColumnAnalysis : ScalarColumnAnalysis {
  /// Many times the lanes, since some of those idle while a group's last rows finish.
  static constexpr std::size_t kGroup = 8 * std::size_t{kColumnLanes};
};

}  // namespace ductilis::confinement
