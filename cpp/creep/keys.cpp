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
  key.table("creep.Concrete", "Normal-weight concrete with a Portland cement.");
  key("fck", &Concrete::fck, "MPa",
      "The characteristic strength: of cylinders for the model `\"en1992\"`, and of cubes for "
      "`\"pisanty\"`.")
      .required();
  key("fcm", &Concrete::fcm, "MPa", "The mean strength.")
      .otherwise("fck + 8 for cylinders, and fck + 11 for cubes");
  key("cement_class", &Concrete::cement_class, "", "Slow, normal or rapid hardening.");
  key("modulus", &Concrete::modulus, "MPa",
      "The tangent at 28 days, 1.05 Ecm. It is needed wherever a stress acts.")
      .positive();
}

static void describe(schema::Table<Section>& key) {
  key.table("creep.Section", "The size that sets how fast the member dries.");
  key("area", &Section::area, "mm^2", "Gross. It is needed without a `notional_size`.").positive();
  key("exposed_perimeter", &Section::exposed_perimeter, "mm",
      "The part that dries. It is needed without a `notional_size`.")
      .positive();
  key("notional_size", &Section::notional_size, "mm",
      "Takes precedence over the area and the perimeter.")
      .positive()
      .otherwise("2A/u");
}

static void describe(schema::Table<Period>& key) {
  key.table("creep.Period", "A time at one temperature.");
  key("duration", &Period::duration, "day", "Of the period.").at_least(0).required();
  key("temperature", &Period::temperature, "degC", "Of the concrete, and at most 200 °C.")
      .at_least(-100)
      .required();
}

static void describe(schema::Table<Environment>& key) {
  key.table("creep.Environment", "The air around the member.");
  key("relative_humidity", &Environment::relative_humidity, "%", "For the whole life.")
      .positive()
      .range(schema::kTiny, 100)
      .required();
  key("drying_start", &Environment::drying_start, "day", "The age at which curing ends.")
      .at_least(0)
      .required();
  key("temperature_history", &Environment::temperature_history, "",
      "Periods that follow each other from casting; the last goes on. They change only the "
      "maturity at loading.")
      .longest(10'000)
      .otherwise("the maturity is the age");
}

static void describe(schema::Table<Loading>& key) {
  key.table("creep.Loading", "When the member is loaded, and how hard.");
  key("age", &Loading::age, "day", "At loading.").at_least(0).required();
  key("stress", &Loading::stress, "MPa",
      "Compression. It gives the creep strain and the nonlinear factor.");
  key("fck_at_loading", &Loading::fck_at_loading, "MPa", "It is needed by a stress before 28 days.")
      .positive()
      .otherwise("fck");
}

void describe(schema::Table<Conditions>& key) {
  key.table("creep.Conditions", "All that one linear creep coefficient needs.");
  key("model", &Conditions::model, "",
      "The same formulas, for cylinder strengths (`\"en1992\"`) or for cube strengths, which count "
      "as 0.7 of their value (`\"pisanty\"`).");
  key("fck", &Conditions::fck, "MPa",
      "The characteristic strength: of cylinders for the model `\"en1992\"`, and of cubes for "
      "`\"pisanty\"`.")
      .required();
  key("fcm", &Conditions::fcm, "MPa", "The mean strength.")
      .otherwise("fck + 8 for cylinders, and fck + 11 for cubes");
  key("cement_class", &Conditions::cement_class, "", "Slow, normal or rapid hardening.");
  key("notional_size", &Conditions::notional_size, "mm", "Sets how fast the member dries.")
      .positive()
      .otherwise("2A/u of the outline");
  key("relative_humidity", &Conditions::relative_humidity, "%", "For the whole life.")
      .positive()
      .range(schema::kTiny, 100)
      .required();
  key("loading_age", &Conditions::loading_age, "day", "The age at loading.").at_least(0).required();
  key("age", &Conditions::age, "day",
      "At which the coefficient is wanted. The default is 70 years.");
  key("temperature_history", &Conditions::temperature_history, "",
      "Periods that follow each other from casting; the last goes on. They change only the "
      "maturity at loading.")
      .longest(10'000)
      .otherwise("the maturity is the age");
}

void describe(schema::Table<Creep>& key) {
  key.table(
      "creep.Creep",
      "The creep and the free shrinkage of a member, by EN 1992-1-1:2004, 3.1.4 and Annex B.");
  key("model", &Creep::model, "",
      "The same formulas, for cylinder strengths (`\"en1992\"`) or for cube strengths, which count "
      "as 0.7 of their value (`\"pisanty\"`).");
  key("ages", &Creep::ages, "day", "Days from casting at which to give results, in any order.")
      .at_least(0)
      .longest(100'000)
      .required();
  key("concrete", &Creep::concrete, "", "Its strength and cement.").required();
  key("section", &Creep::section, "", "Its size.").required();
  key("environment", &Creep::environment, "", "The air around it.").required();
  key("loading", &Creep::loading, "", "When it is loaded.").required();
}

static void describe(schema::Table<CreepAge>& key) {
  key.table("creep.CreepAge", "The member at one age. Shortening is positive.");
  key("age", &CreepAge::age, "day", "From casting.");
  key("creep_coefficient", &CreepAge::creep_coefficient, "",
      "With the nonlinear factor. It is zero up to loading.");
  key("autogenous_shrinkage", &CreepAge::autogenous_shrinkage, "", "From casting.");
  key("drying_shrinkage", &CreepAge::drying_shrinkage, "", "From the start of drying.");
  key("shrinkage_strain", &CreepAge::shrinkage_strain, "", "The sum of the two.");
  key("creep_strain", &CreepAge::creep_strain, "", "Under the loading's stress, if it has one.");
}

void describe(schema::Table<CreepResult>& key) {
  key.table("creep.CreepResult", "The creep and the shrinkage of a free member.");
  key("notional_size", &CreepResult::notional_size, "mm", "h₀, which sets how fast it dries.");
  key("adjusted_loading_age", &CreepResult::adjusted_loading_age, "day",
      "t₀, after the temperature and the class of cement.");
  key("notional_creep_coefficient", &CreepResult::notional_creep_coefficient, "",
      "φ₀, the final value of linear creep.");
  key("nonlinear_factor", &CreepResult::nonlinear_factor, "",
      "Above 1 for a stress over 0.45 of fck at loading.");
  key("ages", &CreepResult::ages, "", "At the case's `ages`.");
  key("warnings", &CreepResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

static void describe(schema::Table<ColumnSection>& key) {
  key.table("creep.ColumnSection", "The column's concrete and bars.");
  key("area", &ColumnSection::area, "mm^2", "Gross.").positive().required();
  key("exposed_perimeter", &ColumnSection::exposed_perimeter, "mm",
      "The part that dries. It is needed without a `notional_size`.")
      .positive();
  key("notional_size", &ColumnSection::notional_size, "mm",
      "Takes precedence over the area and the perimeter.")
      .positive()
      .otherwise("2A/u");
  key("steel_area", &ColumnSection::steel_area, "mm^2", "Of all the bars.").positive().required();
}

static void describe(schema::Table<Steel>& key) {
  key.table("creep.Steel", "The bars, which the methods keep elastic.");
  key("modulus", &Steel::modulus, "MPa", "Young's modulus.").positive();
  key("fy", &Steel::fy, "MPa", "The result warns if the bars pass it.")
      .positive()
      .otherwise("400 MPa, the weakest grade of EN 1992-1-1");
}

static void describe(schema::Table<Load>& key) {
  key.table("creep.Load", "A force that is added at an age, and stays.");
  key("age", &Load::age, "day", "From casting.").at_least(0).required();
  key("force", &Load::force, "N", "Compression. A negative one unloads.").required();
}

void describe(schema::Table<LongTermColumn>& key) {
  key.table(
      "creep.LongTermColumn",
      "A short, symmetrically reinforced column with elastic bars, linear creep and no cracks.");
  key("model", &LongTermColumn::model, "",
      "The same formulas, for cylinder strengths (`\"en1992\"`) or for cube strengths, which count "
      "as 0.7 of their value (`\"pisanty\"`).");
  key("ages", &LongTermColumn::ages, "day",
      "Days from casting at which to give results, in any order.")
      .at_least(0)
      .longest(100'000)
      .required();
  key("aging_coefficient", &LongTermColumn::aging_coefficient, "", "χ of the age-adjusted method.")
      .range(0, 1);
  key("concrete", &LongTermColumn::concrete, "", "It needs its `modulus` here.").required();
  key("section", &LongTermColumn::section, "", "Its size and steel.").required();
  key("steel", &LongTermColumn::steel, "", "Of the bars.");
  key("environment", &LongTermColumn::environment, "", "The air around it.").required();
  key("loads", &LongTermColumn::loads, "", "In any order.").longest(1000);
}

static void describe(schema::Table<ColumnState>& key) {
  key.table("creep.ColumnState", "The column by one method. Compression is positive.");
  key("strain", &ColumnState::strain, "", "Of the bars and the concrete alike.");
  key("steel_stress", &ColumnState::steel_stress, "MPa", "In the bars.");
  key("concrete_stress", &ColumnState::concrete_stress, "MPa", "In the concrete.");
}

static void describe(schema::Table<ColumnAge>& key) {
  key.table("creep.ColumnAge",
            "The column by three methods. At the age of a load, this is the state just before it.");
  key("age", &ColumnAge::age, "day", "From casting.");
  key("axial_force", &ColumnAge::axial_force, "N", "The sum of the loads so far.");
  key("shrinkage_strain", &ColumnAge::shrinkage_strain, "", "Of free concrete.");
  key("free_creep_strain", &ColumnAge::free_creep_strain, "",
      "What the loads' elastic stresses would cause with no bars.");
  key("elastic_restraint", &ColumnAge::elastic_restraint, "",
      "Pisanty's hand method, in which the bars' restraint causes no creep.");
  key("age_adjusted", &ColumnAge::age_adjusted, "",
      "The restraint acts on the age-adjusted modulus.");
  key("step_by_step", &ColumnAge::step_by_step, "",
      "Each change of stress creeps from its own age. This is the reference.");
}

void describe(schema::Table<LongTermResult>& key) {
  key.table("creep.LongTermColumnResult",
            "The stresses that creep and shrinkage move from the concrete to the bars.");
  key("notional_size", &LongTermResult::notional_size, "mm", "h₀, which sets how fast it dries.");
  key("transformed_area", &LongTermResult::transformed_area, "mm^2",
      "The concrete's, plus the bars' times the modular ratio.");
  key("linear_creep_exceeded", &LongTermResult::linear_creep_exceeded, "",
      "Whether the greatest load over that area passes 0.45 fck.");
  key("ages", &LongTermResult::ages, "", "At the case's `ages`.");
  key("checks", &LongTermResult::checks, "", "Of the stress for linear creep.").open_ended();
  key("warnings", &LongTermResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

}  // namespace ductilis::creep
