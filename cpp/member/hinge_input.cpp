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
  const double at_yield = strains.concrete_at_yield + strains.steel_yield;
  if (strains.concrete_ultimate + strains.steel_ultimate < at_yield) {
    schema::refuse(schema::top_level("strains.steel_ultimate"), strains.steel_ultimate,
                   "puts the ultimate curvature below that at yield; it must be at least " +
                       schema::text(at_yield - strains.concrete_ultimate));
  }
}

/// Without a cross-section, its four keys come together or not at all.
void check_mechanical_ratio(const PlasticHinge& input) {
  const std::array<std::pair<const char*, std::optional<double>>, 4> parts{
      {{"section.width", input.section.width},
       {"section.steel_area", input.section.steel_area},
       {"concrete.fcd", input.concrete.fcd},
       {"steel.fyd", input.steel.fyd}}};
  bool any = false;
  for (const auto& [name, value] : parts) any = any || value.has_value();
  for (const auto& [name, value] : parts) {
    schema::check_given_only_if(schema::top_level(name), value, any,
                                "the mechanical ratio, with width, steel_area, fcd and fyd");
  }
}

}  // namespace

void check_own_keys(const PlasticHinge& input) {
  schema::check_ranges(input);
  const bool has_section = input.cross_section.has_value();
  const char* by_strains = "a hinge with no cross_section";
  const schema::Key depth = schema::top_level("section.effective_depth");
  schema::check_given_only_if(depth, input.section.effective_depth, !has_section, by_strains);
  schema::check_given_only_if(schema::top_level("strains"), input.strains, !has_section,
                              by_strains);
  if (has_section) {
    schema::check_given_only_if(schema::top_level("section.steel_area"), input.section.steel_area,
                                false, by_strains);
  } else {
    schema::check_given_only_if(schema::top_level("hinge.axial_force"), input.hinge.axial_force,
                                false, "a cross_section");
    schema::check_given_only_if(schema::top_level("hinge.sense"), input.hinge.sense, false,
                                "a cross_section");
    check_strains(*input.strains);
    check_mechanical_ratio(input);
  }
}

void validate(const PlasticHinge& input) {
  check_own_keys(input);
  if (input.cross_section) validate(*input.cross_section, schema::top_level("cross_section"));
}

void warn_if_brittle(const PlasticHinge& input, std::vector<Warning>& warnings) {
  if (!input.strains) return;
  const Strains& strains = *input.strains;
  if (strains.steel_ultimate < strains.steel_yield) {
    warnings.push_back({"brittle",
                        "strains.steel_ultimate is below strains.steel_yield: the "
                        "concrete crushes first, and no hinge forms"});
  }
}

}  // namespace ductilis::member
