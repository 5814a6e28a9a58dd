#pragma once

/// The key tables of creep and the long-term column, and what a batch needs to run them.

#include "batch/batch.hpp"
#include "codes/checks.hpp"
#include "creep/free_member.hpp"
#include "creep/long_term.hpp"
#include "creep/member_columns.hpp"
#include "schema/table.hpp"

namespace ductilis::creep {

void describe(schema::Table<Conditions>& key);
void describe(schema::Table<Creep>& key);
void describe(schema::Table<CreepResult>& key);
void describe(schema::Table<LongTermColumn>& key);
void describe(schema::Table<LongTermResult>& key);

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

}  // namespace ductilis::creep
