#include "member/keys.hpp"

#include "beam/keys.hpp"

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
  key.table("member.ReinforcedSection",
            "A cross-section, given by the three tables of a `section` case.");
  key("section", &ReinforcedSection::section, "",
      "Its shape and bars, with any regions, confinement and strips.")
      .required();
  key("concrete", &ReinforcedSection::concrete, "", "Its strength and its stress-strain law.")
      .required();
  key("steel", &ReinforcedSection::steel, "", "Of the bars.").required();
}

static void describe(schema::Table<HingeSection>& key) {
  key.table("member.HingeSection",
            "The sizes of a hinge's section. The mechanical ratio needs `width` and `steel_area`, "
            "with `fcd` and `fyd`.");
  key("effective_depth", &HingeSection::effective_depth, "mm",
      "d, from the compressed face to the tension steel. Give it unless there is a "
      "`cross_section`.")
      .positive();
  key("width", &HingeSection::width, "mm", "Of the compression zone, for the mechanical ratio.")
      .positive()
      .otherwise("that of a `cross_section` that is a rectangle, or a T in hogging");
  key("steel_area", &HingeSection::steel_area, "mm^2",
      "Of the tension steel, for the mechanical ratio. A `cross_section` takes its place.")
      .positive();
  key("maximum_mechanical_ratio", &HingeSection::maximum_mechanical_ratio, "",
      "The section is under-reinforced below it.")
      .positive()
      .range(schema::kTiny, 1);
}

static void describe(schema::Table<HingeRegion>& key) {
  key.table("member.HingeRegion", "Where the hinge lies in its member, and how it is bent.");
  key("zero_moment_distance", &HingeRegion::zero_moment_distance, "mm",
      "z, from the hinge to the nearest point of zero moment.")
      .positive()
      .required();
  key("length_formula", &HingeRegion::length_formula, "",
      "The hinge's length: Mattock's 0.5 d + 0.05 z, or Corley's 0.5 d + 1.008 z/sqrt(d), with z "
      "the distance to zero moment.");
  key("span", &HingeRegion::span, "mm",
      "Of a simply supported beam with the hinge under a central load. It gives the elastic and "
      "total rotations.")
      .positive();
  key("sense", &HingeRegion::sense, "", "How a `cross_section` is bent.").otherwise("sagging");
  key("axial_force", &HingeRegion::axial_force, "N",
      "On a `cross_section`, positive in compression.")
      .otherwise("0");
}

static void describe(schema::Table<Strains>& key) {
  key.table("member.Strains",
            "The strains of the compressed face and the tension steel, as magnitudes. Each pair "
            "must be one state of the section.");
  key("concrete_at_yield", &Strains::concrete_at_yield, "",
      "Of the compressed face, as the steel first yields.")
      .positive()
      .range(schema::kTiny, 1)
      .required();
  key("steel_yield", &Strains::steel_yield, "", "Of the tension steel, as it first yields.")
      .positive()
      .range(schema::kTiny, 1)
      .required();
  key("concrete_ultimate", &Strains::concrete_ultimate, "",
      "Of the compressed face, at the ultimate curvature. The default holds up to C50.")
      .positive()
      .range(schema::kTiny, 1);
  key("steel_ultimate", &Strains::steel_ultimate, "",
      "Of the tension steel, at the ultimate curvature.")
      .positive()
      .range(schema::kTiny, 1)
      .required();
}

static void describe(schema::Table<Concrete>& key) {
  key.table("member.Concrete", "The strengths of the concrete, for a hinge's checks.");
  key("fck", &Concrete::fck, "MPa",
      "The characteristic strength of cylinders. It brings the depth of the neutral axis into the "
      "redistribution limit.")
      .positive()
      .range(schema::kTiny, 90);
  key("fcd", &Concrete::fcd, "MPa", "The design strength, for the mechanical ratio.")
      .positive()
      .otherwise("that of the `cross_section`");
}

static void describe(schema::Table<Steel>& key) {
  key.table("member.Steel", "The tension steel, for a hinge's checks.");
  key("fyd", &Steel::fyd, "MPa", "The design yield stress, for the mechanical ratio.")
      .positive()
      .otherwise("that of the `cross_section`");
  key("hardening_ratio", &Steel::hardening_ratio, "",
      "The tensile over the yield strength. It sets the redistribution limit.")
      .range(1, 3)
      .otherwise("that of the `cross_section`");
}

static void describe(schema::Table<Demand>& key) {
  key.table("member.Demand", "What the structure asks of the hinge.");
  key("plastic_rotation", &Demand::plastic_rotation, "rad",
      "The whole kink, on both sides of the hinge.")
      .at_least(0)
      .otherwise("not checked");
  key("redistribution", &Demand::redistribution, "", "The share taken off the elastic moment.")
      .range(-schema::kHuge, 1)
      .otherwise("not checked");
}

void describe(schema::Table<PlasticHinge>& key) {
  key.table("member.PlasticHinge",
            "One hinge region: its ductility, its rotation capacity and their checks. It has "
            "either `strains` and an effective depth, or a `cross_section` that gives them.");
  key("cross_section", &PlasticHinge::cross_section, "",
      "Takes the place of `strains`, `section.effective_depth` and `section.steel_area`.");
  key("section", &PlasticHinge::section, "",
      "The effective depth, and the sizes for the mechanical ratio.");
  key("hinge", &PlasticHinge::hinge, "", "Its place in the member.").required();
  key("strains", &PlasticHinge::strains, "",
      "At first yield and at the ultimate. Give them unless there is a `cross_section`.");
  key("concrete", &PlasticHinge::concrete, "", "Strengths for the checks.");
  key("steel", &PlasticHinge::steel, "", "Strength and hardening for the checks.");
  key("demand", &PlasticHinge::demand, "", "The rotation and the redistribution to check.");
}

void describe(schema::Table<HingeResult>& key) {
  key.table("member.PlasticHingeResult",
            "A hinge's ductility, rotation capacity and checks. What the case does not define is "
            "absent.");
  key("effective_depth", &HingeResult::effective_depth, "mm",
      "As given, or to the centroid of the cross-section's tension steel.");
  key("strains", &HingeResult::strains, "", "As given, or from the cross-section.");
  key("steel_area", &HingeResult::steel_area, "mm^2",
      "Of the tension steel: as given, or every bar beyond the cross-section's centroid.");
  key("plastic_moment", &HingeResult::plastic_moment, "N*mm",
      "Of the cross-section, at its ultimate curvature.");
  key("yield_curvature", &HingeResult::yield_curvature, "1/mm",
      "The sum of the two strains at first yield, over the effective depth.");
  key("ultimate_curvature", &HingeResult::ultimate_curvature, "1/mm",
      "The sum of the two ultimate strains, over the effective depth.");
  key("curvature_ductility", &HingeResult::curvature_ductility, "",
      "The ultimate over the yield curvature.");
  key("neutral_axis_ratio", &HingeResult::neutral_axis_ratio, "",
      "The depth of the neutral axis over the effective depth, at the ultimate.");
  key("hinge_length", &HingeResult::hinge_length, "mm", "By the case's `length_formula`.");
  key("rotation_capacity", &HingeResult::rotation_capacity, "rad",
      "The ultimate less the yield curvature, times the hinge length.");
  key("elastic_rotation", &HingeResult::elastic_rotation, "rad",
      "The yield curvature times half of `hinge.span`.");
  key("total_rotation", &HingeResult::total_rotation, "rad",
      "The elastic rotation plus the rotation capacity.");
  key("rotation_ok", &HingeResult::rotation_ok, "",
      "Whether the demanded rotation is at most the capacity.");
  key("seismic_steel_ok", &HingeResult::seismic_steel_ok, "",
      "Whether the hardening ratio is at least 1.15.");
  key("redistribution_limit", &HingeResult::redistribution_limit, "",
      "The most that EN 1992-1-1:2004, 5.5(4) allows. Without `fck` only the steel counts.");
  key("redistribution_ok", &HingeResult::redistribution_ok, "",
      "Whether the demanded redistribution is at most that limit.");
  key("mechanical_ratio", &HingeResult::mechanical_ratio, "", "As fyd/(b d fcd).");
  key("under_reinforced", &HingeResult::under_reinforced, "",
      "Whether the mechanical ratio is below its maximum.");
  key("within_three_quarters", &HingeResult::within_three_quarters, "",
      "Whether the mechanical ratio is at most 0.75 of its maximum.");
  key("checks", &HingeResult::checks, "",
      "The same verdicts, each with its value, limit and clause.")
      .open_ended();
  key("warnings", &HingeResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

static void describe(schema::Spellings<End>& word) { beam::describe_ends(word); }

static void describe(schema::Spellings<LoadKind>& word) {
  word("uniform", LoadKind::uniform);
  word("point", LoadKind::point);
}

static void describe(schema::Table<Beam>& key) {
  key.table("member.Beam",
            "A beam on rigid supports. A free end counts as a support in every list. The case's "
            "cross-sections give the stiffnesses and capacities that it leaves out.");
  beam::describe_spans(key, 200);
  key("bending_stiffness", &Beam::bending_stiffness, "N*mm^2",
      "EI: one value, or one for each span.")
      .positive()
      .otherwise("the secant to first yield of the span's cross-section");
  key("sagging_plastic_moment", &Beam::sagging_plastic_moment, "N*mm",
      "One value, or one for each span.")
      .positive()
      .otherwise("that of the span's cross-section");
  key("hogging_plastic_moment", &Beam::hogging_plastic_moment, "N*mm",
      "One value, or one for each support with the ends included. It is not used at a pinned or a "
      "free end.")
      .at_least(0)
      .otherwise("that of the support's cross-section");
  key("span_sections", &Beam::span_sections, "",
      "Indices from 0 into `cross_sections`, needed if there are several: one, or one for each "
      "span.");
  key("support_sections", &Beam::support_sections, "",
      "Indices from 0 into `cross_sections`, needed if there are several: one, or one for each "
      "support with the ends included.");
  key("span_hogging_plastic_moment", &Beam::span_hogging_plastic_moment, "N*mm",
      "The hogging capacity wherever a span's load acts upward: one value, or one for each span.")
      .at_least(0)
      .otherwise(
          "the lesser `hogging_plastic_moment` of its supports, or else that of its cross-section");
}

static void describe(schema::Table<Load>& key) {
  key.table("member.Load", "A load. Its `kind` says which of the other keys it takes.")
      .handwritten();
  key("kind", &Load::kind, "", "A line load or a force.").required();
  key("value", &Load::value, "",
      "Positive downward: in N/mm for a uniform load, and in N for a point load.");
  key("at", &Load::at, "mm", "The place of a point load, from the left end of the beam.")
      .at_least(0);
  key("start", &Load::start, "mm", "Of a uniform load, from the left end of the beam.")
      .at_least(0)
      .otherwise("the left end");
  key("end", &Load::end, "mm", "Of a uniform load, from the left end of the beam.")
      .at_least(0)
      .otherwise("the right end");
}

static void describe(schema::Table<Ductility>& key) {
  key.table("member.Ductility", "How a beam's hinges are checked.");
  key("length_formula", &Ductility::length_formula, "",
      "The hinge's length: Mattock's 0.5 d + 0.05 z, or Corley's 0.5 d + 1.008 z/sqrt(d), with z "
      "the distance to zero moment.");
  key("fck", &Ductility::fck, "MPa",
      "The characteristic strength of cylinders. It brings the depth of the neutral axis into the "
      "redistribution limit.")
      .positive()
      .range(schema::kTiny, 90);
  key("hardening_ratio", &Ductility::hardening_ratio, "",
      "The steel's tensile over its yield strength. The redistribution limit needs it.")
      .range(1, 3)
      .otherwise("that of each support's tension steel");
}

void describe(schema::Table<ContinuousBeam>& key) {
  key.table("member.ContinuousBeam",
            "A beam whose loads all grow with one factor, until its hinges make a mechanism.");
  key("beam", &ContinuousBeam::beam, "", "Its spans, supports, stiffnesses and capacities.")
      .required();
  key("loads", &ContinuousBeam::loads, "", "At a load factor of 1.").longest(2000).required();
  key("cross_sections", &ContinuousBeam::cross_sections, "",
      "They give the beam's stiffnesses and capacities, and the rotation capacity of each hinge.")
      .longest(500);
  key("ductility", &ContinuousBeam::ductility, "", "How the hinges are checked.");
}

static void describe(schema::Table<Hinge>& key) {
  key.table("member.Hinge", "A hogging hinge at a support, or a hinge of either sense in a span.");
  key("sense", &Hinge::sense, "", "Which way it bends.");
  key("support", &Hinge::support, "", "Its support, from 0 at the left, if it hogs at one.");
  key("span", &Hinge::span, "", "Otherwise its span, from 0 at the left.");
  key("x", &Hinge::x, "mm", "Where it first formed, from the left end of the beam.");
  key("load_factor", &Hinge::load_factor, "", "At which it first formed.");
  key("plastic_rotation", &Hinge::plastic_rotation, "rad",
      "The whole kink at collapse, so the last hinge to form has none.");
  key("zero_moment_distance", &Hinge::zero_moment_distance, "mm",
      "To the nearest point of zero moment, at collapse.");
  key("hinge_length", &Hinge::hinge_length, "mm",
      "By `ductility.length_formula`. It needs cross-sections.");
  key("rotation_capacity", &Hinge::rotation_capacity, "rad",
      "The plastic rotation that it can supply. It needs cross-sections.");
  key("rotation_ok", &Hinge::rotation_ok, "",
      "Whether its rotation is at most that capacity. It needs cross-sections.");
}

void describe(schema::Table<BeamResult>& key) {
  key.table("member.ContinuousBeamResult",
            "A continuous beam at collapse. Spans and supports count from 0 at the left.");
  key("bending_stiffnesses", &BeamResult::bending_stiffnesses, "N*mm^2",
      "Of each span, as given or from its cross-section.");
  key("sagging_plastic_moments", &BeamResult::sagging_plastic_moments, "N*mm",
      "Of each span, as given or from its cross-section.");
  key("hogging_plastic_moments", &BeamResult::hogging_plastic_moments, "N*mm",
      "Of each support, as given or from its cross-section. 0 at a pinned or a free end.");
  key("span_hogging_plastic_moments", &BeamResult::span_hogging_plastic_moments, "N*mm",
      "Of each span, as used. 0 where no load acts upward.")
      .added();
  key("elastic_support_moments", &BeamResult::elastic_support_moments, "N*mm",
      "Under a load factor of 1, positive sagging.");
  key("collapse_support_moments", &BeamResult::collapse_support_moments, "N*mm",
      "At collapse, positive sagging.");
  key("redistribution", &BeamResult::redistribution, "",
      "The share taken off each support's elastic moment at collapse. Negative where it has "
      "gained, and 0 where it does not hog elastically.");
  key("support_rotations", &BeamResult::support_rotations, "rad",
      "Of the hogging hinge at each support, and 0 without one.");
  key("span_rotations", &BeamResult::span_rotations, "rad",
      "The sum of the sagging hinges in each span, and 0 without one.");
  key("span_hogging_rotations", &BeamResult::span_hogging_rotations, "rad",
      "The sum of the hogging hinges in each span, and 0 without one.")
      .added();
  key("first_hinge_load_factor", &BeamResult::first_hinge_load_factor, "",
      "At which the first hinge forms.");
  key("collapse_load_factor", &BeamResult::collapse_load_factor, "",
      "At which the hinges make a mechanism.");
  key("collapse_span", &BeamResult::collapse_span, "",
      "The first span that fails, of one mechanism or of several at once.");
  key("hinges", &BeamResult::hinges, "", "In order of formation, and then from left to right.")
      .open_ended();
  key("rotation_ok", &BeamResult::rotation_ok, "",
      "Whether every hinge can supply its rotation. It needs cross-sections.");
  key("rotation_utilisation", &BeamResult::rotation_utilisation, "",
      "The greatest rotation over its capacity. Absent without cross-sections, or if a hinge with "
      "no capacity must turn.");
  key("redistribution_ok", &BeamResult::redistribution_ok, "",
      "Whether every support is within its limit. It needs a hardening ratio.");
  key("checks", &BeamResult::checks, "",
      "The collapse factor against 1, and each rotation and redistribution against its limit.")
      .open_ended();
  key("warnings", &BeamResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

void describe(schema::Table<Moments>& key) {
  key.table("member.Moments", "The two bending moment diagrams, positive sagging.")
      .as_arrays("Moments");
  key("x", &Moments::x, "mm", "From the left end of the beam.");
  key("elastic", &Moments::elastic, "N*mm", "Of the elastic beam, under a load factor of 1.");
  key("collapse", &Moments::collapse, "N*mm", "At the collapse load factor.");
}

}  // namespace ductilis::member
