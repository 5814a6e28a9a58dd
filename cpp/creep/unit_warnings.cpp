#include "creep/unit_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "creep/screening.hpp"
#include "keys/unit_warnings.hpp"

namespace ductilis::creep {

void warn_of_units(const Screened& input, std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  const double scale = to_cylinder(input.model);
  const double strength = scale * input.fck;
  const keys::Key concrete = keys::top_level(input.concrete_table);
  if (input.mean_strength > strength + kWidestMargin) {
    doubts.add(concrete / "fcm", input.mean_strength / scale, "is far above fck");
  }
  doubts.length(keys::top_level(input.section_table) / "notional_size", input.notional_size,
                kThinnest);
  doubts.large(keys::top_level(input.section_table) / "notional_size", input.notional_size,
               kThickest, "a plain exposed_perimeter is in mm");
  if (input.humidity <= 1) {
    doubts.add(keys::top_level(input.air_table) / "relative_humidity", input.humidity,
               "is almost no humidity: plain humidities are in %");
  }
}

void warn_of_units(const Creep& input, std::vector<Warning>& warnings) {
  keys::Doubts(warnings).large(keys::top_level("loading.fck_at_loading"),
                               input.loading.fck_at_loading, 2 * input.concrete.fck,
                               "concrete does not gain so much strength");
}

void warn_of_units(const LongTermColumn& input, double greatest, std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  doubts.modulus(keys::top_level("steel.modulus"), input.steel.modulus);
  doubts.small(keys::top_level("section.steel_area"), input.section.steel_area,
               5e-4 * input.section.area, "plain areas are in mm^2");
  if (greatest > 0 && greatest < 0.05 * input.section.area) {
    const auto most = std::ranges::max_element(input.loads, {}, &Load::force);
    doubts.add(keys::item("loads", most - input.loads.begin()) / "force", most->force,
               "hardly stresses the column: plain forces are in N");
  }
}

}  // namespace ductilis::creep
