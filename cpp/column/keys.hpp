#pragma once

/// The key tables of the column, and what a batch needs to run it.

#include "column/solver.hpp"
#include "creep/keys.hpp"
#include "section/keys.hpp"

namespace ductilis::section {

void describe(schema::Table<Column>& key);
void describe(schema::Table<ColumnResult>& key);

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
