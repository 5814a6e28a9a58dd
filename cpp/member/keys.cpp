#include "member/keys.hpp"

namespace ductilis::member {

static void describe(schema::Spellings<Sense>& word) {
  word("sagging", Sense::sagging);
  word("hogging", Sense::hogging);
}

static void describe(schema::Spellings<LengthFormula>& word) {
  word.choice("member.LengthFormula");
  word("mattock", LengthFormula::mattock);
  word("corley", LengthFormula::corley);
}

static void describe(schema::Table<ReinforcedSection>& key) {
  key.table("member.ReinforcedSection", "The three tables of a `section` case.");
  key("section", &ReinforcedSection::section, "", "").required();
  key("concrete", &ReinforcedSection::concrete, "", "").required();
  key("steel", &ReinforcedSection::steel, "", "").required();
}

static void describe(schema::Table<HingeSection>& key) {
  key.table(
      "member.HingeSection",
      "The mechanical ratio needs `width` and the tension `steel_area`, with `fcd` and `fyd`.");
  key("effective_depth", &HingeSection::effective_depth, "mm", "");
  key("width", &HingeSection::width, "mm", "");
  key("steel_area", &HingeSection::steel_area, "mm^2", "");
  key("maximum_mechanical_ratio", &HingeSection::maximum_mechanical_ratio, "", "");
}

static void describe(schema::Table<HingeRegion>& key) {
  key.table(
      "member.HingeRegion",
      "`span` is that of a simply supported beam with the hinge under a central load. `sense` (by "
      "default sagging) and `axial_force` (compression) say how a cross-section is bent.");
  key("zero_moment_distance", &HingeRegion::zero_moment_distance, "mm", "").required();
  key("length_formula", &HingeRegion::length_formula, "", "");
  key("span", &HingeRegion::span, "mm", "");
  key("sense", &HingeRegion::sense, "", "");
  key("axial_force", &HingeRegion::axial_force, "N", "");
}

static void describe(schema::Table<Strains>& key) {
  key.table("member.Strains",
            "Of the compressed face and the tension steel, at first yield and at the ultimate.");
  key("concrete_at_yield", &Strains::concrete_at_yield, "", "").required();
  key("steel_yield", &Strains::steel_yield, "", "").required();
  key("concrete_ultimate", &Strains::concrete_ultimate, "", "");
  key("steel_ultimate", &Strains::steel_ultimate, "", "").required();
}

static void describe(schema::Table<Concrete>& key) {
  key.table(
      "member.Concrete",
      "`fck`, of cylinders, brings the depth of the neutral axis into the redistribution limit.");
  key("fck", &Concrete::fck, "MPa", "");
  key("fcd", &Concrete::fcd, "MPa", "");
}

static void describe(schema::Table<Steel>& key) {
  key.table("member.Steel", "`hardening_ratio` is the tensile over the yield strength.");
  key("fyd", &Steel::fyd, "MPa", "");
  key("hardening_ratio", &Steel::hardening_ratio, "", "");
}

static void describe(schema::Table<Demand>& key) {
  key.table("member.Demand", "`redistribution` is the share taken off the elastic moment.");
  key("plastic_rotation", &Demand::plastic_rotation, "rad", "");
  key("redistribution", &Demand::redistribution, "", "");
}

void describe(schema::Table<PlasticHinge>& key) {
  key.table("member.PlasticHinge",
            "One hinge region: its ductility, its rotation capacity and their checks. It has "
            "either `strains` and an effective depth, or a `cross_section` that gives them.");
  key("cross_section", &PlasticHinge::cross_section, "", "");
  key("section", &PlasticHinge::section, "", "");
  key("hinge", &PlasticHinge::hinge, "", "").required();
  key("strains", &PlasticHinge::strains, "", "");
  key("concrete", &PlasticHinge::concrete, "", "");
  key("steel", &PlasticHinge::steel, "", "");
  key("demand", &PlasticHinge::demand, "", "");
}

void describe(schema::Table<HingeResult>& key) {
  key.table("member.PlasticHingeResult", "None for what the case does not define.");
  key("effective_depth", &HingeResult::effective_depth, "mm", "");
  key("strains", &HingeResult::strains, "", "");
  key("steel_area", &HingeResult::steel_area, "mm^2", "");
  key("plastic_moment", &HingeResult::plastic_moment, "N*mm", "");
  key("yield_curvature", &HingeResult::yield_curvature, "1/mm", "");
  key("ultimate_curvature", &HingeResult::ultimate_curvature, "1/mm", "");
  key("curvature_ductility", &HingeResult::curvature_ductility, "", "");
  key("neutral_axis_ratio", &HingeResult::neutral_axis_ratio, "", "");
  key("hinge_length", &HingeResult::hinge_length, "mm", "");
  key("rotation_capacity", &HingeResult::rotation_capacity, "rad", "");
  key("elastic_rotation", &HingeResult::elastic_rotation, "rad", "");
  key("total_rotation", &HingeResult::total_rotation, "rad", "");
  key("rotation_ok", &HingeResult::rotation_ok, "", "");
  key("seismic_steel_ok", &HingeResult::seismic_steel_ok, "", "");
  key("redistribution_limit", &HingeResult::redistribution_limit, "", "");
  key("redistribution_ok", &HingeResult::redistribution_ok, "", "");
  key("mechanical_ratio", &HingeResult::mechanical_ratio, "", "");
  key("under_reinforced", &HingeResult::under_reinforced, "", "");
  key("within_three_quarters", &HingeResult::within_three_quarters, "", "");
  key("checks", &HingeResult::checks, "", "").open_ended();
  key("warnings", &HingeResult::warnings, "", "").open_ended();
}

static void describe(schema::Spellings<End>& word) {
  word("pinned", End::pinned);
  word("fixed", End::fixed);
  word("free", End::free);
}

static void describe(schema::Spellings<LoadKind>& word) {
  word("uniform", LoadKind::uniform);
  word("point", LoadKind::point);
}

static void describe(schema::Table<Beam>& key) {
  key.table("member.Beam",
            "A beam on rigid supports. A stiffness or a sagging moment is one value, or one for "
            "each span. A hogging moment is one value, or one for each support with the ends "
            "included; at a pinned or a free end it is not used. A free end makes its span an "
            "overhang. `span_hogging_plastic_moment` holds wherever a span's load acts upward. By "
            "default it is the lesser of the span's supports' capacities, if those are given. The "
            "case's cross-sections give what is left out. If there are several, `span_sections` "
            "and `support_sections` hold their indices, in the same way.");
  key("spans", &Beam::spans, "mm", "").required();
  key("ends", &Beam::ends, "", "");
  key("bending_stiffness", &Beam::bending_stiffness, "N*mm^2", "");
  key("sagging_plastic_moment", &Beam::sagging_plastic_moment, "N*mm", "");
  key("hogging_plastic_moment", &Beam::hogging_plastic_moment, "N*mm", "");
  key("span_sections", &Beam::span_sections, "", "");
  key("support_sections", &Beam::support_sections, "", "");
  key("span_hogging_plastic_moment", &Beam::span_hogging_plastic_moment, "N*mm", "");
}

static void describe(schema::Table<Load>& key) {
  key.table("member.Load", "A load. Its `kind` says which of the other keys it takes.")
      .handwritten();
  key("kind", &Load::kind, "", "").required();
  key("value", &Load::value, "", "");
  key("at", &Load::at, "mm", "");
  key("start", &Load::start, "mm", "");
  key("end", &Load::end, "mm", "");
}

static void describe(schema::Table<Ductility>& key) {
  key.table(
      "member.Ductility",
      "How the hinges are checked. The redistribution limit needs a `hardening_ratio`, by default "
      "that of each support's tension steel. `fck` brings the depth of the neutral axis into it.");
  key("length_formula", &Ductility::length_formula, "", "");
  key("fck", &Ductility::fck, "MPa", "");
  key("hardening_ratio", &Ductility::hardening_ratio, "", "");
}

void describe(schema::Table<ContinuousBeam>& key) {
  key.table("member.ContinuousBeam",
            "A beam whose loads all grow with one factor, until its hinges make a mechanism.");
  key("beam", &ContinuousBeam::beam, "", "").required();
  key("loads", &ContinuousBeam::loads, "", "").required();
  key("cross_sections", &ContinuousBeam::cross_sections, "", "");
  key("ductility", &ContinuousBeam::ductility, "", "");
}

static void describe(schema::Table<Hinge>& key) {
  key.table("member.Hinge",
            "A hogging hinge at a `support`, or a hinge of either sense in a `span`. `x` and "
            "`load_factor` say where and when it first formed. The rest holds at collapse. The "
            "last three need cross-sections.");
  key("sense", &Hinge::sense, "", "");
  key("support", &Hinge::support, "", "");
  key("span", &Hinge::span, "", "");
  key("x", &Hinge::x, "mm", "");
  key("load_factor", &Hinge::load_factor, "", "");
  key("plastic_rotation", &Hinge::plastic_rotation, "rad", "");
  key("zero_moment_distance", &Hinge::zero_moment_distance, "mm", "");
  key("hinge_length", &Hinge::hinge_length, "mm", "");
  key("rotation_capacity", &Hinge::rotation_capacity, "rad", "");
  key("rotation_ok", &Hinge::rotation_ok, "", "");
}

void describe(schema::Table<BeamResult>& key) {
  key.table(
      "member.ContinuousBeamResult",
      "`hinges` are in order of formation. The rotations by support and span are 0 without one.");
  key("bending_stiffnesses", &BeamResult::bending_stiffnesses, "N*mm^2", "");
  key("sagging_plastic_moments", &BeamResult::sagging_plastic_moments, "N*mm", "");
  key("hogging_plastic_moments", &BeamResult::hogging_plastic_moments, "N*mm", "");
  key("span_hogging_plastic_moments", &BeamResult::span_hogging_plastic_moments, "N*mm", "")
      .added();
  key("elastic_support_moments", &BeamResult::elastic_support_moments, "N*mm", "");
  key("collapse_support_moments", &BeamResult::collapse_support_moments, "N*mm", "");
  key("redistribution", &BeamResult::redistribution, "", "");
  key("support_rotations", &BeamResult::support_rotations, "rad", "");
  key("span_rotations", &BeamResult::span_rotations, "rad", "");
  key("span_hogging_rotations", &BeamResult::span_hogging_rotations, "rad", "").added();
  key("first_hinge_load_factor", &BeamResult::first_hinge_load_factor, "", "");
  key("collapse_load_factor", &BeamResult::collapse_load_factor, "", "");
  key("collapse_span", &BeamResult::collapse_span, "", "");
  key("hinges", &BeamResult::hinges, "", "").open_ended();
  key("rotation_ok", &BeamResult::rotation_ok, "", "");
  key("rotation_utilisation", &BeamResult::rotation_utilisation, "", "");
  key("redistribution_ok", &BeamResult::redistribution_ok, "", "");
  key("checks", &BeamResult::checks, "", "").open_ended();
  key("warnings", &BeamResult::warnings, "", "").open_ended();
}

void describe(schema::Table<Moments>& key) {
  key.table("member.Moments",
            "The elastic moments under a load factor of 1, and the moments at collapse.")
      .as_arrays("Moments");
  key("x", &Moments::x, "mm", "");
  key("elastic", &Moments::elastic, "N*mm", "");
  key("collapse", &Moments::collapse, "N*mm", "");
}

}  // namespace ductilis::member
