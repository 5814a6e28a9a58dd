#include <array>
#include <cmath>
#include <utility>

#include "member/input.hpp"
#include "member/keys.hpp"
#include "member/section_hinge.hpp"
#include "schema/checks.hpp"
#include "schema/ranges.hpp"

namespace ductilis::member {
namespace {

void check_strains(const Strains& strains) {
  const schema::Key key = schema::top_level("strains");
  schema::check_range(key / "concrete_at_yield", strains.concrete_at_yield, schema::kTiny, 1);
  schema::check_range(key / "steel_yield", strains.steel_yield, schema::kTiny, 1);
  schema::check_range(key / "concrete_ultimate", strains.concrete_ultimate, schema::kTiny, 1);
  schema::check_range(key / "steel_ultimate", strains.steel_ultimate, schema::kTiny, 1);
  const double at_yield = strains.concrete_at_yield + strains.steel_yield;
  if (strains.concrete_ultimate + strains.steel_ultimate < at_yield) {
    schema::refuse(key / "steel_ultimate", strains.steel_ultimate,
                   "puts the ultimate curvature below that at yield; it must be at least " +
                       schema::text(at_yield - strains.concrete_ultimate));
  }
}

void check_steel_amount(const PlasticHinge& input) {
  const std::array<std::pair<const char*, std::optional<double>>, 4> parts{
      {{"section.width", input.section.width},
       {"section.steel_area", input.section.steel_area},
       {"concrete.fcd", input.concrete.fcd},
       {"steel.fyd", input.steel.fyd}}};
  bool any = false;
  for (const auto& [name, value] : parts) any = any || value.has_value();
  for (const auto& [name, value] : parts) {
    schema::check_positive(schema::top_level(name), value);
    if (input.cross_section) continue;
    schema::check_given_only_if(schema::top_level(name), value, any,
                                "the mechanical ratio, with width, steel_area, fcd and fyd");
  }
  schema::check_range(schema::top_level("section.maximum_mechanical_ratio"),
                      input.section.maximum_mechanical_ratio, schema::kTiny, 1);
}

}  // namespace

void check_materials(const char* concrete_table, const std::optional<double>& fck,
                     const char* steel_table, const std::optional<double>& hardening_ratio) {
  if (fck) schema::check_range(schema::top_level(concrete_table) / "fck", *fck, schema::kTiny, 90);
  if (hardening_ratio) {
    schema::check_range(schema::top_level(steel_table) / "hardening_ratio", *hardening_ratio, 1, 3);
  }
}

void check_own_keys(const PlasticHinge& input) {
  schema::check_ranges(input);
  const bool drawn = input.cross_section.has_value();
  const char* by_strains = "a hinge with no cross_section";
  const schema::Key depth = schema::top_level("section.effective_depth");
  schema::check_given_only_if(depth, input.section.effective_depth, !drawn, by_strains);
  schema::check_positive(depth, input.section.effective_depth);
  schema::check_given_only_if(schema::top_level("strains"), input.strains, !drawn, by_strains);
  const schema::Key force = schema::top_level("hinge.axial_force");
  if (drawn) {
    schema::check_given_only_if(schema::top_level("section.steel_area"), input.section.steel_area,
                                false, by_strains);
    schema::check_finite(force, input.hinge.axial_force);
  } else {
    schema::check_given_only_if(force, input.hinge.axial_force, false, "a cross_section");
    schema::check_given_only_if(schema::top_level("hinge.sense"), input.hinge.sense, false,
                                "a cross_section");
  }
  if (input.strains) check_strains(*input.strains);
  check_steel_amount(input);
  schema::check_positive(schema::top_level("hinge.zero_moment_distance"),
                         input.hinge.zero_moment_distance);
  schema::check_positive(schema::top_level("hinge.span"), input.hinge.span);
  check_materials("concrete", input.concrete.fck, "steel", input.steel.hardening_ratio);
  if (const auto& rotation = input.demand.plastic_rotation) {
    schema::check_range(schema::top_level("demand.plastic_rotation"), *rotation, 0, schema::kHuge);
  }
  if (const auto& share = input.demand.redistribution) {
    schema::check_range(schema::top_level("demand.redistribution"), *share, -schema::kHuge, 1);
  }
}

void validate(const PlasticHinge& input) {
  check_own_keys(input);
  if (input.cross_section) validate(*input.cross_section, schema::top_level("cross_section"));
}

void warn_of_strains(const PlasticHinge& input, std::vector<Warning>& warnings) {
  if (!input.strains) return;
  const Strains& strains = *input.strains;
  if (strains.steel_ultimate < strains.steel_yield) {
    warnings.push_back({"brittle",
                        "strains.steel_ultimate is below strains.steel_yield: the "
                        "concrete crushes first, and no hinge forms"});
  }
}

}  // namespace ductilis::member
