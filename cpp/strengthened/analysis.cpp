#include "batch/analysis_of.hpp"
#include "strengthened/keys.hpp"
#include "strengthened/solver.hpp"

namespace ductilis::strengthened {
namespace {

struct StrengthenedBeamAnalysis {
  using Case = strengthened::Case;
  using Result = strengthened::Result;
  using Solver = strengthened::Solver;

  static void validate(const Case& input) { strengthened::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.strips.resize(input.strips.size());
  }
  static Wanted wanted(const batch::Asked& asked) {
    return {.energy = asked("ductility.energy") || asked("bare.ductility.energy"),
            .bare = asked("bare"),
            .unloading = asked("unloading"),
            .design = asked("design")};
  }
};

}  // namespace

const batch::Analysis& strengthened_beam_analysis() {
  return batch::analysis_of<StrengthenedBeamAnalysis>("strengthened-beam");
}

}  // namespace ductilis::strengthened
