#include "hoop_field/input_warnings.hpp"

namespace ductilis::confinement {

namespace likely = schema::likely;

void warn_of_round_hoops(const std::optional<double>& diameter, const std::optional<double>& pitch,
                         const schema::UnitWarnings& warn) {
  const schema::Key key = schema::top_level("hoops");
  if (warn.check(key / "bar_diameter", diameter, likely::kHoopDiameter)) {
    warn.check(key / "pitch", pitch,
               likely::kPitch.times(diameter.value_or(likely::kHoopDiameter.least)));
  }
}

void warn_of_units(const HoopField& input, std::vector<Warning>& warnings) {
  using schema::top_level;
  const schema::UnitWarnings warn(warnings);
  const Bands& hoops = input.hoops;
  warn.check(top_level("concrete.modulus"), input.concrete.modulus, likely::kConcreteModulus);
  warn.check(top_level("core.radius"), input.core.radius, likely::kRadius);
  if (hoops.bar_diameter) warn_of_round_hoops(hoops.bar_diameter, hoops.pitch, warn);
  // Flat hoops may be of fibres.
  warn.check(top_level("hoops.width"), hoops.width, likely::kBandWidth);
  warn.check(top_level("hoops.thickness"), hoops.thickness, likely::kStripThickness);
  warn.check(top_level("hoops.modulus"), hoops.modulus,
             hoops.bar_diameter ? likely::kBarModulus : likely::kStripModulus);
  warn.check(top_level("hoops.fy"), hoops.fy,
             hoops.bar_diameter ? likely::kYieldStress : likely::kStripStrength);
  warn.check(top_level("load.axial_stress"), input.load.axial_stress, likely::kConcreteStress);
  warn.check(top_level("load.pressure"), input.load.pressure, likely::kHoopPressure);
  warn.check(top_level("uniform_tolerance"), input.uniform_tolerance, likely::kShare);

  const double radius = input.core.radius;
  const double half_length =
      hoops.pitch.value_or(0) * static_cast<double>(hoops.count.value_or(1)) / 2;
  warn.places("points", "0", input.points, radius, [](const auto& point) { return point[0]; });
  warn.places("points", "1", input.points, radius + half_length,
              [](const auto& point) { return point[1]; });
}

void warn_of_unused_keys(const HoopField& input, const schema::UnusedKeys& unused) {
  static const HoopField defaults;
  const Bands& hoops = input.hoops;
  unused("uniform_tolerance", hoops.count && input.uniform_tolerance != defaults.uniform_tolerance,
         "only endless hoops, which have no count, have a uniform core");
  unused("hoops.pitch", hoops.count == 1 && hoops.pitch, "there is only one hoop");
  unused("hoops.pressures", hoops.pressures == Pressures::individual && hoops.count.value_or(1) < 3,
         "one hoop, two hoops and endless hoops all have equal pressures");
}

}  // namespace ductilis::confinement
