#include "confinement/sleeve.hpp"

#include "hoop_field/passive.hpp"
#include "materials/confined/models.hpp"

namespace ductilis::confinement {

void Sleeve::assign(const ConfinedColumn& input, double concrete_modulus) {
  lines.clear();
  thickness = thickness_ratio = 0;
  held_pressure = input.lateral_pressure.value_or(0);
  rupture_strain = kUnbounded;
  if (const auto& jacket = input.jacket) {
    thickness = *jacket->thickness;
    thickness_ratio = thickness / *input.core->radius;
    rupture_strain = jacket->rupture_strain.value_or(kUnbounded);
    lines.push_back({0, jacket->modulus * thickness_ratio, kUnbounded});
  } else if (const auto& hoops = input.hoops) {
    const double radius = *input.core->radius;
    const double width = *hoops->bar_diameter / radius;
    thickness_ratio =
        PassiveHoops{width, PassiveHoops::bar_thickness(width), *hoops->pitch / radius,
                     hoops->modulus / concrete_modulus, input.concrete.poisson_ratio}
            .sleeve_thickness();
    thickness = thickness_ratio * radius;
    rupture_strain = hoops->rupture_strain.value_or(kUnbounded);

    double strain = 0;
    double pressure = 0;
    const auto line_to = [&](double next_strain, double stress) {
      const double slope = (stress * thickness_ratio - pressure) / (next_strain - strain);
      lines.push_back({pressure - slope * strain, slope, next_strain});
      strain = next_strain;
      pressure = stress * thickness_ratio;
    };
    line_to(hoops->fy / hoops->modulus, hoops->fy);
    for (const auto& [next_strain, stress] : hoops->hardening) line_to(next_strain, stress);
    lines.push_back({pressure, 0, kUnbounded});
  } else {
    lines.push_back({held_pressure, 0, kUnbounded});
  }
}

}  // namespace ductilis::confinement
