#pragma once

/// The key tables of the hoop field and the confined column, and what a batch needs to run them.

#include "batch/batch.hpp"
#include "confinement/column.hpp"
#include "confinement/models.hpp"
#include "hoop_field/hoop_field.hpp"
#include "schema/table.hpp"

namespace ductilis::confinement {

void describe(schema::Table<HoopField>& key);
void describe(schema::Table<FieldPoint>& key);
void describe(schema::Table<HoopFieldResult>& key);
void describe(schema::Spellings<Model>& word);
void describe(schema::Table<Hoops>& key);
void describe(schema::Table<Jacket>& key);
void describe(schema::Table<Longitudinal>& key);
void describe(schema::Table<ConfinedColumn>& key);
void describe(schema::Table<ColumnPoint>& key);
void describe(schema::Table<ColumnResult>& key);

struct FieldAnalysis {
  using Case = HoopField;
  using Result = HoopFieldResult;

  struct Solver {
    static void solve(const Case& input, Result& result, const FieldWanted& wanted,
                      const std::atomic<bool>* interrupt) {
      solve_field(input, result, wanted, interrupt);
    }
  };

  static void validate(const Case& input) { confinement::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.points.resize(input.points.size());
  }
  static FieldWanted wanted(const batch::Asked& asked) {
    return {.uniform_radius = asked("uniform_radius"), .points = asked("points")};
  }
};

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
