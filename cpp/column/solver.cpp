#include "column/solver.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "codes/checks.hpp"
#include "column/input_warnings.hpp"
#include "column/keys.hpp"
#include "column/rules.hpp"
#include "numerics/bracket.hpp"
#include "numerics/interrupt.hpp"
#include "schema/ranges.hpp"
#include "section/input_warnings.hpp"
#include "section/symmetry.hpp"

namespace ductilis::section {

void validate(const Column& input) {
  schema::check_ranges(input);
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
                         const std::atomic<bool>* interrupt) {
  input_ = &input;
  interrupt_ = interrupt;
  schema::check_ranges(input);
  model_.build(input.section, input.concrete, input.steel);
  check_column(input, model_);
  result = {};
  result.warnings = model_.warnings;
  warn_of_unused_keys(input, model_, schema::UnusedKeys(result.warnings));
  warn_of_mean_strengths(strengths_of(input.section, input.concrete, input.steel), result.warnings);
  warn_of_units(input, model_, result.warnings);
  if (is_general()) apply_creep(result);

  std::vector<Check>* const checks = wanted.checks ? &result.checks : nullptr;
  const auto action = design_action(input.column, input.load, 0, result);
  if (!is_general() && checks != nullptr) {
    codes::at_most(*checks, "slenderness", result.slenderness, si466::kMostApproximateSlenderness,
                   "", "18.7.3", si466::kEdition);
  }
  if (action) {
    actions_.assign(1, *action);
    const Strength found = strength(*action, 1);
    describe_strength(found, result);
    if (wanted.verdict) give_verdict(found, result, checks);
    const bool axes_apply = !result.other_axis || result.other_axis->applicable;
    if (wanted.steel_design && axes_apply && model_.bar_area > 0) {
      result.required_steel_area = required_steel();
    }
    if (const auto area = result.required_steel_area) {
      result.design_steel_area = std::max(*area, si466::kLeastSteelRatio * model_.gross_area);
    }
  }
  if (input.section.shape == Shape::rectangle || input.section.shape == Shape::circle) {
    result.detailing = detail(input, model_, checks);
  }
}

void ColumnSolver::apply_creep(ColumnResult& result) {
  double coefficient = input_->column.creep_coefficient.value_or(0);
  if (input_->creep) {
    const double notional_size = 2 * model_.gross_area / model_.outline().perimeter();
    coefficient = creep::coefficient(*input_->creep, notional_size, "creep", result.warnings);
  }
  result.creep_coefficient = coefficient;
  model_.creep(1 + coefficient);
}

std::optional<ColumnSolver::Action> ColumnSolver::design_action(const ColumnMember& member,
                                                                const ColumnLoad& load,
                                                                double degrees,
                                                                ColumnResult& result) const {
  const Direction direction = Direction::from_degrees(degrees);
  measure(member, model_, direction, result);
  if (is_general()) {
    result.design_axial_force = load.axial_force;
    result.design_moment = std::ranges::max(first_order_moments(load)) +
                           load.axial_force * result.imperfection_eccentricity;
  } else {
    result.applicable = result.slenderness <= si466::kMostApproximateSlenderness;
    if (!result.applicable) return std::nullopt;
    add_eccentricities(member, load, model_, direction, result);
  }
  return Action{degrees, *result.design_axial_force, *result.design_moment,
                result.effective_length};
}

void ColumnSolver::describe_strength(const Strength& found, ColumnResult& result) const {
  const double force = *result.design_axial_force;
  const double capacity = std::max(0.0, found.moment);
  if (found.section_moment && rests_on_cracking(found)) {
    result.warnings.push_back({"brittle-cracking",
                               "the column fails as the concrete cracks, so its capacity rests "
                               "on the tensile strength"});
  }
  if (!is_general()) {
    result.moment_capacity = capacity;
    if (input_->stress_block) {
      result.stress_block = design_stress_block(*input_, model_, force, *result.total_eccentricity);
    }
  } else {
    const SlenderColumn::Capacity& slender = found.slender;
    result.first_order_moment_capacity = capacity;
    result.section_moment_capacity = found.section_moment;
    result.model_column_moment = slender.model_column_moment;
    result.deflection = (slender.total_moment - slender.moment) / force;
    result.failure_mode = slender.buckles         ? ColumnFailure::axial
                          : slender.section_fails ? ColumnFailure::section
                                                  : ColumnFailure::instability;
  }
  if (found.section_moment && !input_->section.held_sideways) {
    warn_of_level_axis(model_, is_general() ? kUp : kDown, bending_.peak(),
                       schema::top_level("section"), result.warnings);
  }
}

ColumnSolver::Strength ColumnSolver::strength(const Action& action, double bar_scale) {
  numerics::throw_if_interrupted(interrupt_);
  const Direction direction = Direction::from_degrees(action.degrees);
  profile_.orient(model_, direction, bar_scale);
  Strength found{
      .range = profile_.axial_range(), .section_moment = {}, .slender = {.buckles = true}};
  if (!found.range.holds(action.force)) return found;
  // The general method takes only sections that are symmetric about x.
  const bool one_sense = is_general() && action.degrees == 0;
  found.moment = found.weaker_section_moment = kInfinity;
  for (const bool reversed : {false, true}) {
    if (reversed && one_sense) break;
    if (reversed) profile_.orient(model_, direction.reversed(), bar_scale);
    bending_.start(profile_, found.range, action.force);
    double moment = bending_.peak().moment;
    if (!reversed) found.section_moment = moment;
    if (moment < found.weaker_section_moment) {
      found.weaker_section_moment = moment;
      found.peaks_at_cracking = bending_.peaks_at_cracking();
    }
    if (is_general()) {
      found.slender = slender_.capacity(bending_, action.force, action.effective_length,
                                        one_sense ? 0 : bending_.at(0).moment);
      moment = found.slender.moment;
    }
    found.moment = std::min(found.moment, moment);
  }
  return found;
}

double ColumnSolver::free_moment(const Action& action, const Strength& found, double bar_scale) {
  if (!found.section_moment || input_->section.held_sideways ||
      (action.moment_across == 0 && is_mirrored(model_, Direction::from_degrees(action.degrees)))) {
    return found.moment;
  }
  biaxial_.start(model_, found.range, action.force, bar_scale);
  const auto range = biaxial_.along(action.degrees, action.moment_across).range;
  const auto reversed = action.moment_across == 0
                            ? range
                            : biaxial_.along(action.degrees, -action.moment_across).range;
  if (!range || !reversed) return std::min(0.0, found.moment);
  const double moment = std::min(range->most, -reversed->least);
  if (!is_general()) return moment;
  // The section loses this at mid-height, where the deflection then has that much less room.
  return found.moment - std::max(0.0, found.weaker_section_moment - moment);
}

bool ColumnSolver::rests_on_cracking(const Strength& found) const {
  if (!is_general()) return found.peaks_at_cracking;
  const auto cracked = bending_.first_reaching(profile_.cracking);
  if (!cracked) return false;
  constexpr double kNearCracking = 0.05;
  constexpr double kLeastShareOfTension = 0.2;
  // Under a high force the cracking moment owes little to the tensile strength.
  const double by_tension =
      model_.materials[0].tensile_strength * model_.second_moment / profile_.extent.high;
  return std::abs(found.slender.total_moment - cracked->moment) < kNearCracking * cracked->moment &&
         by_tension > kLeastShareOfTension * cracked->moment;
}

std::optional<double> ColumnSolver::required_steel() {
  const double depth = model_.outline().extent(kUp).length();
  double enough = 0;
  const auto surplus = [&](double area) {
    const double bar_scale = area / model_.bar_area;
    double least = kInfinity;
    for (const Action& action : actions_) {
      const Strength found = strength(action, bar_scale);
      const double lack = action.force - found.range.squash;
      const double moment =
          found.section_moment ? free_moment(action, found, bar_scale) : -depth * lack - 1;
      least = std::min(least, moment - action.moment);
      if (least < 0) return least;
    }
    enough = area;
    return least;
  };
  // More of unequal steel need not be better, so the least is sought from below.
  const int parts = is_general() ? 4 : 32;
  numerics::Sample last{0, surplus(0)};
  if (last.value >= 0) return 0;
  for (int part = 1; part <= parts; ++part) {
    const double area = si466::kMostSteelRatio * model_.gross_area * part / parts;
    const numerics::Sample next{area, surplus(area)};
    if (next.value >= 0) {
      std::ignore = numerics::root_between(surplus, last, next, 1e-8 * area);
      return enough;
    }
    last = next;
  }
  return std::nullopt;
}

}  // namespace ductilis::section
