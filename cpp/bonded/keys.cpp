#include "bonded/keys.hpp"

#include "materials/adhesive/laws.hpp"

namespace ductilis::bonded {

static void describe(schema::Spellings<Method>& word) {
  word("auto", Method::automatic);
  word("closed-form", Method::closed_form);
  word("shooting", Method::shooting);
}

void describe(schema::Spellings<End>& word) {
  word("pinned", End::pinned);
  word("fixed", End::fixed);
  word("free", End::free);
}

static void describe(schema::Spellings<Face>& word) {
  word("bottom", Face::bottom);
  word("top", Face::top);
}

static void describe(schema::Spellings<Law>& word) {
  adhesive::Laws::for_each([&](auto law) { word(law.kName, law.kLaw); });
}

static void describe(schema::Spellings<Edge>& word) {
  word("square", Edge::square);
  word("fillet", Edge::fillet);
}

static void describe(schema::Spellings<LoadKind>& word) {
  word("uniform", LoadKind::uniform);
  word("point", LoadKind::point);
  word("uniform-axial", LoadKind::uniform_axial);
  word("point-axial", LoadKind::point_axial);
  word("uniform-moment", LoadKind::uniform_moment);
  word("point-moment", LoadKind::point_moment);
  word("temperature", LoadKind::temperature);
}

static void describe(schema::Spellings<Stage>& word) {
  word("scaled", Stage::scaled);
  word("before-bonding", Stage::before_bonding);
  word("after-bonding", Stage::after_bonding);
}

static void describe(schema::Spellings<Stop>& word) {
  word("exact", Stop::exact);
  word("converged", Stop::converged);
}

static void describe(schema::Table<BeamSegment>& key) {
  key.table("bonded.BeamSegment", "A length of beam with stiffnesses of its own.");
  key("start", &BeamSegment::start, "mm", "").required();
  key("end", &BeamSegment::end, "mm", "").required();
  key("axial_stiffness", &BeamSegment::axial_stiffness, "N", "");
  key("bending_stiffness", &BeamSegment::bending_stiffness, "N*mm^2", "");
}

static void describe(schema::Table<Beam>& key) {
  key.table(
      "bonded.Beam",
      "The concrete beam. `to_bottom` and `to_top` run from its centroid to a face with a strip.");
  key("spans", &Beam::spans, "mm", "").required();
  key("ends", &Beam::ends, "", "");
  key("axial_stiffness", &Beam::axial_stiffness, "N", "").required();
  key("bending_stiffness", &Beam::bending_stiffness, "N*mm^2", "").required();
  key("to_bottom", &Beam::to_bottom, "mm", "");
  key("to_top", &Beam::to_top, "mm", "");
  key("thermal_expansion", &Beam::thermal_expansion, "1/K", "");
  key("segments", &Beam::segments, "", "");
}

static void describe(schema::Table<Adhesive>& key) {
  key.table(
      "bonded.Adhesive",
      "The layer between beam and strip. The cubic law needs `reference_stress`, the elastoplastic "
      "law `yield_stress`, and the bilinear law `yield_stress` and `hardening_ratio`.");
  key("thickness", &Adhesive::thickness, "mm", "").required();
  key("modulus", &Adhesive::modulus, "MPa", "").required();
  key("shear_modulus", &Adhesive::shear_modulus, "MPa", "").required();
  key("law", &Adhesive::law, "", "");
  key("edge", &Adhesive::edge, "", "");
  key("reference_stress", &Adhesive::reference_stress, "MPa", "");
  key("yield_stress", &Adhesive::yield_stress, "MPa", "");
  key("hardening_ratio", &Adhesive::hardening_ratio, "", "");
}

static void describe(schema::Table<Ply>& key) {
  key.table("bonded.Ply",
            "One layer of a laminate. A ply at an angle needs all three optional constants.");
  key("thickness", &Ply::thickness, "mm", "").required();
  key("modulus", &Ply::modulus, "MPa", "").required();
  key("angle", &Ply::angle, "deg", "");
  key("transverse_modulus", &Ply::transverse_modulus, "MPa", "");
  key("shear_modulus", &Ply::shear_modulus, "MPa", "");
  key("poisson_ratio", &Ply::poisson_ratio, "", "");
}

void describe(schema::Table<Strip>& key) {
  key.table("bonded.Strip",
            "A bonded strip. Give `thickness` and `modulus`; or `thickness` and the stiffnesses A, "
            "B and D of the whole width; or `plies`, from the adhesive outward.");
  key("face", &Strip::face, "", "");
  key("start", &Strip::start, "mm", "").required();
  key("end", &Strip::end, "mm", "").required();
  key("width", &Strip::width, "mm", "").required();
  key("thickness", &Strip::thickness, "mm", "");
  key("modulus", &Strip::modulus, "MPa", "");
  key("axial_stiffness", &Strip::axial_stiffness, "N", "");
  key("coupling_stiffness", &Strip::coupling_stiffness, "N*mm", "");
  key("bending_stiffness", &Strip::bending_stiffness, "N*mm^2", "");
  key("plies", &Strip::plies, "", "");
  key("prestrain", &Strip::prestrain, "", "");
  key("thermal_expansion", &Strip::thermal_expansion, "1/K", "");
  key("adhesive", &Strip::adhesive, "", "").required();
}

void describe(schema::Table<Load>& key) {
  key.table("bonded.Load", "A load. Its `kind` says which of the other keys it takes.")
      .handwritten();
  key("kind", &Load::kind, "", "").required();
  key("value", &Load::value, "", "");  // Its unit depends on the kind.
  key("at", &Load::at, "mm", "");
  key("start", &Load::start, "mm", "");
  key("end", &Load::end, "mm", "");
  key("gradient", &Load::gradient, "K/mm", "");
  key("strip", &Load::strip, "", "");
  key("stage", &Load::stage, "", "");
}

static void describe(schema::Table<Hinge>& key) {
  key.table("bonded.Hinge",
            "A section of the beam that is rigid up to `moment`, and then rotates.");
  key("at", &Hinge::at, "mm", "").required();
  key("moment", &Hinge::moment, "N*mm", "").required();
}

void describe(schema::Table<Case>& key) {
  key.table("bonded.BondedBeam",
            "A beam with bonded strips, taken through the load factors in `history`. `stations` "
            "are the sections to report. `tolerance` is the error allowed in the adhesive's shear, "
            "over its peak.");
  key("method", &Case::method, "", "");
  key("tolerance", &Case::tolerance, "", "");
  key("history", &Case::history, "", "");
  key("stations", &Case::stations, "mm", "");
  key("beam", &Case::beam, "", "").required();
  key("strips", &Case::strips, "", "");
  key("loads", &Case::loads, "", "");
  key("hinges", &Case::hinges, "", "");
}

static void describe(schema::Table<StripAtStation>& key) {
  key.table("bonded.StripAtStation", "Zeros where the strip is absent.");
  key("force", &StripAtStation::force, "N", "");
  key("shear", &StripAtStation::shear, "MPa", "");
  key("peel_concrete", &StripAtStation::peel_concrete, "MPa", "");
  key("peel_strip", &StripAtStation::peel_strip, "MPa", "");
}

static void describe(schema::Table<Station>& key) {
  key.table(
      "bonded.Station",
      "Where a value jumps, the one just to the right, or inside the strip or beam that ends.");
  key("x", &Station::x, "mm", "");
  key("deflection", &Station::deflection, "mm", "");
  key("beam_moment", &Station::beam_moment, "N*mm", "");
  key("total_moment", &Station::total_moment, "N*mm", "");
  key("strips", &Station::strips, "", "");
}

static void describe(schema::Table<StripEnd>& key) {
  key.table("bonded.StripEnd", "");
  key("shear", &StripEnd::shear, "MPa", "");
  key("peel_concrete", &StripEnd::peel_concrete, "MPa", "");
  key("peel_strip", &StripEnd::peel_strip, "MPa", "");
}

static void describe(schema::Table<PlasticZone>& key) {
  key.table("bonded.PlasticZone",
            "Adhesive at its yield stress as the step ends. `direction` is the sign of its flow.");
  key("start", &PlasticZone::start, "mm", "");
  key("end", &PlasticZone::end, "mm", "");
  key("direction", &PlasticZone::direction, "", "");
}

static void describe(schema::Table<StripSummary>& key) {
  key.table("bonded.StripSummary", "`max_shear` is a magnitude. Energy counts from bonding.");
  key("max_shear", &StripSummary::max_shear, "MPa", "");
  key("max_force", &StripSummary::max_force, "N", "");
  key("min_force", &StripSummary::min_force, "N", "");
  key("start", &StripSummary::start, "", "");
  key("end", &StripSummary::end, "", "");
  key("plastic_zones", &StripSummary::plastic_zones, "", "").open_ended();
  key("plastic_length", &StripSummary::plastic_length, "mm", "");
  key("dissipated_energy", &StripSummary::dissipated_energy, "N*mm", "");
}

static void describe(schema::Table<HingeSummary>& key) {
  key.table("bonded.HingeSummary", "");
  key("rotation", &HingeSummary::rotation, "rad", "");
  key("moment", &HingeSummary::moment, "N*mm", "");
  key("dissipated_energy", &HingeSummary::dissipated_energy, "N*mm", "");
}

static void describe(schema::Table<Reaction>& key) {
  key.table("bonded.Reaction",
            "What a support applies to the beam: upward, clockwise and toward +x.");
  key("x", &Reaction::x, "mm", "");
  key("force", &Reaction::force, "N", "");
  key("moment", &Reaction::moment, "N*mm", "");
  key("axial_force", &Reaction::axial_force, "N", "");
}

static void describe(schema::Table<Step>& key) {
  key.table("bonded.Step", "`max_deflection` is the largest in magnitude, with its sign.");
  key("load_factor", &Step::load_factor, "", "");
  key("max_deflection", &Step::max_deflection, "mm", "");
  key("dissipated_energy", &Step::dissipated_energy, "N*mm", "");
  key("stations", &Step::stations, "", "");
  key("strips", &Step::strips, "", "");
  key("hinges", &Step::hinges, "", "");
  key("reactions", &Step::reactions, "", "");
}

static void describe(schema::Table<Summary>& key) {
  key.table("bonded.Summary", "The method that ran, why it stopped, and the work that it took.");
  key("method", &Summary::method, "", "");
  key("stop", &Summary::stop, "", "");
  key("iterations", &Summary::iterations, "", "");
  key("load_steps", &Summary::load_steps, "", "");
  key("segments", &Summary::segments, "", "");
  key("residual", &Summary::residual, "", "");
}

static void describe(schema::Table<StripLimits>& key) {
  key.table(
      "bonded.StripLimits",
      "`force_limit` is the most that an ideally plastic adhesive can anchor, if it applies.");
  key("yield_strain", &StripLimits::yield_strain, "", "");
  key("force_limit", &StripLimits::force_limit, "N", "");
}

void describe(schema::Table<Result>& key) {
  key.table("bonded.BondedBeamResult", "A solved beam, with one of `steps` for each load factor.");
  key("summary", &Result::summary, "", "");
  key("strips", &Result::strips, "", "");
  key("steps", &Result::steps, "", "");
  key("warnings", &Result::warnings, "", "").open_ended();
}

static void describe(schema::Table<StripFields>& key) {
  key.table("bonded.StripFields", "One strip and its adhesive. Zeros where the strip is absent.")
      .as_arrays("StripFields");
  key("force", &StripFields::force, "N", "");
  key("shear_force", &StripFields::shear_force, "N", "");
  key("moment", &StripFields::moment, "N*mm", "");
  key("deflection", &StripFields::deflection, "mm", "");
  key("axial_displacement", &StripFields::axial_displacement, "mm", "");
  key("shear", &StripFields::shear, "MPa", "");
  key("shear_strain", &StripFields::shear_strain, "", "");
  key("plastic_strain", &StripFields::plastic_strain, "", "");
  key("peel_concrete", &StripFields::peel_concrete, "MPa", "");
  key("peel_strip", &StripFields::peel_strip, "MPa", "");
}

void describe(schema::Table<Fields>& key) {
  key.table("bonded.Fields",
            "`beam_` values are the concrete's own; `total_` values include the strips.")
      .as_arrays("Fields");
  key("x", &Fields::x, "mm", "");
  key("deflection", &Fields::deflection, "mm", "");
  key("slope", &Fields::slope, "rad", "");
  key("axial_displacement", &Fields::axial_displacement, "mm", "");
  key("beam_force", &Fields::beam_force, "N", "");
  key("beam_shear_force", &Fields::beam_shear_force, "N", "");
  key("beam_moment", &Fields::beam_moment, "N*mm", "");
  key("total_shear_force", &Fields::total_shear_force, "N", "");
  key("total_moment", &Fields::total_moment, "N*mm", "");
  key("strips", &Fields::strips, "", "");
}

void describe(schema::Table<AdhesiveFields>& key) {
  key.table("bonded.AdhesiveFields", "Points inside the adhesive.").as_arrays("AdhesiveFields");
  key("shear", &AdhesiveFields::shear, "MPa", "");
  key("peel", &AdhesiveFields::peel, "MPa", "");
  key("deflection", &AdhesiveFields::deflection, "mm", "");
}

}  // namespace ductilis::bonded
