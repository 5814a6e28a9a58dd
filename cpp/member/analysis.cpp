#include "batch/analysis_of.hpp"
#include "member/beam.hpp"
#include "member/hinge.hpp"
#include "member/keys.hpp"

namespace ductilis::member {
namespace {

struct HingeAnalysis {
  using Case = PlasticHinge;
  using Result = HingeResult;
  using Solver = HingeSolver;

  static void validate(const Case& input) { member::validate(input); }
  static HingeWanted wanted(const batch::Asked& asked) { return {.checks = asked("checks")}; }
};

struct BeamAnalysis {
  using Case = ContinuousBeam;
  using Result = BeamResult;
  using Solver = BeamSolver;

  static void validate(const Case& input) { member::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    member::shape_result(input, result);
  }
  static BeamWanted wanted(const batch::Asked& asked) {
    const bool checks = asked("checks");
    const bool hinges = checks || asked("hinges") || asked("rotation_ok") ||
                        asked("rotation_utilisation") || asked("redistribution_ok");
    return {.history = hinges || asked("collapse_support_moments") || asked("redistribution") ||
                       asked("support_rotations") || asked("span_rotations") ||
                       asked("span_hogging_rotations"),
            .hinges = hinges,
            .checks = checks,
            .lists = asked("bending_stiffnesses") || asked("sagging_plastic_moments") ||
                     asked("hogging_plastic_moments") || asked("span_hogging_plastic_moments") ||
                     asked("elastic_support_moments")};
  }
};

}  // namespace

const batch::Analysis& plastic_hinge_analysis() {
  return batch::analysis_of<HingeAnalysis>("plastic-hinge");
}

const batch::Analysis& continuous_beam_analysis() {
  return batch::analysis_of<BeamAnalysis>("continuous-beam");
}

}  // namespace ductilis::member
