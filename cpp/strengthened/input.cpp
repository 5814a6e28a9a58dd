#include "strengthened/input.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "bonded/model/geometry.hpp"
#include "bonded/validate.hpp"
#include "materials/laminate.hpp"
#include "schema/checks.hpp"
#include "schema/ranges.hpp"
#include "strengthened/keys.hpp"
#include "strengthened/structure.hpp"

namespace ductilis::strengthened {
namespace {

using schema::top_level;

/// Of the beam's length: a shorter span or strip could not be meshed.
constexpr double kShortestShare = 1e-4;
/// Loads stay within this and its inverse, so that a load factor neither overflows nor vanishes.
constexpr double kLargestLoad = 1e18;
// The solver needs these above what the tables of the bonded beam accept.
constexpr double kLeastSize = 1e-6;  ///< Of a thickness in mm, and a shear strength in MPa.
constexpr double kLeastWidth = 1e-3;
constexpr double kLeastModulus = 1;
constexpr double kMostModulus = 1e7;
constexpr double kLeastShearModulus = 1e-3;
constexpr double kMostShearModulus = 1e9;

void check_section_suits(const Case& input) {
  const auto check_concrete = [](const section::Concrete& concrete, const std::string& table) {
    const char* why = "is not used in a beam, whose concrete neither softens nor spalls";
    if (concrete.softening_strain) throw InputError(table + ".softening_strain", why);
    if (concrete.spalling_strain) throw InputError(table + ".spalling_strain", why);
  };
  check_concrete(input.concrete, "concrete");
  for (std::size_t i = 0; i < input.section.regions.size(); ++i) {
    const section::Region& region = input.section.regions[i];
    const schema::Key key = schema::item("section.regions", i);
    if (region.confinement)
      schema::refuse(key / "confinement", "is not used in a strengthened beam");
    if (region.concrete) check_concrete(*region.concrete, (key / "concrete").path());
  }
  if (!input.section.strips.empty()) {
    schema::refuse(top_level("section.strips"), "must be given as the beam's own [[strips]]");
  }
}

void check_loads(const Case& input, const beam::Axis& axis) {
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const bonded::Load& load = input.loads[i];
    const schema::Key key = schema::item("loads", i);
    if (load.kind == bonded::LoadKind::temperature) {
      schema::refuse(key / "kind", R"(= "temperature" is covered only by analysis "bonded-beam")");
    }
    if (load.strip) schema::refuse(key / "strip", R"(is covered only by analysis "bonded-beam")");
    schema::check_range(key / "value", load.value, -kLargestLoad, kLargestLoad);
    bonded::check_load(key, load, beam::extent_of(load, axis.whole()), axis);
  }
  const auto grows = [](const bonded::Load& load) {
    return load.stage == bonded::Stage::scaled && std::abs(load.value) > 1 / kLargestLoad;
  };
  if (std::ranges::none_of(input.loads, grows)) {
    schema::refuse(top_level("loads"), R"(needs one that is not zero and has the stage "scaled")");
  }
}

void check_strips(const Case& input, const beam::Axis& axis) {
  bonded::check_strips(input.strips, axis);
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const Strip& strip = input.strips[i];
    const schema::Key key = schema::item("strips", i);
    const auto check = [&](const char* name, std::optional<double> value, double least,
                           double most) {
      if (value) schema::check_range(key / name, *value, least, most);
    };
    if (strip.end - strip.start < kShortestShare * axis.length()) {
      schema::refuse(key / "end", strip.end, "leaves the strip too short for this beam");
    }
    const bonded::Adhesive& adhesive = strip.adhesive;
    check("modulus", strip.modulus, kLeastModulus, kMostModulus);
    check("width", strip.width, kLeastWidth, schema::kHuge);
    check("adhesive.shear_modulus", adhesive.shear_modulus, kLeastShearModulus, kMostShearModulus);
    check("adhesive.yield_stress", adhesive.yield_stress, kLeastSize, schema::kHuge);
    check("adhesive.reference_stress", adhesive.reference_stress, kLeastSize, schema::kHuge);
  }
}

}  // namespace

void check_keys(const Case& input) {
  schema::check_ranges(input);
  const beam::Axis axis = bonded::axis_of(beam::check_spans(input.beam, kShortestShare));
  check_loads(input, axis);
  check_strips(input, axis);
  check_section_suits(input);
  if (input.deflection_at) {
    schema::check_range(top_level("deflection_at"), *input.deflection_at, 0,
                        axis.length() + axis.tolerance());
  }
  if (input.design && input.strips.empty()) schema::refuse(top_level("design"), "needs a strip");
}

void check_strips_fit(const Case& input, double section_width, double section_depth) {
  constexpr double kRounding = 1e-9;
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const Strip& strip = input.strips[i];
    const schema::Key key = schema::item("strips", i);
    if (strip.width > section_width * (1 + kRounding)) {
      schema::refuse(key / "width", strip.width,
                     "is more than the section's (" + schema::text(section_width) + " mm)");
    }
    schema::check_range(key / "adhesive.thickness", strip.adhesive.thickness, kLeastSize,
                        section_depth);
    schema::check_range(key / "thickness", materials::strip_thickness(strip), kLeastSize,
                        section_depth);
  }
}

void validate(const Case& input) {
  Structure structure;
  structure.build(input);
  structure.attach({});
}

void warn_of_design_strength(const Case& input, std::vector<Warning>& warnings) {
  if (input.concrete.fcd && !input.strips.empty()) {
    warnings.push_back({"design-strength",
                        "the debonding models take the mean strength fc, and "
                        "have been given concrete.fcd"});
  }
}

}  // namespace ductilis::strengthened
