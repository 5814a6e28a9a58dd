#include "member/hinge.hpp"

#include <cmath>

#include "codes/checks.hpp"
#include "codes/en1992/redistribution.hpp"
#include "codes/pisanty.hpp"
#include "member/input.hpp"
#include "member/unit_warnings.hpp"
#include "member/unused_keys.hpp"
#include "section/input_warnings.hpp"

namespace ductilis::member {
namespace {

namespace en1992 = codes::en1992;
namespace pisanty = codes::pisanty;

/// The width of the compression zone, for the shapes in which it is constant.
std::optional<double> compressed_width(const section::Section& shape, Sense sense) {
  if (!shape.holes.empty()) return std::nullopt;
  if (shape.shape == section::Shape::rectangle) return shape.width;
  if (shape.shape == section::Shape::tee && sense == Sense::hogging) return shape.web_width;
  return std::nullopt;
}

/// What the case gives comes before what its cross-section does.
std::optional<double> mechanical_ratio(const PlasticHinge& input, const SectionHinge& source) {
  std::optional<double> width = input.section.width;
  std::optional<double> fcd = input.concrete.fcd;
  std::optional<double> force = source.design_steel_force;
  if (input.steel.fyd) force = source.steel_area * *input.steel.fyd;
  if (const auto& cross_section = input.cross_section) {
    const Sense sense = input.hinge.sense.value_or(Sense::sagging);
    if (!width) width = compressed_width(cross_section->section, sense);
    if (!fcd) fcd = cross_section->concrete.fcd;
  }
  if (width && fcd && force) {
    return pisanty::mechanical_ratio(*force, *width, source.effective_depth, *fcd);
  }
  if (input.section.width || input.concrete.fcd || input.steel.fyd) {
    schema::refuse(schema::top_level(!width ? "section.width"
                                     : !fcd ? "concrete.fcd"
                                            : "steel.fyd"),
                   "is missing, and is needed by the mechanical ratio");
  }
  return std::nullopt;
}

/// Stronger concrete crushes sooner. A strain above that of C50 is taken to mean confinement.
void warn_of_crushing_strain(const PlasticHinge& input, double strain,
                             std::vector<Warning>& warnings) {
  constexpr double kTableRounding = 5e-5;  // Half the last digit of Table 3.1.
  const Concrete& concrete = input.concrete;
  const double fck = concrete.fck.value_or(en1992::kConcreteFactor * concrete.fcd.value_or(0));
  const double allowed = en1992::parabola(fck).eps_cu;
  if (strain <= allowed + kTableRounding || strain > en1992::Parabola().eps_cu + kTableRounding)
    return;
  warnings.push_back(
      {"outside-range",
       (input.strains ? "strains.concrete_ultimate = " : "cross_section ends at a strain of ") +
           schema::text(strain, 3) + ", but " + (concrete.fck ? "concrete.fck" : "concrete.fcd") +
           " is that of C" + schema::text(std::round(fck)) + ", which crushes at " +
           schema::text(allowed, 2) +
           " by EN 1992-1-1, Table 3.1. Unless it is confined, the rotation capacity is too high"});
}

void list_checks(const PlasticHinge& input, std::optional<double> hardening, HingeResult& result) {
  std::vector<Check>& checks = result.checks;
  if (result.rotation_ok) {
    codes::at_most(checks, "plastic rotation", *input.demand.plastic_rotation,
                   result.rotation_capacity, "rad", pisanty::kRotationClause, pisanty::kEdition);
  }
  if (result.mechanical_ratio) {
    const double most = input.section.maximum_mechanical_ratio;
    codes::at_most(checks, "mechanical ratio", *result.mechanical_ratio, most, "",
                   pisanty::kChapter, pisanty::kEdition);
    checks.back().ok = *result.under_reinforced;  // At the limit itself the steel does not yield.
    codes::at_most(checks, "mechanical ratio, three quarters", *result.mechanical_ratio,
                   pisanty::kDuctileShareOfSteel * most, "", pisanty::kChapter, pisanty::kEdition);
  }
  if (result.seismic_steel_ok) {
    codes::at_least(checks, "hardening ratio for seismic design", *hardening,
                    pisanty::kSeismicHardening, "", pisanty::kChapter, pisanty::kEdition);
  }
  if (result.redistribution_ok) {
    codes::at_most(checks, "redistribution", *input.demand.redistribution,
                   *result.redistribution_limit, "",
                   en1992::redistribution_clause(input.concrete.fck), en1992::kEdition);
  }
}

}  // namespace

void HingeSolver::solve(const PlasticHinge& input, HingeResult& result, const HingeWanted& wanted,
                        const std::atomic<bool>* /*interrupt*/) {
  check_own_keys(input);
  result = {};
  warn_if_brittle(input, result.warnings);

  SectionHinge source;
  if (input.cross_section) {
    reader_.read(*input.cross_section, schema::top_level("cross_section"), result.warnings);
    source = reader_.bend(input.hinge.sense.value_or(Sense::sagging),
                          input.hinge.axial_force.value_or(0), result.warnings);
    result.plastic_moment = source.moment;
    const bool has_demand = input.demand.plastic_rotation || input.demand.redistribution;
    section::warn_of_mean_strengths({.mean = has_demand && source.has_mean_strength},
                                    result.warnings);
  } else {
    source.effective_depth = *input.section.effective_depth;
    source.strains = *input.strains;
    source.steel_area = input.section.steel_area.value_or(0);
  }
  warn_of_units(input, reader_.model(), result.warnings);
  result.effective_depth = source.effective_depth;
  result.strains = source.strains;
  warn_of_crushing_strain(input, source.strains.concrete_ultimate, result.warnings);
  if (source.steel_area > 0) result.steel_area = source.steel_area;

  const pisanty::Curvatures section =
      pisanty::curvatures_of(source.strains, source.effective_depth);
  result.yield_curvature = section.yield;
  result.ultimate_curvature = section.ultimate;
  result.curvature_ductility = section.ultimate / section.yield;
  result.neutral_axis_ratio = section.neutral_axis_ratio;
  result.hinge_length = pisanty::hinge_length(input.hinge.length_formula, source.effective_depth,
                                              input.hinge.zero_moment_distance);
  result.rotation_capacity = pisanty::rotation_capacity(section, result.hinge_length);

  if (input.hinge.span) {
    result.elastic_rotation = pisanty::elastic_rotation(section, *input.hinge.span);
    result.total_rotation = *result.elastic_rotation + result.rotation_capacity;
  }
  const Demand& demand = input.demand;
  if (demand.plastic_rotation) {
    result.rotation_ok = *demand.plastic_rotation <= result.rotation_capacity;
  }
  const std::optional<double> hardening =
      input.steel.hardening_ratio ? input.steel.hardening_ratio : source.hardening_ratio;
  if (hardening) {
    result.seismic_steel_ok = *hardening >= pisanty::kSeismicHardening;
    const double limit =
        en1992::redistribution_limit(*hardening, input.concrete.fck, section.neutral_axis_ratio);
    result.redistribution_limit = limit;
    if (demand.redistribution) result.redistribution_ok = *demand.redistribution <= limit;
  } else if (demand.redistribution) {
    result.warnings.push_back(
        {"unchecked", "demand.redistribution is not checked without steel.hardening_ratio"});
  }
  result.mechanical_ratio = mechanical_ratio(input, source);
  if (const auto& ratio = result.mechanical_ratio) {
    result.under_reinforced = *ratio < input.section.maximum_mechanical_ratio;
    result.within_three_quarters =
        *ratio <= pisanty::kDuctileShareOfSteel * input.section.maximum_mechanical_ratio;
  }
  warn_of_unused_keys(input, result);
  if (wanted.checks) list_checks(input, hardening, result);
}

HingeResult solve(const PlasticHinge& input) {
  HingeResult result;
  HingeSolver().solve(input, result, {}, nullptr);
  return result;
}

}  // namespace ductilis::member
