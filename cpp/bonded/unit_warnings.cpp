#include "bonded/unit_warnings.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace ductilis::bonded {
namespace {

namespace likely = schema::likely;

void warn_of_adhesive(const Adhesive& adhesive, const schema::Key& strip,
                      const schema::UnitWarnings& warn) {
  warn.check(strip / "adhesive.thickness", adhesive.thickness, likely::kAdhesiveThickness);
  const schema::Key shear = strip / "adhesive.shear_modulus";
  const bool comparable =
      warn.check(strip / "adhesive.modulus", adhesive.modulus, likely::kAdhesiveModulus);
  if (warn.check(shear, adhesive.shear_modulus, likely::kAdhesiveShearModulus) && comparable) {
    warn.check(shear, adhesive.shear_modulus, likely::kShearOverModulus.times(adhesive.modulus));
  }
  warn.check(strip / "adhesive.yield_stress", adhesive.yield_stress, likely::kAdhesiveStrength);
  warn.check(strip / "adhesive.reference_stress", adhesive.reference_stress,
             likely::kAdhesiveStrength);
}

void warn_of_plies(const Strip& strip, const schema::Key& key, const schema::UnitWarnings& warn) {
  for (std::size_t i = 0; i < strip.plies.size(); ++i) {
    const Ply& ply = strip.plies[i];
    const auto check = [&](const char* name, double value, const schema::Likely& rule) {
      if (rule.holds(value)) return;
      const std::string list = (key / "plies").path();
      warn.check(schema::item(list.c_str(), i) / name, value, rule);
    };
    check("thickness", ply.thickness, likely::kStripThickness);
    check("modulus", ply.modulus, likely::kStripModulus);
    check("transverse_modulus", ply.transverse_modulus.value_or(0), likely::kMatrixModulus);
    check("shear_modulus", ply.shear_modulus.value_or(0), likely::kMatrixModulus);
  }
}

void warn_of_stiffnesses(const Strip& strip, const schema::Key& key,
                         const schema::UnitWarnings& warn) {
  const double thickness = strip.thickness.value_or(0);
  const double axial = strip.axial_stiffness.value_or(0);
  schema::Likely likely_axial = likely::kStripModulus.times(strip.width * thickness);
  likely_axial.what = "a strip of this width and thickness";
  likely_axial.advice = likely::kInN;
  if (warn.check(key / "axial_stiffness", axial, likely_axial)) {
    warn.check(key / "bending_stiffness", strip.bending_stiffness,
               likely::kStripBending.times(axial * thickness * thickness));
  }
}

/// Gives what the beam carries, unless its stiffnesses are unlikely.
LoadScale warn_of_beam(const Beam& beam, const beam::UnitWarnings& warn) {
  const schema::Key key = schema::top_level("beam");
  warn.check(key / "thermal_expansion", beam.thermal_expansion, likely::kThermalExpansion);
  bool known = warn.check(key / "axial_stiffness", beam.axial_stiffness, likely::kAxialStiffness);
  known &= warn.check(key / "bending_stiffness", beam.bending_stiffness, likely::kBendingStiffness);
  if (!known) return {};
  const double gyration = std::sqrt(beam.bending_stiffness / beam.axial_stiffness);
  known &= warn.check(key / "to_bottom", beam.to_bottom, likely::kToFace.times(gyration));
  known &= warn.check(key / "to_top", beam.to_top, likely::kToFace.times(gyration));
  for (std::size_t i = 0; i < beam.segments.size(); ++i) {
    const BeamSegment& segment = beam.segments[i];
    const schema::Key own = schema::item("beam.segments", i);
    warn.extent(own, segment.start, segment.end);
    warn.check(own / "axial_stiffness", segment.axial_stiffness,
               likely::beside(beam.axial_stiffness, likely::kInN));
    warn.check(own / "bending_stiffness", segment.bending_stiffness,
               likely::beside(beam.bending_stiffness, likely::kInNmm2));
  }
  if (!known || !warn.spans_are_likely()) return {};
  // The beam is elastic, so take it to carry what strains it as far as a real one goes.
  constexpr double kStrain = 0.001;
  return {kStrain * beam.bending_stiffness / gyration, kStrain * beam.axial_stiffness};
}

/// Roughly what a strip carries, over the beam's axial force.
constexpr double kStripShare = 0.1;

/// What is likely of a load's value, at a factor of 1.
schema::Likely likely_value(const Load& load, const LoadScale& scale,
                            const beam::UnitWarnings& warn) {
  const double length = beam::extent_of(load, {0, warn.length()}).length();
  switch (load.kind) {
    case LoadKind::uniform:
    case LoadKind::point:
      return warn.transverse_load(load, scale.moment);
    case LoadKind::uniform_axial:
      return likely::line_load(scale.axial_force / warn.length(), scale.axial_force / length,
                               scale.moment);
    case LoadKind::point_axial:
      return likely::point_load(load.strip ? kStripShare * scale.axial_force : scale.axial_force,
                                scale.axial_force);
    case LoadKind::uniform_moment: {
      schema::Likely spread = likely::kBeamMoment.times(scale.moment / length);
      spread.advice = "plain line moments are in N*mm/mm";
      return spread;
    }
    case LoadKind::point_moment:
      return likely::kBeamMoment.times(scale.moment);
    case LoadKind::temperature:
      break;
  }
  return likely::kTemperatureChange;
}

}  // namespace

void warn_of_strip(const Strip& strip, const schema::Key& key, double first_span,
                   const beam::UnitWarnings& warn) {
  if (warn.extent(key, strip.start, strip.end)) {
    warn.check(key / "end", strip.end, likely::kStripEnd.times(first_span));
  }
  bool sized = warn.check(key / "width", strip.width, likely::kStripWidth);
  sized &= warn.check(key / "thickness", strip.thickness, likely::kStripThickness);
  warn.check(key / "modulus", strip.modulus, likely::kStripModulus);
  if (sized && strip.axial_stiffness) warn_of_stiffnesses(strip, key, warn);
  warn_of_plies(strip, key, warn);
  warn.check(key / "prestrain", strip.prestrain, likely::kBondingStrain);
  warn.check(key / "thermal_expansion", strip.thermal_expansion, likely::kThermalExpansion);
  warn_of_adhesive(strip.adhesive, key, warn);
}

void warn_of_loads(std::span<const Load> loads, const LoadScale& scale,
                   const beam::UnitWarnings& warn) {
  const auto grows = [](const Load& load) { return load.stage == Stage::scaled; };
  const bool unit_loads = beam::are_unit_loads(loads, grows);
  for (std::size_t i = 0; i < loads.size(); ++i) {
    const Load& load = loads[i];
    const schema::Key key = schema::item("loads", i);
    warn.check(key / "gradient", load.gradient, likely::kTemperatureGradient);
    if (!warn.load_places(key, load) || scale.moment == 0) continue;
    schema::Likely rule = likely_value(load, scale, warn);
    if (grows(load) && scale.factor > 0) rule = rule.times(1 / scale.factor);
    if (grows(load) && unit_loads) rule = beam::for_unit_load(rule, load.value);
    warn.load(key / "value", load.value, rule);
  }
}

void warn_of_units(const Case& input, std::vector<Warning>& warnings) {
  const Beam& beam = input.beam;
  const beam::UnitWarnings warn(warnings, beam);
  LoadScale scale = warn_of_beam(beam, warn);
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    warn_of_strip(input.strips[i], schema::item("strips", i), beam.spans[0], warn);
  }
  scale.factor = 0;
  for (const double factor : input.history) scale.factor = std::max(scale.factor, std::abs(factor));
  warn_of_loads(input.loads, scale, warn);
  for (std::size_t i = 0; i < input.hinges.size(); ++i) {
    const schema::Key key = schema::item("hinges", i);
    warn.place(key / "at", input.hinges[i].at, warn.length());
    if (scale.moment == 0) continue;
    warn.check(key / "moment", input.hinges[i].moment, likely::kBeamMoment.times(scale.moment));
  }
  warn.places("stations", nullptr, input.stations, warn.length(), std::identity());
}

std::vector<Warning> warnings_of(const Adhesive& adhesive) {
  using schema::top_level;
  std::vector<Warning> warnings;
  const schema::UnitWarnings warn(warnings);
  warn.check(top_level("shear_modulus"), adhesive.shear_modulus, likely::kAdhesiveShearModulus);
  warn.check(top_level("yield_stress"), adhesive.yield_stress, likely::kAdhesiveStrength);
  warn.check(top_level("reference_stress"), adhesive.reference_stress, likely::kAdhesiveStrength);
  return warnings;
}

}  // namespace ductilis::bonded
