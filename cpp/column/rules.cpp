#include "column/rules.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/checks.hpp"

namespace ductilis::section {
namespace {

double stiffness_ratio(const NumberOr<Restraint>& restraint) {
  if (const double* number = std::get_if<double>(&restraint)) return *number;
  return std::get<Restraint>(restraint) == Restraint::fixed ? 1 : 10;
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

/// (18.7.3)
double effective_length_factor(const ColumnMember& column) {
  if (column.effective_length_factor) return *column.effective_length_factor;
  const double top = stiffness_ratio(column.restraint_top);
  const double bottom = stiffness_ratio(column.restraint_bottom);
  const double least = std::min(top, bottom);
  if (!column.braced) return std::min(1 + 0.15 * (top + bottom), 2 + 0.3 * least);
  return std::min(
      {0.7 + 0.05 * (top + bottom), 0.85 + 0.05 * least, column.multistorey ? 0.85 : 1});
}

void measure(const ColumnMember& column, const Model& model, Direction direction,
             ColumnResult& result) {
  result.effective_length_factor = effective_length_factor(column);
  result.effective_length = result.effective_length_factor * column.clear_length;
  result.slenderness =
      result.effective_length / std::sqrt(model.second_moment_toward(direction) / model.gross_area);
  result.slender = result.slenderness > 40;
  result.imperfection_eccentricity =
      std::max(20.0, model.outline().extent(direction).length() / 30);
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
  // (18.7.7) and (18.7.6)
  const double reduction =
      std::min(1.0, model.gross_area * model.materials[0].strength / (2 * force));
  const double added = result.slender ? 5e-4 * reduction * length * length /
                                            model.outline().extent(direction).length()
                                      : 0;
  const double imperfection =
      !result.slender || column.always_add_imperfection ? result.imperfection_eccentricity : 0;
  const auto at_end = [&](const NumberOr<Restraint>& restraint) {
    return column.braced || restraint == NumberOr<Restraint>(Restraint::pinned) ? 0 : added;
  };
  const auto [top, middle, bottom] = first_order_moments(load);
  const Eccentricities sums{top / force + imperfection + at_end(column.restraint_top),
                            middle / force + imperfection + (column.braced ? added : 0),
                            bottom / force + imperfection + at_end(column.restraint_bottom)};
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
  design.concrete_moment_limit = 0.32 * block;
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
      codes::at_least(*checks, name, value, limit, unit, "18.7.5", kColumnCode);
    return value >= limit;
  };

  Detailing found;
  found.steel_ratio = model.bar_area / model.gross_area;
  found.size_ok = at_least("least side", narrow, circle ? 250 : 200, "mm");
  found.ratio_ok = at_least("least steel ratio", found.steel_ratio, kLeastSteelRatio, "") &&
                   found.steel_ratio <= kMostSteelRatio;
  if (checks != nullptr) {
    codes::at_most(*checks, "greatest steel ratio", found.steel_ratio, kMostSteelRatio, "",
                   "18.7.5", kColumnCode);
  }
  const auto count = static_cast<double>(section.bars.size());
  const bool enough = at_least("number of bars", count, circle ? 6 : 4, "");
  found.bars_ok = at_least("least bar diameter", thinnest, 12, "mm") && enough;
  const auto& ductility = input.column.ductility;
  found.min_tie_diameter = std::max(ductility ? 8.0 : 6.0, thickest / 4);
  found.max_tie_spacing = std::min({narrow, 250.0, 16 * thinnest});
  if (!ductility) return found;

  struct Zone {
    double of_length, length, sides, diameters, of_side, spacing;
  };
  constexpr std::array<Zone, 3> kZones{
      {{6, 450, 1, 9, 2, 200}, {5, 500, 1.5, 7, 3, 150}, {5, 600, 1.5, 5, 4, 100}}};
  const Zone& zone = kZones.at(static_cast<std::size_t>(*ductility));
  found.critical_length =
      std::max({input.column.clear_length / zone.of_length, zone.length, zone.sides * wide});
  found.critical_tie_spacing =
      std::min({zone.diameters * thinnest, narrow / zone.of_side, zone.spacing});
  return found;
}

}  // namespace ductilis::section
