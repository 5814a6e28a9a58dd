#include "batch/analysis_of.hpp"
#include "column/keys.hpp"
#include "column/solver.hpp"

namespace ductilis::section {
namespace {

struct ColumnAnalysis {
  using Case = Column;
  using Result = ColumnResult;
  using Solver = ColumnSolver;

  static void validate(const Case& input) { section::validate(input); }
  static ColumnWanted wanted(const batch::Asked& asked) {
    const bool steel_design = asked("required_steel_area") || asked("design_steel_area");
    return {.verdict = steel_design || asked("adequate") || asked("utilisation") ||
                       asked("checked_capacity") || asked("other_axis") || asked("checks"),
            .steel_design = steel_design,
            .checks = asked("checks")};
  }
};

}  // namespace

const batch::Analysis& column_analysis() { return batch::analysis_of<ColumnAnalysis>("column"); }

}  // namespace ductilis::section
