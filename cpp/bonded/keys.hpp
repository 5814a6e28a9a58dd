#pragma once

/// The key tables of the bonded beam, and what a batch needs to run it.

#include "batch/batch.hpp"
#include "ductilis/bonded.hpp"
#include "schema/table.hpp"

namespace ductilis::bonded {

inline void describe(schema::Spellings<Method>& word) {
  word("auto", Method::automatic);
  word("closed-form", Method::closed_form);
  word("shooting", Method::shooting);
}

inline void describe(schema::Spellings<End>& word) {
  word("pinned", End::pinned);
  word("fixed", End::fixed);
  word("free", End::free);
}

inline void describe(schema::Spellings<Face>& word) {
  word("bottom", Face::bottom);
  word("top", Face::top);
}

inline void describe(schema::Spellings<Law>& word) {
  word("linear", Law::linear);
  word("cubic", Law::cubic);
  word("elastoplastic", Law::elastoplastic);
  word("bilinear", Law::bilinear);
}

inline void describe(schema::Spellings<Edge>& word) {
  word("square", Edge::square);
  word("fillet", Edge::fillet);
}

inline void describe(schema::Spellings<LoadKind>& word) {
  word("uniform", LoadKind::uniform);
  word("point", LoadKind::point);
  word("uniform-axial", LoadKind::uniform_axial);
  word("point-axial", LoadKind::point_axial);
  word("uniform-moment", LoadKind::uniform_moment);
  word("point-moment", LoadKind::point_moment);
  word("temperature", LoadKind::temperature);
}

inline void describe(schema::Spellings<Stage>& word) {
  word("scaled", Stage::scaled);
  word("before-bonding", Stage::before_bonding);
  word("after-bonding", Stage::after_bonding);
}

inline void describe(schema::Spellings<Stop>& word) {
  word("exact", Stop::exact);
  word("converged", Stop::converged);
}

inline void describe(schema::Table<BeamSegment>& key) {
  key("start", &BeamSegment::start, "mm");
  key("end", &BeamSegment::end, "mm");
  key("axial_stiffness", &BeamSegment::axial_stiffness, "N");
  key("bending_stiffness", &BeamSegment::bending_stiffness, "N*mm^2");
}

inline void describe(schema::Table<Beam>& key) {
  key("spans", &Beam::spans, "mm");
  key("ends", &Beam::ends);
  key("axial_stiffness", &Beam::axial_stiffness, "N");
  key("bending_stiffness", &Beam::bending_stiffness, "N*mm^2");
  key("to_bottom", &Beam::to_bottom, "mm");
  key("to_top", &Beam::to_top, "mm");
  key("thermal_expansion", &Beam::thermal_expansion, "1/K");
  key("segments", &Beam::segments);
}

inline void describe(schema::Table<Adhesive>& key) {
  key("thickness", &Adhesive::thickness, "mm");
  key("modulus", &Adhesive::modulus, "MPa");
  key("shear_modulus", &Adhesive::shear_modulus, "MPa");
  key("law", &Adhesive::law);
  key("edge", &Adhesive::edge);
  key("reference_stress", &Adhesive::reference_stress, "MPa");
  key("yield_stress", &Adhesive::yield_stress, "MPa");
  key("hardening_ratio", &Adhesive::hardening_ratio);
}

inline void describe(schema::Table<Ply>& key) {
  key("thickness", &Ply::thickness, "mm");
  key("modulus", &Ply::modulus, "MPa");
  key("angle", &Ply::angle, "deg");
  key("transverse_modulus", &Ply::transverse_modulus, "MPa");
  key("shear_modulus", &Ply::shear_modulus, "MPa");
  key("poisson_ratio", &Ply::poisson_ratio);
}

inline void describe(schema::Table<Strip>& key) {
  key("face", &Strip::face);
  key("start", &Strip::start, "mm");
  key("end", &Strip::end, "mm");
  key("width", &Strip::width, "mm");
  key("thickness", &Strip::thickness, "mm");
  key("modulus", &Strip::modulus, "MPa");
  key("axial_stiffness", &Strip::axial_stiffness, "N");
  key("coupling_stiffness", &Strip::coupling_stiffness, "N*mm");
  key("bending_stiffness", &Strip::bending_stiffness, "N*mm^2");
  key("plies", &Strip::plies);
  key("prestrain", &Strip::prestrain);
  key("thermal_expansion", &Strip::thermal_expansion, "1/K");
  key("adhesive", &Strip::adhesive);
}

inline void describe(schema::Table<Load>& key) {
  key("kind", &Load::kind);
  key("value", &Load::value);  // Its unit depends on the kind.
  key("at", &Load::at, "mm");
  key("start", &Load::start, "mm");
  key("end", &Load::end, "mm");
  key("gradient", &Load::gradient, "K/mm");
  key("strip", &Load::strip);
  key("stage", &Load::stage);
}

inline void describe(schema::Table<Hinge>& key) {
  key("at", &Hinge::at, "mm");
  key("moment", &Hinge::moment, "N*mm");
}

inline void describe(schema::Table<Case>& key) {
  key("method", &Case::method);
  key("tolerance", &Case::tolerance);
  key("history", &Case::history);
  key("stations", &Case::stations, "mm");
  key("beam", &Case::beam);
  key("strips", &Case::strips);
  key("loads", &Case::loads);
  key("hinges", &Case::hinges);
}

inline void describe(schema::Table<StripAtStation>& key) {
  key("force", &StripAtStation::force, "N");
  key("shear", &StripAtStation::shear, "MPa");
  key("peel_concrete", &StripAtStation::peel_concrete, "MPa");
  key("peel_strip", &StripAtStation::peel_strip, "MPa");
}

inline void describe(schema::Table<Station>& key) {
  key("x", &Station::x, "mm");
  key("deflection", &Station::deflection, "mm");
  key("beam_moment", &Station::beam_moment, "N*mm");
  key("total_moment", &Station::total_moment, "N*mm");
  key("strips", &Station::strips);
}

inline void describe(schema::Table<StripEnd>& key) {
  key("shear", &StripEnd::shear, "MPa");
  key("peel_concrete", &StripEnd::peel_concrete, "MPa");
  key("peel_strip", &StripEnd::peel_strip, "MPa");
}

inline void describe(schema::Table<PlasticZone>& key) {
  key("start", &PlasticZone::start, "mm");
  key("end", &PlasticZone::end, "mm");
  key("direction", &PlasticZone::direction);
}

inline void describe(schema::Table<StripSummary>& key) {
  key("max_shear", &StripSummary::max_shear, "MPa");
  key("max_force", &StripSummary::max_force, "N");
  key("min_force", &StripSummary::min_force, "N");
  key("start", &StripSummary::start);
  key("end", &StripSummary::end);
  key("plastic_zones", &StripSummary::plastic_zones).open_ended = true;
  key("plastic_length", &StripSummary::plastic_length, "mm");
  key("dissipated_energy", &StripSummary::dissipated_energy, "N*mm");
}

inline void describe(schema::Table<HingeSummary>& key) {
  key("rotation", &HingeSummary::rotation, "rad");
  key("moment", &HingeSummary::moment, "N*mm");
  key("dissipated_energy", &HingeSummary::dissipated_energy, "N*mm");
}

inline void describe(schema::Table<Reaction>& key) {
  key("x", &Reaction::x, "mm");
  key("force", &Reaction::force, "N");
  key("moment", &Reaction::moment, "N*mm");
  key("axial_force", &Reaction::axial_force, "N");
}

inline void describe(schema::Table<Step>& key) {
  key("load_factor", &Step::load_factor);
  key("max_deflection", &Step::max_deflection, "mm");
  key("dissipated_energy", &Step::dissipated_energy, "N*mm");
  key("stations", &Step::stations);
  key("strips", &Step::strips);
  key("hinges", &Step::hinges);
  key("reactions", &Step::reactions);
}

inline void describe(schema::Table<Summary>& key) {
  key("method", &Summary::method);
  key("stop", &Summary::stop);
  key("iterations", &Summary::iterations);
  key("load_steps", &Summary::load_steps);
  key("segments", &Summary::segments);
  key("residual", &Summary::residual);
}

inline void describe(schema::Table<StripLimits>& key) {
  key("yield_strain", &StripLimits::yield_strain);
  key("force_limit", &StripLimits::force_limit, "N");
}

inline void describe(schema::Table<Result>& key) {
  key("summary", &Result::summary);
  key("strips", &Result::strips);
  key("steps", &Result::steps);
  key("warnings", &Result::warnings).open_ended = true;
}

inline void describe(schema::Table<StripFields>& key) {
  key("force", &StripFields::force, "N");
  key("shear_force", &StripFields::shear_force, "N");
  key("moment", &StripFields::moment, "N*mm");
  key("deflection", &StripFields::deflection, "mm");
  key("axial_displacement", &StripFields::axial_displacement, "mm");
  key("shear", &StripFields::shear, "MPa");
  key("shear_strain", &StripFields::shear_strain);
  key("plastic_strain", &StripFields::plastic_strain);
  key("peel_concrete", &StripFields::peel_concrete, "MPa");
  key("peel_strip", &StripFields::peel_strip, "MPa");
}

inline void describe(schema::Table<Fields>& key) {
  key("x", &Fields::x, "mm");
  key("deflection", &Fields::deflection, "mm");
  key("slope", &Fields::slope, "rad");
  key("axial_displacement", &Fields::axial_displacement, "mm");
  key("beam_force", &Fields::beam_force, "N");
  key("beam_shear_force", &Fields::beam_shear_force, "N");
  key("beam_moment", &Fields::beam_moment, "N*mm");
  key("total_shear_force", &Fields::total_shear_force, "N");
  key("total_moment", &Fields::total_moment, "N*mm");
  key("strips", &Fields::strips);
}

inline void describe(schema::Table<AdhesiveFields>& key) {
  key("shear", &AdhesiveFields::shear, "MPa");
  key("peel", &AdhesiveFields::peel, "MPa");
  key("deflection", &AdhesiveFields::deflection, "mm");
}

struct Analysis {
  using Case = bonded::Case;
  using Result = bonded::Result;
  using Solver = bonded::Solver;

  static void validate(const Case& input) { bonded::validate(input); }

  static void shape_result(const Case& input, Result& result) {
    bonded::shape_result(input, result);
  }

  static Wanted wanted(const batch::Asked& asked) {
    return {
        .stations = asked("steps.stations"),
        .strip_ends = asked("steps.strips.start") || asked("steps.strips.end"),
        .max_shear = asked("steps.strips.max_shear"),
        .force_extremes = asked("steps.strips.max_force") || asked("steps.strips.min_force"),
        .max_deflection = asked("steps.max_deflection"),
        .reactions = asked("steps.reactions"),
        .residual = asked("summary.residual"),
        .only_stations = asked.items("steps.stations", 1),
    };
  }
};

}  // namespace ductilis::bonded
