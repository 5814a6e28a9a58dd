#pragma once

/// The key tables of the plastic hinge and the continuous beam, and what a batch needs to run them.

#include "batch/batch.hpp"
#include "codes/checks.hpp"
#include "member/beam.hpp"
#include "member/hinge.hpp"
#include "schema/table.hpp"
#include "section/keys.hpp"

namespace ductilis::member {

inline void describe(schema::Spellings<Sense>& word) {
  word("sagging", Sense::sagging);
  word("hogging", Sense::hogging);
}

inline void describe(schema::Spellings<LengthFormula>& word) {
  word("mattock", LengthFormula::mattock);
  word("corley", LengthFormula::corley);
}

inline void describe(schema::Table<ReinforcedSection>& key) {
  key("section", &ReinforcedSection::section);
  key("concrete", &ReinforcedSection::concrete);
  key("steel", &ReinforcedSection::steel);
}

inline void describe(schema::Table<HingeSection>& key) {
  key("effective_depth", &HingeSection::effective_depth, "mm");
  key("width", &HingeSection::width, "mm");
  key("steel_area", &HingeSection::steel_area, "mm^2");
  key("maximum_mechanical_ratio", &HingeSection::maximum_mechanical_ratio);
}

inline void describe(schema::Table<HingeRegion>& key) {
  key("zero_moment_distance", &HingeRegion::zero_moment_distance, "mm");
  key("length_formula", &HingeRegion::length_formula);
  key("span", &HingeRegion::span, "mm");
  key("sense", &HingeRegion::sense);
  key("axial_force", &HingeRegion::axial_force, "N");
}

inline void describe(schema::Table<Strains>& key) {
  key("concrete_at_yield", &Strains::concrete_at_yield);
  key("steel_yield", &Strains::steel_yield);
  key("concrete_ultimate", &Strains::concrete_ultimate);
  key("steel_ultimate", &Strains::steel_ultimate);
}

inline void describe(schema::Table<Concrete>& key) {
  key("fck", &Concrete::fck, "MPa");
  key("fcd", &Concrete::fcd, "MPa");
}

inline void describe(schema::Table<Steel>& key) {
  key("fyd", &Steel::fyd, "MPa");
  key("hardening_ratio", &Steel::hardening_ratio);
}

inline void describe(schema::Table<Demand>& key) {
  key("plastic_rotation", &Demand::plastic_rotation, "rad");
  key("redistribution", &Demand::redistribution);
}

inline void describe(schema::Table<PlasticHinge>& key) {
  key("cross_section", &PlasticHinge::cross_section);
  key("section", &PlasticHinge::section);
  key("hinge", &PlasticHinge::hinge);
  key("strains", &PlasticHinge::strains);
  key("concrete", &PlasticHinge::concrete);
  key("steel", &PlasticHinge::steel);
  key("demand", &PlasticHinge::demand);
}

inline void describe(schema::Table<HingeResult>& key) {
  key("effective_depth", &HingeResult::effective_depth, "mm");
  key("strains", &HingeResult::strains);
  key("steel_area", &HingeResult::steel_area, "mm^2");
  key("plastic_moment", &HingeResult::plastic_moment, "N*mm");
  key("yield_curvature", &HingeResult::yield_curvature, "1/mm");
  key("ultimate_curvature", &HingeResult::ultimate_curvature, "1/mm");
  key("curvature_ductility", &HingeResult::curvature_ductility);
  key("neutral_axis_ratio", &HingeResult::neutral_axis_ratio);
  key("hinge_length", &HingeResult::hinge_length, "mm");
  key("rotation_capacity", &HingeResult::rotation_capacity, "rad");
  key("elastic_rotation", &HingeResult::elastic_rotation, "rad");
  key("total_rotation", &HingeResult::total_rotation, "rad");
  key("rotation_ok", &HingeResult::rotation_ok);
  key("seismic_steel_ok", &HingeResult::seismic_steel_ok);
  key("redistribution_limit", &HingeResult::redistribution_limit);
  key("redistribution_ok", &HingeResult::redistribution_ok);
  key("mechanical_ratio", &HingeResult::mechanical_ratio);
  key("under_reinforced", &HingeResult::under_reinforced);
  key("within_three_quarters", &HingeResult::within_three_quarters);
  key("checks", &HingeResult::checks).open_ended = true;
  key("warnings", &HingeResult::warnings).open_ended = true;
}

struct HingeAnalysis {
  using Case = PlasticHinge;
  using Result = HingeResult;
  using Solver = HingeSolver;

  static void validate(const Case& input) { member::validate(input); }
  static void shape_result(const Case& /*input*/, Result& /*result*/) {}
  static HingeWanted wanted(const batch::Asked& asked) { return {.checks = asked("checks")}; }
};

inline void describe(schema::Spellings<End>& word) {
  word("pinned", End::pinned);
  word("fixed", End::fixed);
  word("free", End::free);
}

inline void describe(schema::Spellings<LoadKind>& word) {
  word("uniform", LoadKind::uniform);
  word("point", LoadKind::point);
}

inline void describe(schema::Table<Beam>& key) {
  key("spans", &Beam::spans, "mm");
  key("ends", &Beam::ends);
  key("bending_stiffness", &Beam::bending_stiffness, "N*mm^2");
  key("sagging_plastic_moment", &Beam::sagging_plastic_moment, "N*mm");
  key("hogging_plastic_moment", &Beam::hogging_plastic_moment, "N*mm");
  key("span_sections", &Beam::span_sections);
  key("support_sections", &Beam::support_sections);
  key("span_hogging_plastic_moment", &Beam::span_hogging_plastic_moment, "N*mm");
}

inline void describe(schema::Table<Load>& key) {
  key("kind", &Load::kind);
  key("value", &Load::value);
  key("at", &Load::at, "mm");
  key("start", &Load::start, "mm");
  key("end", &Load::end, "mm");
}

inline void describe(schema::Table<Ductility>& key) {
  key("length_formula", &Ductility::length_formula);
  key("fck", &Ductility::fck, "MPa");
  key("hardening_ratio", &Ductility::hardening_ratio);
}

inline void describe(schema::Table<ContinuousBeam>& key) {
  key("beam", &ContinuousBeam::beam);
  key("loads", &ContinuousBeam::loads);
  key("cross_sections", &ContinuousBeam::cross_sections);
  key("ductility", &ContinuousBeam::ductility);
}

inline void describe(schema::Table<Hinge>& key) {
  key("sense", &Hinge::sense);
  key("support", &Hinge::support);
  key("span", &Hinge::span);
  key("x", &Hinge::x, "mm");
  key("load_factor", &Hinge::load_factor);
  key("plastic_rotation", &Hinge::plastic_rotation, "rad");
  key("zero_moment_distance", &Hinge::zero_moment_distance, "mm");
  key("hinge_length", &Hinge::hinge_length, "mm");
  key("rotation_capacity", &Hinge::rotation_capacity, "rad");
  key("rotation_ok", &Hinge::rotation_ok);
}

inline void describe(schema::Table<BeamResult>& key) {
  key("bending_stiffnesses", &BeamResult::bending_stiffnesses, "N*mm^2");
  key("sagging_plastic_moments", &BeamResult::sagging_plastic_moments, "N*mm");
  key("hogging_plastic_moments", &BeamResult::hogging_plastic_moments, "N*mm");
  key("span_hogging_plastic_moments", &BeamResult::span_hogging_plastic_moments, "N*mm");
  key("elastic_support_moments", &BeamResult::elastic_support_moments, "N*mm");
  key("collapse_support_moments", &BeamResult::collapse_support_moments, "N*mm");
  key("redistribution", &BeamResult::redistribution);
  key("support_rotations", &BeamResult::support_rotations, "rad");
  key("span_rotations", &BeamResult::span_rotations, "rad");
  key("span_hogging_rotations", &BeamResult::span_hogging_rotations, "rad");
  key("first_hinge_load_factor", &BeamResult::first_hinge_load_factor);
  key("collapse_load_factor", &BeamResult::collapse_load_factor);
  key("collapse_span", &BeamResult::collapse_span);
  key("hinges", &BeamResult::hinges).open_ended = true;
  key("rotation_ok", &BeamResult::rotation_ok);
  key("rotation_utilisation", &BeamResult::rotation_utilisation);
  key("redistribution_ok", &BeamResult::redistribution_ok);
  key("checks", &BeamResult::checks).open_ended = true;
  key("warnings", &BeamResult::warnings).open_ended = true;
}

inline void describe(schema::Table<Moments>& key) {
  key("x", &Moments::x, "mm");
  key("elastic", &Moments::elastic, "N*mm");
  key("collapse", &Moments::collapse, "N*mm");
}

struct BeamAnalysis {
  using Case = ContinuousBeam;
  using Result = BeamResult;
  using Solver = BeamSolver;

  static void validate(const Case& input) { member::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    member::shape_result(input, result);
  }
  static BeamWanted wanted(const batch::Asked& asked) {
    const bool checks = asked("checks");
    const bool hinges = checks || asked("hinges") || asked("rotation_ok") ||
                        asked("rotation_utilisation") || asked("redistribution_ok");
    return {.history = hinges || asked("collapse_support_moments") || asked("redistribution") ||
                       asked("support_rotations") || asked("span_rotations") ||
                       asked("span_hogging_rotations"),
            .hinges = hinges,
            .checks = checks};
  }
};

}  // namespace ductilis::member
