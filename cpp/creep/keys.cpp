#include "creep/keys.hpp"

namespace ductilis::creep {

static void describe(schema::Spellings<Model>& word) {
  word("en1992", Model::en1992);
  word("pisanty", Model::pisanty);
}

static void describe(schema::Spellings<CementClass>& word) {
  word("S", CementClass::slow);
  word("N", CementClass::normal);
  word("R", CementClass::rapid);
}

static void describe(schema::Table<Concrete>& key) {
  key.table("creep.Concrete",
            "Strengths are of cylinders for the model \"en1992\", and of cubes for \"pisanty\". "
            "`fcm` defaults to fck + 8 for cylinders and fck + 11 for cubes. `modulus` is the "
            "tangent at 28 days, 1.05 Ecm, and is needed wherever a stress acts.");
  key("fck", &Concrete::fck, "MPa", "").required();
  key("fcm", &Concrete::fcm, "MPa", "");
  key("cement_class", &Concrete::cement_class, "", "");
  key("modulus", &Concrete::modulus, "MPa", "");
}

static void describe(schema::Table<Section>& key) {
  key.table(
      "creep.Section",
      "Needs `notional_size`, or else the gross area and the perimeter that give it as 2A/u.");
  key("area", &Section::area, "mm^2", "");
  key("exposed_perimeter", &Section::exposed_perimeter, "mm", "");
  key("notional_size", &Section::notional_size, "mm", "");
}

static void describe(schema::Table<Period>& key) {
  key.table("creep.Period", "A time at one temperature.");
  key("duration", &Period::duration, "day", "").required();
  key("temperature", &Period::temperature, "degC", "").required();
}

static void describe(schema::Table<Environment>& key) {
  key.table(
      "creep.Environment",
      "The periods of `temperature_history` follow each other from casting, and the last goes on.");
  key("relative_humidity", &Environment::relative_humidity, "%", "").required();
  key("drying_start", &Environment::drying_start, "day", "").required();
  key("temperature_history", &Environment::temperature_history, "", "");
}

static void describe(schema::Table<Loading>& key) {
  key.table("creep.Loading",
            "`fck_at_loading` defaults to fck, and is needed for a stress before 28 days.");
  key("age", &Loading::age, "day", "").required();
  key("stress", &Loading::stress, "MPa", "");
  key("fck_at_loading", &Loading::fck_at_loading, "MPa", "");
}

void describe(schema::Table<Conditions>& key) {
  key.table("creep.Conditions",
            "All that one linear creep coefficient needs, as a table in another analysis's case. "
            "`notional_size` defaults to the member's own, and `age` to 70 years.");
  key("model", &Conditions::model, "", "");
  key("fck", &Conditions::fck, "MPa", "").required();
  key("fcm", &Conditions::fcm, "MPa", "");
  key("cement_class", &Conditions::cement_class, "", "");
  key("notional_size", &Conditions::notional_size, "mm", "");
  key("relative_humidity", &Conditions::relative_humidity, "%", "").required();
  key("loading_age", &Conditions::loading_age, "day", "").required();
  key("age", &Conditions::age, "day", "");
  key("temperature_history", &Conditions::temperature_history, "", "");
}

void describe(schema::Table<Creep>& key) {
  key.table("creep.Creep",
            "Creep and free shrinkage at `ages`, by EN 1992-1-1:2004, 3.1.4 and Annex B.");
  key("model", &Creep::model, "", "");
  key("ages", &Creep::ages, "day", "").required();
  key("concrete", &Creep::concrete, "", "").required();
  key("section", &Creep::section, "", "").required();
  key("environment", &Creep::environment, "", "").required();
  key("loading", &Creep::loading, "", "").required();
}

static void describe(schema::Table<CreepAge>& key) {
  key.table("creep.CreepAge",
            "`creep_coefficient` includes the nonlinear factor. `creep_strain` needs a stress.");
  key("age", &CreepAge::age, "day", "");
  key("creep_coefficient", &CreepAge::creep_coefficient, "", "");
  key("autogenous_shrinkage", &CreepAge::autogenous_shrinkage, "", "");
  key("drying_shrinkage", &CreepAge::drying_shrinkage, "", "");
  key("shrinkage_strain", &CreepAge::shrinkage_strain, "", "");
  key("creep_strain", &CreepAge::creep_strain, "", "");
}

void describe(schema::Table<CreepResult>& key) {
  key.table("creep.CreepResult",
            "`notional_creep_coefficient` is the final value of linear creep.");
  key("notional_size", &CreepResult::notional_size, "mm", "");
  key("adjusted_loading_age", &CreepResult::adjusted_loading_age, "day", "");
  key("notional_creep_coefficient", &CreepResult::notional_creep_coefficient, "", "");
  key("nonlinear_factor", &CreepResult::nonlinear_factor, "", "");
  key("ages", &CreepResult::ages, "", "");
  key("warnings", &CreepResult::warnings, "", "").open_ended();
}

static void describe(schema::Table<ColumnSection>& key) {
  key.table("creep.ColumnSection",
            "`area` is gross. Needs `notional_size`, or else the perimeter that gives it as 2A/u.");
  key("area", &ColumnSection::area, "mm^2", "").required();
  key("exposed_perimeter", &ColumnSection::exposed_perimeter, "mm", "");
  key("notional_size", &ColumnSection::notional_size, "mm", "");
  key("steel_area", &ColumnSection::steel_area, "mm^2", "").required();
}

static void describe(schema::Table<Steel>& key) {
  key.table("creep.Steel",
            "The bars stay elastic. The result warns if they pass `fy`, by default 400 MPa.");
  key("modulus", &Steel::modulus, "MPa", "");
  key("fy", &Steel::fy, "MPa", "");
}

static void describe(schema::Table<Load>& key) {
  key.table("creep.Load", "A force that is added at an age, and stays. A negative one unloads.");
  key("age", &Load::age, "day", "").required();
  key("force", &Load::force, "N", "").required();
}

void describe(schema::Table<LongTermColumn>& key) {
  key.table(
      "creep.LongTermColumn",
      "A short, symmetrically reinforced column with elastic bars, linear creep and no cracks.");
  key("model", &LongTermColumn::model, "", "");
  key("ages", &LongTermColumn::ages, "day", "").required();
  key("aging_coefficient", &LongTermColumn::aging_coefficient, "", "");
  key("concrete", &LongTermColumn::concrete, "", "").required();
  key("section", &LongTermColumn::section, "", "").required();
  key("steel", &LongTermColumn::steel, "", "");
  key("environment", &LongTermColumn::environment, "", "").required();
  key("loads", &LongTermColumn::loads, "", "");
}

static void describe(schema::Table<ColumnState>& key) {
  key.table("creep.ColumnState", "");
  key("strain", &ColumnState::strain, "", "");
  key("steel_stress", &ColumnState::steel_stress, "MPa", "");
  key("concrete_stress", &ColumnState::concrete_stress, "MPa", "");
}

static void describe(schema::Table<ColumnAge>& key) {
  key.table("creep.ColumnAge",
            "The column by three methods. At the age of a load, this is the state just before it.");
  key("age", &ColumnAge::age, "day", "");
  key("axial_force", &ColumnAge::axial_force, "N", "");
  key("shrinkage_strain", &ColumnAge::shrinkage_strain, "", "");
  key("free_creep_strain", &ColumnAge::free_creep_strain, "", "");
  key("elastic_restraint", &ColumnAge::elastic_restraint, "", "");
  key("age_adjusted", &ColumnAge::age_adjusted, "", "");
  key("step_by_step", &ColumnAge::step_by_step, "", "");
}

void describe(schema::Table<LongTermResult>& key) {
  key.table("creep.LongTermColumnResult", "");
  key("notional_size", &LongTermResult::notional_size, "mm", "");
  key("transformed_area", &LongTermResult::transformed_area, "mm^2", "");
  key("linear_creep_exceeded", &LongTermResult::linear_creep_exceeded, "", "");
  key("ages", &LongTermResult::ages, "", "");
  key("checks", &LongTermResult::checks, "", "").open_ended();
  key("warnings", &LongTermResult::warnings, "", "").open_ended();
}

}  // namespace ductilis::creep
