#include "creep/long_term.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "codes/checks.hpp"
#include "creep/keys.hpp"
#include "creep/range_checks.hpp"
#include "creep/unit_warnings.hpp"
#include "creep/unused_keys.hpp"
#include "schema/ranges.hpp"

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
void warn_of_cracking(double strength, LongTermResult& result) {
  const double cracking = en1992::tensile_strength(strength);
  for (const ColumnAge& at : result.ages) {
    if (at.age_adjusted.concrete_stress >= -cracking) continue;
    result.warnings.push_back(
        {"cracked",
         "at " + schema::text(at.age) +
             " days the concrete's tension would crack it, which the methods leave out"});
    return;
  }
}

}  // namespace

void validate(const LongTermColumn& input) {
  schema::check_ranges(input);
  check_member(input.model, input.concrete, outline_of(input.section), input.environment);
  schema::check_given_only_if(schema::top_level("concrete.modulus"), input.concrete.modulus, true,
                              "a column");
  const schema::Key steel_area = schema::top_level("section.steel_area");
  if (input.section.steel_area >= input.section.area) {
    schema::refuse(steel_area, input.section.steel_area,
                   "must be less than the area (" + schema::text(input.section.area) + " mm^2)");
  }
}

void LongTermSolver::solve(const LongTermColumn& input, LongTermResult& result,
                           const LongTermWanted& wanted, const std::atomic<bool>* interrupt) {
  validate(input);
  const Concrete& concrete = input.concrete;
  const Environment& air = input.environment;
  const en1992::Strengths strength = strengths(input.model, concrete.fck, concrete.fcm);
  const double size = en1992::notional_size(outline_of(input.section));
  const Column column{.phi = {strength.mean, concrete.cement_class, air.relative_humidity, size,
                              air.temperature_history},
                      .shrinkage = {strength, en1992::cement_of(concrete.cement_class), air, size},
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
  const double limit = en1992::kLinearLimit * strength.characteristic;
  result.linear_creep_exceeded = stress > limit;
  result.checks.clear();
  if (wanted.checks) {
    codes::at_most(result.checks, "stress for linear creep", stress, limit, "MPa", "3.1.4(4)",
                   "EN 1992-1-1:2004");
  }

  result.warnings.clear();
  warn_of_unused_keys(input, schema::UnusedKeys(result.warnings));
  warn_of_member(input.model, concrete, strength.mean, size, air, result.warnings);
  warn_of_units(input, greatest, result.warnings);
  if (result.linear_creep_exceeded) {
    result.warnings.push_back(
        {"nonlinear-creep", "the loads stress the concrete to " + schema::text(stress, 4) +
                                " MPa; creep is linear only up to " + schema::text(limit, 4) +
                                " MPa, so these results understate it"});
  }
  warn_of_cracking(strength.characteristic, result);
  warn_of_yield(input, column, result, interrupt);
}

void LongTermSolver::warn_of_yield(const LongTermColumn& input, const Column& column,
                                   LongTermResult& result, const std::atomic<bool>* interrupt) {
  constexpr double kWeakestSteel = 400;  // EN 1992-1-1:2004, 3.2.2(3).
  const double fy = input.steel.fy.value_or(kWeakestSteel);
  // The age-adjusted method is within a few percent of the costly one, and says where to use that.
  const double close = 0.9 * fy;
  near_yield_.clear();
  const auto watch = [&](const ColumnAge& at) {
    const double stress = std::abs(at.age_adjusted.steel_stress);
    if (stress > close) near_yield_.emplace_back(at.age, stress);
  };
  double last = 0;
  for (const ColumnAge& at : result.ages) {
    watch(at);
    last = std::max(last, at.age);
  }

  // Between the asked ages, the stress peaks just before a load that relieves the column.
  double force = 0;
  double greatest = 0;
  std::optional<double> final_creep;
  for (const Load& load : loads_) {
    if (load.age >= last) break;
    if (force * load.force < 0) {
      if (!final_creep) final_creep = column.phi(last, loads_.front().age);
      const double elastic = greatest / (column.concrete_modulus * result.transformed_area);
      const double unrestrained = elastic * (1 + *final_creep) + column.shrinkage(last);
      if (input.steel.modulus * unrestrained > close)
        watch(closed_forms(input, column, loads_, load.age));
    }
    greatest = std::max(greatest, std::abs(force += load.force));
  }
  if (near_yield_.empty()) return;

  std::ranges::sort(near_yield_);
  history_.start(column, loads_);
  for (const auto& [age, estimate] : near_yield_) {
    const double stepwise = input.steel.modulus * std::abs(history_.strain_at(age, interrupt));
    if (std::max(estimate, stepwise) <= fy) continue;
    const std::string limit =
        input.steel.fy ? "steel.fy = " + schema::text(fy) + " MPa"
                       : "the " + schema::text(fy) +
                             " MPa at which ordinary bars may yield (steel.fy is not given)";
    result.warnings.push_back(
        {"steel-yields", "at " + schema::text(age) + " days the bars carry " +
                             schema::text(stepwise > fy ? stepwise : estimate, 4) + " MPa, above " +
                             limit +
                             "; the methods keep them elastic, and so understate the concrete's "
                             "stress from then on"});
    return;
  }
}

LongTermResult solve(const LongTermColumn& input) {
  LongTermResult result;
  LongTermSolver().solve(input, result, {}, nullptr);
  return result;
}

}  // namespace ductilis::creep
