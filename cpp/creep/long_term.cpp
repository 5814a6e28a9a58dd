#include "creep/long_term.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "creep/screening.hpp"
#include "creep/unit_warnings.hpp"
#include "keys/code_checks.hpp"
#include "keys/lengths.hpp"

namespace ductilis::creep {
namespace {

Section outline_of(const ColumnSection& section) {
  return {section.area, section.exposed_perimeter, section.notional_size};
}

void sort_and_merge(const std::vector<Load>& given, std::vector<Load>& loads) {
  loads.clear();
  for (const Load& load : given) {
    const auto place = std::ranges::lower_bound(loads, load.age, {}, &Load::age);
    if (place != loads.end() && place->age == load.age) {
      place->force += load.force;
    } else {
      loads.insert(place, load);
    }
  }
}

double greatest_force(std::span<const Load> loads) {
  double force = 0;
  double greatest = 0;
  for (const Load& load : loads) greatest = std::max(greatest, force += load.force);
  return greatest;
}

ColumnState state_at(const Column& column, const Steel& steel, double force, double strain) {
  return {strain, steel.modulus * strain,
          (force - column.steel_stiffness * strain) / column.concrete_area};
}

/// All but the step-by-step method.
ColumnAge closed_forms(const LongTermColumn& input, const Column& column,
                       std::span<const Load> loads, double age) {
  const double concrete_stiffness = column.concrete_modulus * column.concrete_area;
  const double stiffness = concrete_stiffness + column.steel_stiffness;
  const double ratio = column.steel_stiffness / concrete_stiffness;
  const auto restraint = [&](double phi) {
    return 1 + ratio * (1 + input.aging_coefficient * phi);
  };

  ColumnAge at;
  at.age = age;
  at.shrinkage_strain = column.shrinkage(age);
  double adjusted = at.shrinkage_strain / restraint(column.phi(age, column.drying_start));
  for (const Load& load : loads) {
    if (load.age >= age) break;
    const double phi = column.phi(age, load.age);
    const double creep = phi * load.force / stiffness;
    at.axial_force += load.force;
    at.free_creep_strain += creep;
    adjusted += creep / restraint(phi);
  }
  const double elastic = at.axial_force / stiffness;
  const double restrained = (at.shrinkage_strain + at.free_creep_strain) / (1 + ratio);
  at.elastic_restraint = state_at(column, input.steel, at.axial_force, elastic + restrained);
  at.age_adjusted = state_at(column, input.steel, at.axial_force, elastic + adjusted);
  return at;
}

/// By the age-adjusted method, which every row has.
void warn_of_stresses(double strength, LongTermResult& result) {
  constexpr double kStrongestSteel = 600;  // EN 1992-1-1, 3.2.2(3).
  const double cracking = tensile_strength(strength);
  const auto warn_at_first = [&](const char* code, const char* what, const auto& happens) {
    const auto found = std::ranges::find_if(result.ages, happens, &ColumnAge::age_adjusted);
    if (found == result.ages.end()) return;
    result.warnings.push_back({code, "at " + keys::text(found->age) + " days " + what});
  };
  warn_at_first("cracked", "the concrete's tension would crack it, which the methods leave out",
                [&](const ColumnState& state) { return state.concrete_stress < -cracking; });
  warn_at_first(
      "steel-yields", "the bars carry over 600 MPa, but the methods keep them elastic",
      [&](const ColumnState& state) { return std::abs(state.steel_stress) > kStrongestSteel; });
}

}  // namespace

void validate(const LongTermColumn& input) {
  keys::check_length(keys::top_level("ages"), input.ages.size(), 100'000);
  keys::check_length(keys::top_level("loads"), input.loads.size(), 1000);
  check_ages(input.ages);
  keys::check_range(keys::top_level("aging_coefficient"), input.aging_coefficient, 0, 1);
  check_member(input.model, input.concrete, outline_of(input.section), input.environment);
  keys::check_given_only_if(keys::top_level("concrete.modulus"), input.concrete.modulus, true,
                            "a column");
  const keys::Key steel_area = keys::top_level("section.steel_area");
  keys::check_positive(steel_area, input.section.steel_area);
  if (input.section.steel_area >= input.section.area) {
    keys::refuse(steel_area, input.section.steel_area,
                 "must be less than the area (" + keys::text(input.section.area) + " mm^2)");
  }
  keys::check_positive(keys::top_level("steel.modulus"), input.steel.modulus);
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    check_age(keys::item("loads", i) / "age", input.loads[i].age);
    keys::check_finite(keys::item("loads", i) / "force", input.loads[i].force);
  }
}

void LongTermSolver::solve(const LongTermColumn& input, LongTermResult& result,
                           const LongTermWanted& wanted, const std::atomic<bool>* interrupt) {
  validate(input);
  const Concrete& concrete = input.concrete;
  const Environment& air = input.environment;
  const Strengths strength = strengths(input.model, concrete.fck, concrete.fcm);
  const double size = notional_size(outline_of(input.section));
  const Column column{.phi = {strength.mean, concrete.cement_class, air.relative_humidity, size,
                              air.temperature_history},
                      .shrinkage = {strength, cement_of(concrete.cement_class), air, size},
                      .concrete_modulus = *concrete.modulus,
                      .concrete_area = input.section.area - input.section.steel_area,
                      .steel_stiffness = input.steel.modulus * input.section.steel_area,
                      .drying_start = air.drying_start};
  sort_and_merge(input.loads, loads_);

  result.notional_size = size;
  result.transformed_area = column.concrete_area + column.steel_stiffness / *concrete.modulus;
  result.ages.clear();
  for (const double age : input.ages) {
    result.ages.push_back(closed_forms(input, column, loads_, age));
  }
  if (wanted.step_by_step) {
    order_.resize(input.ages.size());
    std::iota(order_.begin(), order_.end(), std::size_t{0});
    std::ranges::sort(order_, {}, [&](std::size_t i) { return input.ages[i]; });
    history_.start(column, loads_);
    for (const std::size_t i : order_) {
      ColumnAge& at = result.ages[i];
      const double strain = history_.strain_at(at.age, interrupt);
      at.step_by_step = state_at(column, input.steel, at.axial_force, strain);
    }
  }

  const double greatest = greatest_force(loads_);
  const double stress = greatest / result.transformed_area;
  const double limit = kLinearLimit * strength.characteristic;
  result.linear_creep_exceeded = stress > limit;
  result.checks.clear();
  if (wanted.checks) {
    keys::at_most(result.checks, "stress for linear creep", stress, limit, "MPa", "3.1.4(4)",
                  "EN 1992-1-1:2004");
  }

  result.warnings.clear();
  warn_of_member(input.model, concrete, strength.mean, size, air, result.warnings);
  warn_of_units(input, greatest, result.warnings);
  if (result.linear_creep_exceeded) {
    result.warnings.push_back(
        {"nonlinear-creep", "the loads stress the concrete to " + keys::text(stress, 4) +
                                " MPa; creep is linear only up to " + keys::text(limit, 4) +
                                " MPa, so these results understate it"});
  }
  warn_of_stresses(strength.characteristic, result);
}

LongTermResult solve(const LongTermColumn& input) {
  LongTermResult result;
  LongTermSolver().solve(input, result, {}, nullptr);
  return result;
}

}  // namespace ductilis::creep
