/// A column's verdict: about x under its loads, and about its other axes.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "codes/checks.hpp"
#include "column/rules.hpp"
#include "column/solver.hpp"
#include "section/symmetry.hpp"

namespace ductilis::section {
namespace {

/// The direction in which the gross section bends most easily, unless that is along x or y.
/// It lies between -90 and 90 degrees.
std::optional<double> skew_weak_direction(const Model& model) {
  const double mean = (model.second_moment + model.second_moment_y) / 2;
  if (std::abs(model.product_moment) < 1e-4 * mean) return std::nullopt;
  const double stiffest = std::atan2(model.product_moment, model.second_moment - mean) / 2;
  return stiffest * (180 / std::numbers::pi) + (stiffest > 0 ? -90 : 90);
}

/// Orders the checks of two axes. One that cannot be made is worse than one that passes.
double severity(const OtherAxisResult& axis) {
  if (!axis.applicable) return 1;
  return axis.utilisation.value_or(kInfinity);
}

}  // namespace

OtherAxisResult ColumnSolver::check_other_axis(const ColumnMember& member, double degrees) {
  ColumnLoad load;
  load.axial_force = input_->load.axial_force;
  ColumnResult design;
  auto action = design_action(member, load, degrees, design);
  if (action && design.slender && degrees != 90) {
    // Part of a moment about x acts about a skew axis, and grows there as the column deflects.
    const ColumnLoad& given = input_->load;
    const auto [cosine, sine] = Direction::from_degrees(degrees);
    load.moment_top = cosine * given.moment_top;
    load.moment_bottom = cosine * given.moment_bottom;
    if (given.moment_middle) load.moment_middle = cosine * *given.moment_middle;
    action = design_action(member, load, degrees, design);
    action->moment_across =
        -sine * std::ranges::max(first_order_moments(given)) * action->force / load.axial_force;
  }
  OtherAxisResult found;
  found.direction = degrees;
  found.effective_length_factor = design.effective_length_factor;
  found.effective_length = design.effective_length;
  found.slenderness = design.slenderness;
  found.applicable = action.has_value();
  if (!action) return found;
  actions_.push_back(*action);
  const double capacity = std::max(0.0, free_moment(*action, strength(*action, 1), 1));
  found.design_axial_force = action->force;
  found.design_moment = action->moment;
  found.checked_capacity = capacity;
  found.adequate = capacity > 0 && action->moment <= capacity;
  if (capacity > 0) found.utilisation = action->moment / capacity;
  return found;
}

void ColumnSolver::check_other_axes(ColumnResult& result) {
  const ColumnMember& about_x = input_->column;
  const ColumnMember about_y = about_other_axis(about_x);
  OtherAxisResult worst = check_other_axis(about_y, 90);
  if (const auto degrees = skew_weak_direction(model_)) {
    const auto length = [](const ColumnMember& member) {
      return effective_length_factor(member) * member.clear_length;
    };
    const OtherAxisResult skew =
        check_other_axis(length(about_x) > length(about_y) ? about_x : about_y, *degrees);
    if (severity(skew) > severity(worst)) worst = skew;
  }
  result.other_axis = worst;
  if (!worst.applicable) {
    result.warnings.push_back(
        {"unchecked", "about its other axis the column has a slenderness of " +
                          schema::text(worst.slenderness, 4) +
                          R"(, which is beyond the approximate method. Use method = "general", )"
                          "give column.other_axis its own length, or set section.held_sideways"});
  }
  if (*result.adequate) result.adequate = worst.adequate;
  if (result.utilisation && worst.utilisation) {
    result.utilisation = std::max(*result.utilisation, *worst.utilisation);
  } else {
    result.utilisation.reset();
  }
}

void ColumnSolver::give_verdict(Strength found, ColumnResult& result, std::vector<Check>* checks) {
  const Action action = actions_[0];
  if (model_.assume_debonding()) found = strength(action, 1);
  const double capacity = std::max(0.0, free_moment(action, found, 1));
  const bool holds = capacity > 0 && action.moment <= capacity;
  result.checked_capacity = capacity;
  result.adequate = holds;
  if (capacity > 0) result.utilisation = action.moment / capacity;
  if (!input_->section.held_sideways) check_other_axes(result);
  if (checks == nullptr) return;

  const auto at_most = [&](const std::string& name, double value, double limit, const char* unit,
                           bool ok) {
    codes::at_most(*checks, name, value, limit, unit, is_general() ? "18.7.2" : "18.7.3",
                   si466::kEdition);
    checks->back().ok = ok;
  };
  const std::string moment = is_general() ? "first-order moment" : "moment";
  const bool level = input_->section.held_sideways || is_mirrored(model_, kUp);
  at_most("axial force", action.force, found.range.squash, "N", found.section_moment.has_value());
  at_most(level ? moment : moment + " with none about y", action.moment, capacity, "N*mm", holds);
  if (!result.other_axis) return;
  const OtherAxisResult& other = *result.other_axis;
  const std::string about = other.direction == 90 ? " about y" : " about the weak principal axis";
  if (!is_general()) {
    at_most("slenderness" + about, other.slenderness, si466::kMostApproximateSlenderness, "",
            other.applicable);
  }
  if (other.applicable) {
    at_most(moment + about, *other.design_moment, *other.checked_capacity, "N*mm", *other.adequate);
  }
}

}  // namespace ductilis::section
