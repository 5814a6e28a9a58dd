#include "member/unit_warnings.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "keys/unit_warnings.hpp"

namespace ductilis::member {

void warn_of_units(const PlasticHinge& input, std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  doubts.length(keys::top_level("section.effective_depth"), input.section.effective_depth, 20);
  doubts.length(keys::top_level("section.width"), input.section.width, 20);
  doubts.small(keys::top_level("section.steel_area"), input.section.steel_area, 25,
               "plain areas are in mm^2");
  doubts.length(keys::top_level("hinge.zero_moment_distance"), input.hinge.zero_moment_distance,
                20);
  doubts.length(keys::top_level("hinge.span"), input.hinge.span, 100);
  doubts.yield_stress(keys::top_level("steel.fyd"), input.steel.fyd);
  doubts.large(keys::top_level("demand.plastic_rotation"), input.demand.plastic_rotation, 0.2,
               "plain rotations are in radians");
  doubts.small(keys::top_level("hinge.axial_force"), std::abs(input.hinge.axial_force.value_or(0)),
               5000, "plain forces are in N");
  if (!input.strains) return;
  const Strains& strains = *input.strains;
  const keys::Key key = keys::top_level("strains");
  doubts.strain(key / "concrete_at_yield", strains.concrete_at_yield, 0.01);
  doubts.strain(key / "steel_yield", strains.steel_yield, 0.01);
  doubts.strain(key / "concrete_ultimate", strains.concrete_ultimate, 0.1);
  doubts.strain(key / "steel_ultimate", strains.steel_ultimate, 0.2);
}

void warn_of_units(const ContinuousBeam& input, const Structure& /*structure*/,
                   std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  const Beam& beam = input.beam;
  const std::size_t spans = beam.spans.size();
  for (std::size_t i = 0; i < spans; ++i) {
    doubts.length(keys::item("beam.spans", i), beam.spans[i], 100);
  }
  const auto doubt_small = [&](const char* name, const std::optional<OneOrEach<double>>& values,
                               std::size_t count, double least, const char* why) {
    const std::size_t before = warnings.size();
    for (std::size_t i = 0; values && i < count && warnings.size() == before; ++i) {
      doubts.small(values->index() == 0 ? keys::top_level(name) : keys::item(name, i),
                   value_at(*values, i), least, why);
    }
  };
  const char* moments = "plain moments are in N*mm";
  doubt_small("beam.bending_stiffness", beam.bending_stiffness, spans, 1e9,
              "plain stiffnesses are in N*mm^2");
  doubt_small("beam.sagging_plastic_moment", beam.sagging_plastic_moment, spans, 1e5, moments);
  doubt_small("beam.hogging_plastic_moment", beam.hogging_plastic_moment, spans + 1, 1e5, moments);

  const double near_the_end = 0.002 * std::accumulate(beam.spans.begin(), beam.spans.end(), 0.0);
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const Load& load = input.loads[i];
    const keys::Key key = keys::item("loads", i);
    doubts.length(key / "at", load.at, near_the_end);
    doubts.length(key / "start", load.start, near_the_end);
    doubts.length(key / "end", load.end, near_the_end);
    // A force of 1 makes the load factor the collapse load, and is no slip.
    if (load.kind == LoadKind::point && load.value != 1) {
      doubts.small(key / "value", load.value, 500, "plain forces are in N");
    }
  }
}

}  // namespace ductilis::member
