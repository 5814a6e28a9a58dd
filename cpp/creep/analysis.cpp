#include "batch/analysis_of.hpp"
#include "creep/free_member.hpp"
#include "creep/keys.hpp"
#include "creep/long_term.hpp"
#include "creep/member_columns.hpp"

namespace ductilis::creep {
namespace {

struct CreepAnalysis {
  using Case = Creep;
  using Result = CreepResult;
  using Solver = CreepSolver;
  using Columns = MemberColumns;
  static constexpr std::size_t kGroup = CreepSolver::kGroup;

  static void validate(const Case& input) { creep::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.ages.resize(input.ages.size());
  }
  static CreepWanted wanted(const batch::Asked& /*asked*/) { return {}; }
};

struct LongTermAnalysis {
  using Case = LongTermColumn;
  using Result = LongTermResult;
  using Solver = LongTermSolver;

  static void validate(const Case& input) { creep::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.ages.resize(input.ages.size());
  }
  static LongTermWanted wanted(const batch::Asked& asked) {
    return {.step_by_step = asked("ages.step_by_step"), .checks = asked("checks")};
  }
};

}  // namespace

const batch::Analysis& creep_analysis() { return batch::analysis_of<CreepAnalysis>("creep"); }

const batch::Analysis& long_term_column_analysis() {
  return batch::analysis_of<LongTermAnalysis>("long-term-column");
}

}  // namespace ductilis::creep
