#include "confinement/unit_warnings.hpp"

#include "keys/unit_warnings.hpp"

namespace ductilis::confinement {

using keys::Doubts;
using keys::top_level;

void warn_of_units(const ConfinedColumn& input, std::vector<Warning>& warnings) {
  const Doubts doubt{warnings};
  doubt.modulus(top_level("concrete.modulus"), input.concrete.modulus);
  doubt.strain(top_level("concrete.peak_strain"), input.concrete.peak_strain, 0.02);
  if (input.model == Model::drucker_prager) {
    doubt.angle(top_level("concrete.friction_angle"), input.concrete.friction_angle);
    doubt.angle(top_level("concrete.dilation_angle"), input.concrete.dilation_angle);
  }
  doubt.length(top_level("length"), input.length, 20);
  if (const auto& core = input.core) {
    doubt.length(top_level("core.radius"), core->radius, 5);
    doubt.length(top_level("core.width"), core->width, 10);
    doubt.length(top_level("core.depth"), core->depth, 10);
  }
  if (const auto& hoops = input.hoops) {
    doubt.modulus(top_level("hoops.modulus"), hoops->modulus);
    doubt.yield_stress(top_level("hoops.fy"), hoops->fy);
    doubt.strain(top_level("hoops.rupture_strain"), hoops->rupture_strain, 0.5);
  }
  if (const auto& jacket = input.jacket) {
    doubt.modulus(top_level("jacket.modulus"), jacket->modulus);
    // The most stretchable fibres break near 0.1.
    doubt.strain(top_level("jacket.rupture_strain"), jacket->rupture_strain, 0.15);
  }
  if (const auto& bars = input.longitudinal) {
    doubt.length(top_level("longitudinal.bar_diameter"), bars->bar_diameter, 1);
    doubt.yield_stress(top_level("longitudinal.fy"), bars->fy);
  }
  if (const auto& cover = input.cover) {
    doubt.length(top_level("cover.thickness"), cover->thickness, 1);
    doubt.strain(top_level("cover.spalling_strain"), cover->spalling_strain, 0.1);
  }
}

void warn_of_units(const HoopField& input, std::vector<Warning>& warnings) {
  const Doubts doubt{warnings};
  doubt.modulus(top_level("concrete.modulus"), input.concrete.modulus);
  doubt.modulus(top_level("hoops.modulus"), input.hoops.modulus);
  doubt.yield_stress(top_level("hoops.fy"), input.hoops.fy);
}

}  // namespace ductilis::confinement
