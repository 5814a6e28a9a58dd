#include "batch/analysis_of.hpp"
#include "confinement/column.hpp"
#include "confinement/keys.hpp"

namespace ductilis::confinement {
namespace {

struct ConfinedColumnAnalysis {
  using Case = ConfinedColumn;
  using Result = ColumnResult;
  using Solver = ColumnSolver;
  /// Many times the lanes, since some of those idle while a group's last rows finish.
  static constexpr std::size_t kGroup = 8 * std::size_t{kColumnLanes};

  static void validate(const Case& input) { confinement::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.points.resize(input.strains.size());
  }
  static ColumnWanted wanted(const batch::Asked& asked) {
    return {.points = asked("points"),
            .peak_load = asked("peak_load") || asked("strain_at_peak_load")};
  }
};

}  // namespace

const batch::Analysis& confined_column_analysis() {
  return batch::analysis_of<ConfinedColumnAnalysis>("confined-column");
}

}  // namespace ductilis::confinement
