#pragma once

#include "batch/batch.hpp"
#include "hoop_field/hoop_field.hpp"

namespace ductilis::confinement {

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

}  // namespace ductilis::confinement
