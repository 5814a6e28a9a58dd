#include "batch/analysis_of.hpp"
#include "hoop_field/hoop_field.hpp"
#include "hoop_field/keys.hpp"

namespace ductilis::confinement {
namespace {

struct HoopFieldAnalysis {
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

}  // namespace

const batch::Analysis& hoop_field_analysis() {
  return batch::analysis_of<HoopFieldAnalysis>("hoop-field");
}

}  // namespace ductilis::confinement
