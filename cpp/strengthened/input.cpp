#include <algorithm>
#include <numeric>

#include "materials/laminate.hpp"
#include "schema/checks.hpp"
#include "schema/lengths.hpp"
#include "strengthened/structure.hpp"

namespace ductilis::strengthened {
namespace {

using schema::top_level;

/// Spans, strips and loads follow the bonded beam's rules, under the same keys.
void check_as_bonded(const Case& input) {
  bonded::Case twin;
  twin.beam.spans = input.beam.spans;
  twin.beam.ends = input.beam.ends;
  twin.beam.axial_stiffness = twin.beam.bending_stiffness = 1;
  twin.beam.to_bottom = twin.beam.to_top = 1;
  twin.strips.assign(input.strips.begin(), input.strips.end());
  twin.loads = input.loads;
  bonded::validate(twin);
}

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

void check_loads(const Case& input) {
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const bonded::Load& load = input.loads[i];
    const schema::Key key = schema::item("loads", i);
    if (load.kind == bonded::LoadKind::temperature) {
      schema::refuse(key / "kind", R"(= "temperature" is covered only by analysis "bonded-beam")");
    }
    if (load.strip) schema::refuse(key / "strip", R"(is covered only by analysis "bonded-beam")");
    schema::check_range(key / "value", load.value, -1e18, 1e18);
  }
  const auto grows = [](const bonded::Load& load) {
    return load.stage == bonded::Stage::scaled && std::abs(load.value) > 1e-18;
  };
  if (std::ranges::none_of(input.loads, grows)) {
    schema::refuse(top_level("loads"), R"(needs one that is not zero and has the stage "scaled")");
  }
}

void check_design(const Case& input) {
  const schema::Key key = top_level("design");
  if (input.strips.empty()) schema::refuse(key, "needs a strip");
  schema::check_positive(key / "load_factor", input.design->load_factor);
  schema::check_range(key / "lower_factor", input.design->lower_factor, 0.1, 1);
  schema::check_range(key / "upper_factor", input.design->upper_factor, 1, 10);
}

}  // namespace

void check_keys(const Case& input) {
  schema::check_length(top_level("beam.spans"), input.beam.spans.size(), 50);
  schema::check_length(top_level("strips"), input.strips.size(), 200);
  schema::check_length(top_level("loads"), input.loads.size(), 1000);
  schema::check_range(top_level("elements"), static_cast<double>(input.elements), 4, 2000);
  check_loads(input);
  check_as_bonded(input);
  check_section_suits(input);
  const double length = std::accumulate(input.beam.spans.begin(), input.beam.spans.end(), 0.0);
  for (std::size_t i = 0; i < input.beam.spans.size(); ++i) {
    schema::check_range(schema::item("beam.spans", i), input.beam.spans[i], 1e-4 * length, 1e7);
  }
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const Strip& strip = input.strips[i];
    const schema::Key key = schema::item("strips", i);
    if (strip.end - strip.start < 1e-4 * length) {
      schema::refuse(key / "end", strip.end, "leaves the strip too short for this beam");
    }
    schema::check_positive(key / "strength", strip.strength);
    schema::check_range(key / "strength", strip.strength, 1e-3, 1e6);
    schema::check_range(key / "modulus", strip.modulus.value_or(1), 1, 1e7);
    schema::check_range(key / "width", strip.width, 1e-3, schema::kHuge);
    schema::check_range(key / "adhesive.shear_modulus", strip.adhesive.shear_modulus, 1e-3, 1e9);
    for (const auto& stress : {strip.adhesive.yield_stress, strip.adhesive.reference_stress}) {
      const bool yields = strip.adhesive.yield_stress.has_value();
      schema::check_range(key / (yields ? "adhesive.yield_stress" : "adhesive.reference_stress"),
                          stress.value_or(1), 1e-6, schema::kHuge);
    }
  }
  if (input.deflection_at) {
    schema::check_range(top_level("deflection_at"), *input.deflection_at, 0, length * (1 + 1e-10));
  }
  schema::check_positive(top_level("unload_from"), input.unload_from);
  schema::check_range(top_level("debonding.crack_factor"), input.debonding.crack_factor, 1e-3, 1e3);
  schema::check_range(top_level("debonding.end_factor"), input.debonding.end_factor, 1e-3, 1e3);
  if (input.design) check_design(input);
}

void validate(const Case& input) {
  Structure structure;
  structure.build(input);
  structure.attach({});
}

void doubt(const Case& input, std::vector<Warning>& warnings) {
  if (input.concrete.fcd && !input.strips.empty()) {
    warnings.push_back({"design-strength",
                        "the debonding models take the mean strength fc, and "
                        "have been given concrete.fcd"});
  }
}

}  // namespace ductilis::strengthened
