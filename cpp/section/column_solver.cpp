#include "section/column_solver.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "keys/code_checks.hpp"
#include "numerics/bracket.hpp"
#include "section/column_rules.hpp"
#include "section/doubts.hpp"
#include "section/unit_warnings.hpp"

namespace ductilis::section {

void validate(const Column& input) {
  Model model;
  model.build(input.section, input.concrete, input.steel);
  check_column(input, model);
}

ColumnResult solve(const Column& input) {
  ColumnResult result;
  ColumnSolver().solve(input, result);
  return result;
}

void ColumnSolver::solve(const Column& input, ColumnResult& result, const ColumnWanted& wanted,
                         const std::atomic<bool>* /*interrupt*/) {
  model_.build(input.section, input.concrete, input.steel);
  check_column(input, model_);
  result = {};
  result.warnings = model_.warnings;
  doubt_column(input, result.warnings);
  warn_of_mean_strengths(strengths_of(input.section, input.concrete, input.steel), result.warnings);
  warn_of_units(input, model_, result.warnings);
  measure(input, model_, result);

  const bool general = input.method == ColumnMethod::general;
  const char* clause = general ? "18.7.2" : "18.7.3";
  const auto at_most = [&](const char* name, double value, double limit, const char* unit,
                           bool ok) {
    if (!wanted.checks) return;
    keys::at_most(result.checks, name, value, limit, unit, clause, kColumnCode);
    result.checks.back().ok = ok;
  };
  if (general) {
    apply_creep(input, result);
    result.design_axial_force = input.load.axial_force;
    result.design_moment = std::ranges::max(first_order_moments(input.load)) +
                           input.load.axial_force * result.imperfection_eccentricity;
  } else {
    result.applicable = result.slenderness <= kMostApproximateSlenderness;
    at_most("slenderness", result.slenderness, kMostApproximateSlenderness, "", result.applicable);
    if (result.applicable) add_eccentricities(input, model_, result);
  }

  if (result.applicable) {
    const double force = *result.design_axial_force;
    const double moment = *result.design_moment;
    const Strength found = strength(input.method, result, 1);
    const double capacity = std::max(0.0, found.moment);
    result.adequate = found.section_moment && moment <= found.moment;
    if (capacity > 0) result.utilisation = moment / capacity;
    at_most("axial force", force, found.squash, "N", found.section_moment.has_value());
    at_most(general ? "first-order moment" : "moment", moment, capacity, "N*mm", *result.adequate);
    if (found.section_moment && rests_on_cracking(input.method, found)) {
      result.warnings.push_back({"brittle-cracking",
                                 "the column fails as the concrete cracks, so its capacity rests "
                                 "on the tensile strength"});
    }
    if (general) {
      const SlenderColumn::Capacity& slender = found.slender;
      result.first_order_moment_capacity = capacity;
      result.section_moment_capacity = found.section_moment;
      result.model_column_moment = slender.model_column_moment;
      result.deflection = (slender.total_moment - slender.moment) / force;
      result.failure_mode = slender.buckles         ? ColumnFailure::axial
                            : slender.section_fails ? ColumnFailure::section
                                                    : ColumnFailure::instability;
    } else {
      result.moment_capacity = capacity;
      if (input.stress_block) {
        result.stress_block = design_stress_block(input, model_, force, *result.total_eccentricity);
      }
    }
    if (wanted.steel_design) result.required_steel_area = required_steel(input.method, result);
    if (const auto area = result.required_steel_area) {
      result.design_steel_area = std::max(*area, kLeastSteelRatio * model_.gross_area);
    }
  }
  if (input.section.shape == Shape::rectangle || input.section.shape == Shape::circle) {
    result.detailing = detail(input, model_, wanted.checks ? &result.checks : nullptr);
  }
}

void ColumnSolver::apply_creep(const Column& input, ColumnResult& result) {
  double coefficient = input.column.creep_coefficient.value_or(0);
  if (input.creep) {
    const double notional_size = 2 * model_.gross_area / model_.outline().perimeter();
    coefficient = creep::coefficient(*input.creep, notional_size, "creep", result.warnings);
  }
  result.creep_coefficient = coefficient;
  model_.creep(1 + coefficient);
}

ColumnSolver::Strength ColumnSolver::strength(ColumnMethod method, const ColumnResult& design,
                                              double bar_scale) {
  const double force = *design.design_axial_force;
  profile_.orient(model_, kUp, bar_scale);
  const AxialRange range = profile_.axial_range();
  Strength found{.squash = range.squash, .section_moment = {}, .slender = {.buckles = true}};
  if (!range.holds(force)) return found;
  bending_.start(profile_, range, force);
  found.section_moment = bending_.peak().moment;
  found.peaks_at_cracking = bending_.peaks_at_cracking();
  if (method == ColumnMethod::general) {
    found.slender = slender_.capacity(bending_, force, design.effective_length);
    found.moment = found.slender.moment;
  } else {
    profile_.orient(model_, kDown, bar_scale);
    bending_.start(profile_, range, force);
    if (bending_.peak().moment < *found.section_moment) {
      found.peaks_at_cracking = bending_.peaks_at_cracking();
    }
    found.moment = std::min(*found.section_moment, bending_.peak().moment);
  }
  return found;
}

bool ColumnSolver::rests_on_cracking(ColumnMethod method, const Strength& found) const {
  if (method == ColumnMethod::approximate) return found.peaks_at_cracking;
  const auto cracked = bending_.first_reaching(profile_.cracking);
  if (!cracked) return false;
  // Under a high force the cracking moment owes little to the tensile strength.
  const double by_tension =
      model_.materials[0].tensile_strength * model_.second_moment / profile_.extent.high;
  return std::abs(found.slender.total_moment - cracked->moment) < 0.05 * cracked->moment &&
         by_tension > 0.2 * cracked->moment;
}

std::optional<double> ColumnSolver::required_steel(ColumnMethod method,
                                                   const ColumnResult& design) {
  const double depth = model_.outline().extent(kUp).length();
  double enough = 0;
  const auto spare = [&](double area) {
    const Strength found = strength(method, design, area / model_.bar_area);
    const double lack = *design.design_axial_force - found.squash;
    const double moment = found.section_moment ? found.moment : -depth * lack - 1;
    if (moment >= *design.design_moment) enough = area;
    return moment - *design.design_moment;
  };
  // More of unequal steel need not be better, so the least is sought from below.
  const int parts = method == ColumnMethod::general ? 4 : 32;
  numerics::Sample last{0, spare(0)};
  if (last.value >= 0) return 0;
  for (int part = 1; part <= parts; ++part) {
    const double area = kMostSteelRatio * model_.gross_area * part / parts;
    const numerics::Sample next{area, spare(area)};
    if (next.value >= 0) {
      std::ignore = numerics::root_between(spare, last, next, 1e-8 * area);
      return enough;
    }
    last = next;
  }
  return std::nullopt;
}

}  // namespace ductilis::section
