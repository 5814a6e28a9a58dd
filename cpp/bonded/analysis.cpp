#include "batch/analysis_of.hpp"
#include "bonded/keys.hpp"
#include "ductilis/bonded.hpp"

namespace ductilis::bonded {
namespace {

struct BondedBeamAnalysis {
  using Case = bonded::Case;
  using Result = bonded::Result;
  using Solver = bonded::Solver;

  static void validate(const Case& input) { bonded::validate(input); }

  static void shape_result(const Case& input, Result& result) {
    bonded::shape_result(input, result);
  }

  static Wanted wanted(const batch::Asked& asked) {
    return {
        .stations = asked("steps.stations"),
        .strip_ends = asked("steps.strips.start") || asked("steps.strips.end"),
        .max_shear = asked("steps.strips.max_shear"),
        .force_extremes = asked("steps.strips.max_force") || asked("steps.strips.min_force"),
        .max_deflection = asked("steps.max_deflection"),
        .reactions = asked("steps.reactions"),
        .residual = asked("summary.residual"),
        .only_stations = asked.items("steps.stations", 1),
    };
  }
};

}  // namespace

const batch::Analysis& bonded_beam_analysis() {
  return batch::analysis_of<BondedBeamAnalysis>("bonded-beam");
}

}  // namespace ductilis::bonded
