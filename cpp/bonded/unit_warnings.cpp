#include "bonded/unit_warnings.hpp"

#include "bonded/geometry.hpp"
#include "keys/unit_warnings.hpp"

namespace ductilis::bonded {

void warn_of_units(const Case& input, std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  const auto doubt = [&](bool unlikely, const keys::Key& key, double value, const char* why) {
    if (unlikely) doubts.add(key, value, why);
  };
  const Beam& beam = input.beam;
  const keys::Key of_beam = keys::top_level("beam");
  const char* metres = "is very small: plain lengths are in mm";
  doubt(beam_length(beam) < 50, keys::item("beam.spans", 0), beam.spans[0], metres);
  doubt(beam.to_bottom.value_or(2) < 2, of_beam / "to_bottom", beam.to_bottom.value_or(0), metres);
  doubt(beam.to_top.value_or(2) < 2, of_beam / "to_top", beam.to_top.value_or(0), metres);
  for (std::size_t index = 0; index < input.strips.size(); ++index) {
    const Strip& strip = input.strips[index];
    const keys::Key key = keys::item("strips", index);
    doubts.modulus(key / "modulus", strip.modulus);
    const double thickness = strip.thickness.value_or(0);
    const double bending = strip.bending_stiffness.value_or(0);
    doubt(bending > strip.axial_stiffness.value_or(0) * thickness * thickness / 4,
          key / "bending_stiffness", bending,
          "is above A t^2 / 4, the most that a strip of this thickness can have");
    const double ratio = strip.adhesive.shear_modulus / strip.adhesive.modulus;
    doubt(ratio < 0.05 || ratio > 2, key / "adhesive.shear_modulus", strip.adhesive.shear_modulus,
          "is far from the third to half of the adhesive's modulus that a solid has");
  }
}

}  // namespace ductilis::bonded
