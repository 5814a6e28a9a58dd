#include "column/rules.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/checks.hpp"

namespace ductilis::section {
namespace {

double stiffness_ratio(const NumberOr<Restraint>& restraint) {
  if (const double* number = std::get_if<double>(&restraint)) return *number;
  return std::get<Restraint>(restraint) == Restraint::fixed ? si466::kFixedRatio
                                                            : si466::kPinnedRatio;
}

}  // namespace

ColumnMember about_other_axis(const ColumnMember& column) {
  ColumnMember member = column;
  if (!column.other_axis) return member;
  const OtherAxis& given = *column.other_axis;
  const bool has_top = given.restraint_top.index() != 0;
  const bool has_bottom = given.restraint_bottom.index() != 0;
  member.clear_length = given.clear_length.value_or(column.clear_length);
  member.braced = given.braced.value_or(column.braced);
  if (has_top) member.restraint_top = given.restraint_top;
  if (has_bottom) member.restraint_bottom = given.restraint_bottom;
  // The factor about x belongs to the bracing and the restraints about x.
  if (given.effective_length_factor || has_top || has_bottom || member.braced != column.braced) {
    member.effective_length_factor = given.effective_length_factor;
  }
  return member;
}

double effective_length_factor(const ColumnMember& column) {
  if (column.effective_length_factor) return *column.effective_length_factor;
  return si466::effective_length_factor(stiffness_ratio(column.restraint_top),
                                        stiffness_ratio(column.restraint_bottom), column.braced,
                                        column.multistorey);
}

void measure(const ColumnMember& column, const Model& model, Direction direction,
             ColumnResult& result) {
  result.effective_length_factor = effective_length_factor(column);
  result.effective_length = result.effective_length_factor * column.clear_length;
  result.slenderness =
      result.effective_length / std::sqrt(model.second_moment_toward(direction) / model.gross_area);
  result.slender = result.slenderness > si466::kMostShortSlenderness;
  result.imperfection_eccentricity =
      si466::imperfection(model.outline().extent(direction).length());
}

std::array<double, 3> first_order_moments(const ColumnLoad& load) {
  const double top = load.moment_top;
  const double bottom = load.moment_bottom;
  const double thirds = std::max(std::abs(2 * top + bottom), std::abs(top + 2 * bottom)) / 3;
  return {std::abs(top), std::abs(load.moment_middle.value_or(thirds)), std::abs(bottom)};
}

void add_eccentricities(const ColumnMember& column, const ColumnLoad& load, const Model& model,
                        Direction direction, ColumnResult& result) {
  const double force = load.axial_force;
  const double length = result.effective_length;
  const double reduction =
      si466::axial_reduction(model.gross_area, model.materials[0].strength, force);
  const double depth = model.outline().extent(direction).length();
  const double added = result.slender ? si466::added_eccentricity(reduction, length, depth) : 0;
  const double imperfection =
      !result.slender || column.always_add_imperfection ? result.imperfection_eccentricity : 0;
  // A pinned end hands the moment of sway to the other end. Two cannot both do so.
  const NumberOr<Restraint> pinned = Restraint::pinned;
  const auto at_end = [&](const NumberOr<Restraint>& own, const NumberOr<Restraint>& other) {
    return column.braced || (own == pinned && other != pinned) ? 0 : added;
  };
  const auto [top, middle, bottom] = first_order_moments(load);
  const Eccentricities sums{
      top / force + imperfection + at_end(column.restraint_top, column.restraint_bottom),
      middle / force + imperfection + (column.braced ? added : 0),
      bottom / force + imperfection + at_end(column.restraint_bottom, column.restraint_top)};
  result.axial_reduction_factor = reduction;
  result.added_eccentricity = added;
  result.eccentricities = sums;
  result.total_eccentricity = std::max({sums.top, sums.middle, sums.bottom});
  result.design_axial_force = result.slender ? column.slender_factor * force : force;
  result.design_moment = *result.design_axial_force * *result.total_eccentricity;
}

StressBlockDesign design_stress_block(const Column& input, const Model& model, double force,
                                      double eccentricity) {
  const double edge = input.stress_block->edge_distance;
  const double depth = *input.section.height - edge;
  const double between = depth - edge;
  const double fyd = model.fibres[0].law.tension_yield;
  const double block = *input.section.width * depth * depth * *input.concrete.fcd;
  StressBlockDesign design;
  design.moment_about_steel = force * (eccentricity + *input.section.height / 2 - edge);
  design.concrete_moment_limit = si466::kMostBlockMoment * block;
  design.compression_area =
      std::max(input.stress_block->compression_area,
               (design.moment_about_steel - design.concrete_moment_limit) / (fyd * between));
  const double by_steel =
      std::min(design.moment_about_steel, design.compression_area * fyd * between);
  // Rounding can leave the difference of two huge moments above the limit.
  design.concrete_moment =
      std::min(design.moment_about_steel - by_steel, design.concrete_moment_limit);
  const double share = 1 - std::sqrt(1 - 2 * design.concrete_moment / block);
  const double lever = depth * (1 - share / 2);
  design.tension_area = (by_steel / between + design.concrete_moment / lever - force) / fyd;
  return design;
}

Detailing detail(const Column& input, const Model& model, std::vector<Check>* checks) {
  const Section& section = input.section;
  const bool circle = section.shape == Shape::circle;
  const double narrow = circle ? *section.diameter : std::min(*section.width, *section.height);
  const double wide = circle ? *section.diameter : std::max(*section.width, *section.height);
  double thinnest = section.bars.empty() ? 0 : kInfinity;
  double thickest = 0;
  for (std::size_t i = 0; i < section.bars.size(); ++i) {
    const double diameter = std::round(std::sqrt(4 * model.fibres[i].area / std::numbers::pi));
    thinnest = std::min(thinnest, diameter);
    thickest = std::max(thickest, diameter);
  }
  const auto at_least = [&](const char* name, double value, double limit, const char* unit) {
    if (checks != nullptr)
      codes::at_least(*checks, name, value, limit, unit, "18.7.5", si466::kEdition);
    return value >= limit;
  };

  Detailing found;
  found.steel_ratio = model.bar_area / model.gross_area;
  found.size_ok = at_least("least side", narrow, si466::least_side(circle), "mm");
  found.ratio_ok = at_least("least steel ratio", found.steel_ratio, si466::kLeastSteelRatio, "") &&
                   found.steel_ratio <= si466::kMostSteelRatio;
  if (checks != nullptr) {
    codes::at_most(*checks, "greatest steel ratio", found.steel_ratio, si466::kMostSteelRatio, "",
                   "18.7.5", si466::kEdition);
  }
  const auto count = static_cast<double>(section.bars.size());
  const bool enough = at_least("number of bars", count, si466::least_bar_count(circle), "");
  found.bars_ok =
      at_least("least bar diameter", thinnest, si466::kLeastBarDiameter, "mm") && enough;
  const auto& ductility = input.column.ductility;
  found.min_tie_diameter = si466::least_tie_diameter(thickest, ductility.has_value());
  found.max_tie_spacing = si466::greatest_tie_spacing(narrow, thinnest);
  if (!ductility) return found;

  const si466::CriticalZone zone =
      si466::critical_zone(*ductility, input.column.clear_length, narrow, wide, thinnest);
  found.critical_length = zone.length;
  found.critical_tie_spacing = zone.tie_spacing;
  return found;
}

}  // namespace ductilis::section
