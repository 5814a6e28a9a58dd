#pragma once

#include "batch/batch.hpp"
#include "column/keys.hpp"
#include "column/solver.hpp"

namespace ductilis::section {

struct ColumnAnalysis {
  using Case = Column;
  using Result = ColumnResult;
  using Solver = ColumnSolver;

  static void validate(const Case& input) { section::validate(input); }
  static void shape_result(const Case& /*input*/, Result& /*result*/) {}
  static ColumnWanted wanted(const batch::Asked& asked) {
    const bool steel_design = asked("required_steel_area") || asked("design_steel_area");
    return {.verdict = steel_design || asked("adequate") || asked("utilisation") ||
                       asked("checked_capacity") || asked("other_axis") || asked("checks"),
            .steel_design = steel_design,
            .checks = asked("checks")};
  }
};

}  // namespace ductilis::section
