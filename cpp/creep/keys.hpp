#pragma once

/// The key tables of creep and the long-term column, and what a batch needs to run them.

#include "batch/batch.hpp"
#include "codes/checks.hpp"
#include "creep/free_member.hpp"
#include "creep/long_term.hpp"
#include "creep/member_columns.hpp"
#include "schema/table.hpp"

namespace ductilis::creep {

inline void describe(schema::Spellings<Model>& word) {
  word("en1992", Model::en1992);
  word("pisanty", Model::pisanty);
}

inline void describe(schema::Spellings<CementClass>& word) {
  word("S", CementClass::slow);
  word("N", CementClass::normal);
  word("R", CementClass::rapid);
}

inline void describe(schema::Table<Concrete>& key) {
  key("fck", &Concrete::fck, "MPa");
  key("fcm", &Concrete::fcm, "MPa");
  key("cement_class", &Concrete::cement_class);
  key("modulus", &Concrete::modulus, "MPa");
}

inline void describe(schema::Table<Section>& key) {
  key("area", &Section::area, "mm^2");
  key("exposed_perimeter", &Section::exposed_perimeter, "mm");
  key("notional_size", &Section::notional_size, "mm");
}

inline void describe(schema::Table<Period>& key) {
  key("duration", &Period::duration, "day");
  key("temperature", &Period::temperature, "degC");
}

inline void describe(schema::Table<Environment>& key) {
  key("relative_humidity", &Environment::relative_humidity, "%");
  key("drying_start", &Environment::drying_start, "day");
  key("temperature_history", &Environment::temperature_history);
}

inline void describe(schema::Table<Loading>& key) {
  key("age", &Loading::age, "day");
  key("stress", &Loading::stress, "MPa");
  key("fck_at_loading", &Loading::fck_at_loading, "MPa");
}

inline void describe(schema::Table<Conditions>& key) {
  key("model", &Conditions::model);
  key("fck", &Conditions::fck, "MPa");
  key("fcm", &Conditions::fcm, "MPa");
  key("cement_class", &Conditions::cement_class);
  key("notional_size", &Conditions::notional_size, "mm");
  key("relative_humidity", &Conditions::relative_humidity, "%");
  key("loading_age", &Conditions::loading_age, "day");
  key("age", &Conditions::age, "day");
  key("temperature_history", &Conditions::temperature_history);
}

inline void describe(schema::Table<Creep>& key) {
  key("model", &Creep::model);
  key("ages", &Creep::ages, "day");
  key("concrete", &Creep::concrete);
  key("section", &Creep::section);
  key("environment", &Creep::environment);
  key("loading", &Creep::loading);
}

inline void describe(schema::Table<CreepAge>& key) {
  key("age", &CreepAge::age, "day");
  key("creep_coefficient", &CreepAge::creep_coefficient);
  key("autogenous_shrinkage", &CreepAge::autogenous_shrinkage);
  key("drying_shrinkage", &CreepAge::drying_shrinkage);
  key("shrinkage_strain", &CreepAge::shrinkage_strain);
  key("creep_strain", &CreepAge::creep_strain);
}

inline void describe(schema::Table<CreepResult>& key) {
  key("notional_size", &CreepResult::notional_size, "mm");
  key("adjusted_loading_age", &CreepResult::adjusted_loading_age, "day");
  key("notional_creep_coefficient", &CreepResult::notional_creep_coefficient);
  key("nonlinear_factor", &CreepResult::nonlinear_factor);
  key("ages", &CreepResult::ages);
  key("warnings", &CreepResult::warnings).open_ended = true;
}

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

inline void describe(schema::Table<ColumnSection>& key) {
  key("area", &ColumnSection::area, "mm^2");
  key("exposed_perimeter", &ColumnSection::exposed_perimeter, "mm");
  key("notional_size", &ColumnSection::notional_size, "mm");
  key("steel_area", &ColumnSection::steel_area, "mm^2");
}

inline void describe(schema::Table<Steel>& key) {
  key("modulus", &Steel::modulus, "MPa");
  key("fy", &Steel::fy, "MPa");
}

inline void describe(schema::Table<Load>& key) {
  key("age", &Load::age, "day");
  key("force", &Load::force, "N");
}

inline void describe(schema::Table<LongTermColumn>& key) {
  key("model", &LongTermColumn::model);
  key("ages", &LongTermColumn::ages, "day");
  key("aging_coefficient", &LongTermColumn::aging_coefficient);
  key("concrete", &LongTermColumn::concrete);
  key("section", &LongTermColumn::section);
  key("steel", &LongTermColumn::steel);
  key("environment", &LongTermColumn::environment);
  key("loads", &LongTermColumn::loads);
}

inline void describe(schema::Table<ColumnState>& key) {
  key("strain", &ColumnState::strain);
  key("steel_stress", &ColumnState::steel_stress, "MPa");
  key("concrete_stress", &ColumnState::concrete_stress, "MPa");
}

inline void describe(schema::Table<ColumnAge>& key) {
  key("age", &ColumnAge::age, "day");
  key("axial_force", &ColumnAge::axial_force, "N");
  key("shrinkage_strain", &ColumnAge::shrinkage_strain);
  key("free_creep_strain", &ColumnAge::free_creep_strain);
  key("elastic_restraint", &ColumnAge::elastic_restraint);
  key("age_adjusted", &ColumnAge::age_adjusted);
  key("step_by_step", &ColumnAge::step_by_step);
}

inline void describe(schema::Table<LongTermResult>& key) {
  key("notional_size", &LongTermResult::notional_size, "mm");
  key("transformed_area", &LongTermResult::transformed_area, "mm^2");
  key("linear_creep_exceeded", &LongTermResult::linear_creep_exceeded);
  key("ages", &LongTermResult::ages);
  key("checks", &LongTermResult::checks).open_ended = true;
  key("warnings", &LongTermResult::warnings).open_ended = true;
}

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
