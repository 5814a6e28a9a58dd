#include "creep/unit_warnings.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "creep/range_checks.hpp"

namespace ductilis::creep {

namespace likely = schema::likely;

void warn_of_units(const ModelInputs& input, std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  const double scale = to_cylinder(input.model);
  const schema::Key concrete = schema::top_level(input.concrete_table);
  warn.check(concrete / "fck", input.fck, likely::kConcreteStrength);
  if (input.mean_strength > scale * input.fck + kWidestMargin) {
    warn.add(concrete / "fcm", input.mean_strength / scale,
             std::string("is far above fck: ") + likely::kInMpa);
  }
  warn.check(schema::top_level(input.section_table) / "notional_size", input.notional_size,
             likely::kNotionalSize);
  warn.check(schema::top_level(input.air_table) / "relative_humidity", input.humidity,
             likely::kHumidity);
}

void warn_of_units(const Creep& input, std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  const schema::Key key = schema::top_level("loading");
  const double fck = input.concrete.fck;
  warn.check(key / "fck_at_loading", input.loading.fck_at_loading,
             likely::kOtherStrength.times(fck));
  warn.check(key / "stress", input.loading.stress, likely::kSustainedStress.times(fck));
}

void warn_of_units(const LongTermColumn& input, double greatest, std::vector<Warning>& warnings) {
  using schema::top_level;
  const schema::UnitWarnings warn(warnings);
  const ColumnSection& section = input.section;
  warn.check(top_level("steel.modulus"), input.steel.modulus, likely::kBarModulus);
  warn.check(top_level("steel.fy"), input.steel.fy, likely::kYieldStress);
  if (warn.check(top_level("section.area"), section.area, likely::kConcreteArea)) {
    warn.check(top_level("section.steel_area"), section.steel_area,
               likely::kSteelArea.times(section.area));
  }
  double largest = 0;
  for (const Load& load : input.loads) largest = std::max(largest, std::abs(load.force));
  schema::Likely force = likely::kAxialForce.times(section.area * input.concrete.fck +
                                                   section.steel_area * likely::kUsualYieldStress);
  // A real load may be put on in many small steps.
  if (greatest >= force.least) force.least = std::min(force.least, 0.01 * largest);
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    warn_of_loading_age(schema::item("loads", i) / "age", input.loads[i].age, warnings);
    warn.load(schema::item("loads", i) / "force", input.loads[i].force, force);
  }
}

}  // namespace ductilis::creep
