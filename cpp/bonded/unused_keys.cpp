#include "bonded/unused_keys.hpp"

#include <algorithm>
#include <utility>

#include "materials/adhesive/laws.hpp"

namespace ductilis::bonded {

void warn_of_unused_keys(const Case& input, const schema::UnusedKeys& unused) {
  static const Case defaults;
  const Beam& beam = input.beam;
  const auto is_bare = [&](Face face) {
    return std::ranges::find(input.strips, face, &Strip::face) == input.strips.end();
  };
  unused("beam.to_top", beam.to_top && is_bare(Face::top), "no strip has face = \"top\"");
  unused("beam.to_bottom", beam.to_bottom && is_bare(Face::bottom), "no strip is on the bottom");

  const auto is_unheated = [&](const auto& reaches) {
    return std::ranges::none_of(input.loads, [&](const Load& load) {
      return load.kind == LoadKind::temperature && reaches(load);
    });
  };
  const char* why = "no temperature load acts on it";
  unused("beam.thermal_expansion",
         beam.thermal_expansion != defaults.beam.thermal_expansion &&
             is_unheated([](const Load& load) { return !load.strip; }),
         why);
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    if (!input.strips[i].thermal_expansion) continue;
    const auto reaches = [&](const Load& load) {
      return load.stage != Stage::before_bonding && (!load.strip || std::cmp_equal(*load.strip, i));
    };
    unused(schema::item("strips", i) / "thermal_expansion", is_unheated(reaches), why);
  }

  const auto is_linear = [](const Strip& strip) {
    return adhesive::behaviour_of(strip.adhesive).is_linear();
  };
  unused("tolerance",
         input.tolerance != defaults.tolerance && input.hinges.empty() &&
             std::ranges::all_of(input.strips, is_linear),
         "linear adhesives are solved exactly");
}

}  // namespace ductilis::bonded
