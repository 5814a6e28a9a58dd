#include <algorithm>
#include <initializer_list>
#include <string>

#include "batch/analysis_of.hpp"
#include "section/keys.hpp"
#include "section/solver.hpp"

namespace ductilis::section {
namespace {

struct SectionAnalysis {
  using Case = section::Case;
  using Result = section::Result;
  using Solver = section::Solver;

  static void validate(const Case& input) { section::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    section::shape_result(input, result);
  }
  static Wanted wanted(const batch::Asked& asked) {
    const auto of_loads = [&](std::initializer_list<const char*> names, const char* curve = "") {
      return std::ranges::any_of(
          names, [&](const char* name) { return asked(std::string("loads.") + curve + name); });
    };
    const auto of_curves = [&](std::initializer_list<const char*> names) {
      return of_loads(names, "curve.") || of_loads(names, "negative_curve.");
    };
    const bool verdict = asked("checks") || of_loads({"adequate", "utilisation"});
    const bool negative = of_loads({"negative_moment_capacity", "negative_curve"});
    return {
        .positive = verdict || of_loads({"moment_capacity", "neutral_axis_depth",
                                         "ultimate_curvature", "moments", "curve"}),
        .negative = verdict || negative || of_loads({"moments"}),
        .named_points = of_curves({"cracking", "steel_yield", "peak", "ultimate", "limit",
                                   "curvature_ductility", "effective_depth", "peaks_at_cracking"}),
        .curve_points = of_curves({"curvature", "moment", "axial_strain"}),
        .biaxial = verdict || of_loads({"biaxial"}),
        .contour = of_loads({"contour"}),
        .diagram = asked("diagram"),
        .verdict = verdict,
        .checks = asked("checks"),
        .negative_by_name = negative};
  }
};

}  // namespace

const batch::Analysis& section_analysis() { return batch::analysis_of<SectionAnalysis>("section"); }

}  // namespace ductilis::section
