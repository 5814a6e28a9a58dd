#include "section/unit_warnings.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "schema/unit_warnings.hpp"
#include "section/model.hpp"

namespace ductilis::section {
namespace {

namespace likely = schema::likely;

/// The section's own table has no index, and that of a region lies inside the region.
void warn_of_concrete(const Concrete& concrete, const schema::Key& parent,
                      const schema::UnitWarnings& warn) {
  const auto key = [&](const char* in_region) {
    return parent / (parent.index ? in_region : in_region + std::size("concrete"));
  };
  warn.check(key("concrete.fc"), concrete.fc, likely::kConcreteStrength);
  warn.check(key("concrete.fcd"), concrete.fcd, likely::kDesignStrength);
  warn.check(key("concrete.modulus"), concrete.modulus, likely::kConcreteModulus);
  warn.check(key("concrete.tensile_strength"), concrete.tensile_strength, likely::kTensileStrength);
  warn.check(key("concrete.eps_c2"), concrete.eps_c2, likely::kPeakStrain);
  warn.check(key("concrete.peak_strain"), concrete.peak_strain, likely::kPeakStrain);
  warn.check(key("concrete.eps_cu"), concrete.eps_cu, likely::kCrushingStrain);
  warn.check(key("concrete.spalling_strain"), concrete.spalling_strain, likely::kCrushingStrain);
  warn.check(key("concrete.softening_strain"), concrete.softening_strain, likely::kSofteningStrain);
}

[[gnu::always_inline]] inline void warn_of_steel(const Steel& steel, const schema::Key& key,
                                                 const schema::UnitWarnings& warn) {
  warn.check(key / "fyd", steel.fyd, likely::kYieldStress);
  warn.check(key / "fy", steel.fy, likely::kYieldStress);
  warn.check(key / "modulus", steel.modulus, likely::kBarModulus);
  warn.check(key / "ultimate_strain", steel.ultimate_strain, likely::kSteelStrain);
  warn.check(key / "hardening_strain", steel.hardening_strain, likely::kHardeningStrain);
}

/// How far from the origin a coordinate of this outline can be.
double reach_of(const Outline& outline, double size) {
  double reach = size / 2;
  for (const auto& [x, y] : outline.vertices) reach = std::max({reach, std::abs(x), std::abs(y)});
  return reach;
}

void warn_of_vertices(const Outline& outline, const schema::Key& key,
                      const schema::UnitWarnings& warn) {
  // A finely drawn curve may pass as near an axis as it likes.
  constexpr std::size_t kMostDrawnByHand = 64;
  if (outline.vertices.size() > kMostDrawnByHand) return;
  const double reach = reach_of(outline, 0);
  for (std::size_t i = 0; i < outline.vertices.size(); ++i) {
    for (const std::size_t axis : {0, 1}) {
      const double value = outline.vertices[i][axis];
      if (!schema::UnitWarnings::is_near_origin(value, reach)) continue;
      const std::string list = (key / "vertices").path();
      warn.place(schema::item(list.c_str(), i) / (axis == 0 ? "0" : "1"), value, reach);
    }
  }
}

bool warn_of_outline(const Section& section, const Scale& scale, const schema::UnitWarnings& warn) {
  const schema::Key key = schema::top_level("section");
  bool passed = warn.check(key / "width", section.width, likely::kWidth);
  passed &= warn.check(key / "height", section.height, likely::kWidth);
  passed &= warn.check(key / "diameter", section.diameter, likely::kSectionSize);
  passed &= warn.check(key / "web_width", section.web_width, likely::kWeb);
  passed &= warn.check(key / "bottom_flange_width", section.bottom_flange_width, likely::kWidth);
  passed &= warn.check(key / "flange_thickness", section.flange_thickness, likely::kFlange);
  passed &=
      warn.check(key / "bottom_flange_thickness", section.bottom_flange_thickness, likely::kFlange);
  warn_of_vertices(section, key, warn);
  const auto [least, most] = std::minmax(scale.width, scale.depth);
  return passed && warn.check(schema::top_level("section's size"), most, likely::kSectionSize) &&
         warn.check(schema::top_level("section's least size"), least, likely::kWidth);
}

void warn_of_part(const Part& part, const PlaneShape& figure, const schema::Key& key, double reach,
                  const schema::UnitWarnings& warn) {
  warn.place(key / "x", part.x, reach);
  warn.place(key / "y", part.y, reach);
  warn.check(key / "width", part.width, likely::kPart);
  warn.check(key / "height", part.height, likely::kPart);
  warn.check(key / "diameter", part.diameter, likely::kPart);
  warn.check(key / "web_width", part.web_width, likely::kPart);
  warn.check(key / "bottom_flange_width", part.bottom_flange_width, likely::kPart);
  warn.check(key / "flange_thickness", part.flange_thickness, likely::kPart);
  warn.check(key / "bottom_flange_thickness", part.bottom_flange_thickness, likely::kPart);
  if (part.vertices.empty()) return;
  warn_of_vertices(part, key, warn);
  const double size = std::max(figure.extent(kUp).length(), figure.extent(kRight).length());
  if (likely::kPart.holds(size)) return;
  warn.check(schema::top_level((key.path() + "'s size").c_str()), size, likely::kPart);
}

/// Says whether their sizes passed.
bool warn_of_bars(const Section& section, double area, double reach,
                  const schema::UnitWarnings& warn) {
  const schema::Likely likely_area = likely::bar_area(area);
  const schema::Likely likely_diameter = likely::bar_diameter(area);
  bool passed = true;
  for (std::size_t i = 0; i < section.bars.size(); ++i) {
    const Bar& bar = section.bars[i];
    const schema::Key key = schema::item("section.bars", i);
    passed &= warn.check(key / "area", bar.area, likely_area);
    passed &= warn.check(key / "diameter", bar.diameter, likely_diameter);
    warn.place(key / "x", bar.x, reach);
    warn.place(key / "y", bar.y, reach);
    warn_of_steel(bar, key, warn);
  }
  return passed;
}

/// A large section in centimetres or inches looks like a specimen, but for its cover.
void warn_of_cover(const Model& model, const Scale& scale, const schema::UnitWarnings& warn) {
  constexpr double kLargest = 250;
  if (std::max(scale.width, scale.depth) > kLargest) return;
  double least = kInfinity;
  for (const Fibre& fibre : model.fibres) {
    if (fibre.is_bar) least = std::min(least, model.outline().depth_of(fibre.at));
  }
  warn.check(schema::top_level("section.bars' distance to the face"), least, likely::kBarToFace);
}

void warn_of_strip(const Strip& strip, const schema::Key& key, double reach,
                   const schema::UnitWarnings& warn) {
  warn.place(key / "x", strip.x, reach);
  warn.place(key / "y", strip.y, reach);
  warn.check(key / "width", strip.width, likely::kStripWidth);
  warn.check(key / "thickness", strip.thickness, likely::kStripThickness);
  warn.check(key / "modulus", strip.modulus, likely::kStripModulus);
  warn.check(key / "bond_length", strip.bond_length, likely::kBondLength);
  warn.check(key / "strength", strip.strength, likely::kStripStrength);
  warn.check(key / "debonding_strain", strip.debonding_strain, likely::kDebondingStrain);
  warn.check(key / "initial_strain", strip.initial_strain, likely::kBondingStrain);
  warn.check(key / "prestrain", strip.prestrain, likely::kBondingStrain);
}

}  // namespace

Scale scale_of(const Model& model) {
  const double crushing = model.gross_area * model.materials[0].strength;
  const double yielding = model.bar_area * likely::kUsualYieldStress;
  const double depth = model.outline().extent(kUp).length();
  // From the moment that cracks plain concrete to that of an over-reinforced section.
  const double tension = std::clamp(yielding, 0.03 * crushing, 0.4 * crushing);
  return {crushing + yielding, 0.6 * depth * tension, depth,
          model.outline().extent(kRight).length()};
}

void warn_of_units(const Section& section, const Concrete& concrete, const Steel& steel,
                   const Model& model, std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  const Scale scale = scale_of(model);
  const double reach = reach_of(section, std::max(scale.width, scale.depth));
  const bool sized = warn_of_outline(section, scale, warn);
  if (warn_of_bars(section, model.gross_area, reach, warn) && sized) {
    warn.check(schema::top_level("section.bars' area"), model.bar_area,
               likely::kSteelArea.times(model.gross_area));
    warn_of_cover(model, scale, warn);
  }
  warn_of_concrete(concrete, schema::top_level("concrete"), warn);
  warn_of_steel(steel, schema::top_level("steel"), warn);
  const std::size_t regions = section.regions.size();
  for (std::size_t i = 0; i < regions; ++i) {
    const Region& region = section.regions[i];
    const schema::Key key = schema::item("section.regions", i);
    warn_of_part(region, model.areas[1 + i].figure, key, reach, warn);
    if (region.concrete) warn_of_concrete(*region.concrete, key, warn);
    if (!region.confinement) continue;
    warn.check(key / "confinement.eps_cu", region.confinement->eps_cu, likely::kConfinedStrain);
  }
  for (std::size_t i = 0; i < section.holes.size(); ++i) {
    warn_of_part(section.holes[i], model.areas[1 + regions + i].figure,
                 schema::item("section.holes", i), reach, warn);
  }
  for (std::size_t i = 0; i < section.strips.size(); ++i) {
    warn_of_strip(section.strips[i], schema::item("section.strips", i), reach, warn);
  }
}

void warn_of_units(const Case& input, const Model& model, std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  const Scale scale = scale_of(model);
  const schema::Likely force = likely::kAxialForce.times(scale.squash_load);
  const schema::Likely moment = likely::kMoment.times(scale.squash_load * scale.depth);
  const schema::Likely curvature = likely::kCurvature.times(1 / scale.depth);
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const Load& load = input.loads[i];
    const schema::Key key = schema::item("loads", i);
    warn.load(key / "axial_force", load.axial_force, force);
    warn.load(key / "moment", load.moment.value_or(0), moment);
    warn.load(key / "moment_x", load.moment_x.value_or(0), moment);
    warn.load(key / "moment_y", load.moment_y.value_or(0),
              likely::kMoment.times(scale.squash_load * scale.width));
    for (std::size_t j = 0; j < load.curvatures.size(); ++j) {
      if (curvature.holds(load.curvatures[j])) continue;
      const std::string list = (key / "curvatures").path();
      warn.check(schema::item(list.c_str(), j), load.curvatures[j], curvature);
      break;
    }
  }
}

}  // namespace ductilis::section
