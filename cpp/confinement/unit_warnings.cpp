#include "confinement/unit_warnings.hpp"

#include <numbers>

#include "hoop_field/input_warnings.hpp"
#include "schema/unit_warnings.hpp"

namespace ductilis::confinement {
namespace {

namespace likely = schema::likely;

void warn_of_hoops(const Hoops& hoops, const schema::UnitWarnings& warn) {
  const schema::Key key = schema::top_level("hoops");
  warn_of_round_hoops(hoops.bar_diameter, hoops.pitch, warn);
  warn.check(key / "modulus", hoops.modulus, likely::kBarModulus);
  warn.check(key / "fy", hoops.fy, likely::kYieldStress);
  warn.check(key / "rupture_strain", hoops.rupture_strain, likely::kSteelStrain);
  for (std::size_t i = 0; i < hoops.hardening.size(); ++i) {
    const schema::Key point = schema::item("hoops.hardening", i);
    warn.check(point / "0", hoops.hardening[i][0], likely::kSteelStrain);
    warn.check(point / "1", hoops.hardening[i][1], likely::kYieldStress);
  }
}

double area_of(const Core& core) {
  return core.radius ? std::numbers::pi * *core.radius * *core.radius
                     : core.width.value_or(0) * core.depth.value_or(0);
}

}  // namespace

void warn_of_units(const ConfinedColumn& input, std::vector<Warning>& warnings) {
  using schema::top_level;
  const schema::UnitWarnings warn(warnings);
  const Concrete& concrete = input.concrete;
  warn.check(top_level("concrete.fc"), concrete.fc, likely::kConcreteStrength);
  warn.check(top_level("concrete.modulus"), concrete.modulus, likely::kConcreteModulus);
  warn.check(top_level("concrete.peak_strain"), concrete.peak_strain, likely::kPeakStrain);
  if (input.model == Model::drucker_prager) {
    warn.check(top_level("concrete.friction_angle"), concrete.friction_angle,
               likely::kFrictionAngle);
    warn.check(top_level("concrete.dilation_angle"), concrete.dilation_angle,
               likely::kFrictionAngle);
  }
  warn.check(top_level("lateral_pressure"), input.lateral_pressure,
             likely::kPressure.times(concrete.fc));
  warn.check(top_level("length"), input.length, likely::kGaugeLength);
  warn.check(top_level("max_strain"), input.max_strain, likely::kConfinedStrain);
  for (std::size_t i = 0; i < input.strains.size(); ++i) {
    if (!warn.check(schema::item("strains", i), input.strains[i], likely::kConfinedStrain)) break;
  }
  if (const auto& core = input.core) {
    warn.check(top_level("core.radius"), core->radius, likely::kRadius);
    warn.check(top_level("core.width"), core->width, likely::kWidth);
    warn.check(top_level("core.depth"), core->depth, likely::kWidth);
  }
  if (input.hoops) warn_of_hoops(*input.hoops, warn);
  if (const auto& jacket = input.jacket) {
    warn.check(top_level("jacket.thickness"), jacket->thickness, likely::kStripThickness);
    warn.check(top_level("jacket.modulus"), jacket->modulus, likely::kStripModulus);
    warn.check(top_level("jacket.rupture_strain"), jacket->rupture_strain, likely::kWrapStrain);
  }
  if (const auto& bars = input.longitudinal) {
    warn.check(top_level("longitudinal.bar_diameter"), bars->bar_diameter,
               likely::bar_diameter(input.core ? area_of(*input.core) : 0));
    warn.check(top_level("longitudinal.fy"), bars->fy, likely::kYieldStress);
  }
  if (const auto& cover = input.cover) {
    warn.check(top_level("cover.thickness"), cover->thickness, likely::kCover);
    warn.check(top_level("cover.spalling_strain"), cover->spalling_strain, likely::kCrushingStrain);
  }
  if (const auto& design = input.design) {
    warn.check(top_level("design.peak_stress"), design->peak_stress,
               likely::kConfinedStrength.times(concrete.fc));
    warn.check(top_level("design.strain_85"), design->strain_85, likely::kConfinedStrain);
    warn.check(top_level("design.ultimate_strain"), design->ultimate_strain,
               likely::kConfinedStrain);
  }
}

}  // namespace ductilis::confinement
