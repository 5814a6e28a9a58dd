#include "member/unit_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "beam/unit_warnings.hpp"
#include "section/unit_warnings.hpp"

namespace ductilis::member {
namespace {

namespace likely = schema::likely;
using schema::top_level;

/// Checks a key that has one value for all places, or one for each.
[[gnu::always_inline]] inline bool warn_of_each(const char* name,
                                                const std::optional<OneOrEach<double>>& values,
                                                const schema::Likely& rule,
                                                const schema::UnitWarnings& warn) {
  if (!values) return true;
  if (const double* one = std::get_if<0>(&*values)) return warn.check(top_level(name), *one, rule);
  const std::vector<double>& each = std::get<1>(*values);
  for (std::size_t i = 0; i < each.size(); ++i) {
    if (!warn.check(schema::item(name, i), each[i], rule)) return false;
  }
  return true;
}

/// Says whether the plastic moments passed. The greatest of them is `moment`.
bool warn_of_capacities(const Beam& beam, double moment, const schema::UnitWarnings& warn) {
  const auto check = [&](const char* name, const std::optional<OneOrEach<double>>& values) {
    return !values || (warn_of_each(name, values, likely::kPlasticMoment, warn) &&
                       warn_of_each(name, values, likely::beside(moment, likely::kInNmm), warn));
  };
  bool passed = check("beam.sagging_plastic_moment", beam.sagging_plastic_moment);
  passed &= check("beam.hogging_plastic_moment", beam.hogging_plastic_moment);
  passed &= check("beam.span_hogging_plastic_moment", beam.span_hogging_plastic_moment);
  return passed;
}

/// `moment` is zero if the plastic moments are unlikely.
void warn_of_stiffness(const Beam& beam, double stiffest, double moment,
                       const beam::UnitWarnings& warn) {
  const auto check = [&](const schema::Likely& rule) {
    return warn_of_each("beam.bending_stiffness", beam.bending_stiffness, rule, warn);
  };
  if (!beam.bending_stiffness || !check(likely::kBendingStiffness) ||
      !check(likely::beside(stiffest, likely::kInNmm2)) || moment == 0 ||
      !check(likely::kYieldRadius.times(moment)) || !warn.spans_are_likely()) {
    return;
  }
  // A rectangle of concrete that is half as wide as deep has this stiffness over its depth^4.
  constexpr double kRectangle = 30000.0 / 24;
  const double depth = std::sqrt(std::sqrt(stiffest / kRectangle));
  const auto longest = std::ranges::max_element(beam.spans);
  warn.check(schema::item("beam.spans", longest - beam.spans.begin()), *longest,
             likely::kSpan.times(depth));
}

void warn_of_given_strains(const Strains& strains, const schema::UnitWarnings& warn) {
  const schema::Key key = top_level("strains");
  warn.check(key / "concrete_at_yield", strains.concrete_at_yield, likely::kPeakStrain);
  warn.check(key / "steel_yield", strains.steel_yield, likely::kPeakStrain);
  warn.check(key / "concrete_ultimate", strains.concrete_ultimate, likely::kCrushingStrain);
  warn.check(key / "steel_ultimate", strains.steel_ultimate, likely::kHingeStrain);
}

}  // namespace

void warn_of_units(const PlasticHinge& input, const section::Model& model,
                   std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  const HingeSection& given = input.section;
  const schema::Key key = top_level("section");
  bool sized = warn.check(key / "effective_depth", given.effective_depth, likely::kEffectiveDepth);
  sized &= warn.check(key / "width", given.width, likely::kWidth);
  double depth = given.effective_depth.value_or(0);
  if (input.cross_section) {
    const section::Scale scale = section::scale_of(model);
    depth = scale.depth;
    warn.load(top_level("hinge.axial_force"), input.hinge.axial_force.value_or(0),
              likely::kAxialForce.times(scale.squash_load));
  }
  if (warn.check(key / "steel_area", given.steel_area, likely::bar_area(likely::kAny)) && sized &&
      given.width) {
    warn.check(key / "steel_area", given.steel_area,
               likely::kTensionSteel.times(*given.width * depth));
  }
  warn.check(key / "maximum_mechanical_ratio", given.maximum_mechanical_ratio, likely::kShare);
  warn.check(top_level("hinge.zero_moment_distance"), input.hinge.zero_moment_distance,
             likely::kShearSpan.times(std::max(depth, likely::kEffectiveDepth.least)));
  warn.check(top_level("hinge.span"), input.hinge.span,
             likely::kSpan.times(std::max(depth, likely::kEffectiveDepth.least)));
  warn.check(top_level("concrete.fck"), input.concrete.fck, likely::kConcreteStrength);
  warn.check(top_level("concrete.fcd"), input.concrete.fcd, likely::kDesignStrength);
  warn.check(top_level("steel.fyd"), input.steel.fyd, likely::kYieldStress);
  warn.check(top_level("steel.hardening_ratio"), input.steel.hardening_ratio, likely::kFactor);
  warn.check(top_level("demand.plastic_rotation"), input.demand.plastic_rotation,
             likely::kRotation);
  if (input.strains) warn_of_given_strains(*input.strains, warn);
}

void warn_of_units(const ContinuousBeam& input, const Structure& structure,
                   std::vector<Warning>& warnings) {
  const Beam& beam = input.beam;
  const beam::UnitWarnings warn(warnings, beam);
  double moment =
      std::max(std::ranges::max(structure.sagging), std::ranges::max(structure.hogging));
  if (!warn_of_capacities(beam, moment, warn)) moment = 0;
  warn_of_stiffness(beam, std::ranges::max(structure.stiffness), moment, warn);
  warn.check(top_level("ductility.fck"), input.ductility.fck, likely::kConcreteStrength);
  warn.check(top_level("ductility.hardening_ratio"), input.ductility.hardening_ratio,
             likely::kFactor);

  const bool unit_loads = beam::are_unit_loads(input.loads, [](const Load&) { return true; });
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const Load& load = input.loads[i];
    const schema::Key key = schema::item("loads", i);
    if (!warn.load_places(key, load) || moment == 0 || !warn.spans_are_likely()) continue;
    schema::Likely rule = warn.transverse_load(load, moment);
    if (unit_loads) rule = beam::for_unit_load(rule, load.value);
    warn.load(key / "value", load.value, rule);
  }
}

}  // namespace ductilis::member
