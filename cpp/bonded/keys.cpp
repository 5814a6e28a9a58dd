#include "bonded/keys.hpp"

#include "beam/keys.hpp"
#include "materials/adhesive/laws.hpp"

namespace ductilis::bonded {

static void describe(schema::Spellings<Method>& word) {
  word("auto", Method::automatic);
  word("closed-form", Method::closed_form);
  word("shooting", Method::shooting);
}

void describe(schema::Spellings<End>& word) { beam::describe_ends(word); }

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
  key.table("bonded.BeamSegment",
            "A length of beam with its own axial stiffness, bending stiffness or both.");
  key("start", &BeamSegment::start, "mm",
      "From the left end of the beam. Segments may not overlap.")
      .required();
  key("end", &BeamSegment::end, "mm", "From the left end of the beam.").required();
  key("axial_stiffness", &BeamSegment::axial_stiffness, "N", "EA of this length.")
      .positive()
      .otherwise("the beam's");
  key("bending_stiffness", &BeamSegment::bending_stiffness, "N*mm^2", "EI of this length.")
      .positive()
      .otherwise("the beam's");
}

static void describe(schema::Table<Beam>& key) {
  key.table("bonded.Beam",
            "The concrete beam, which its first support alone holds along its axis.");
  beam::describe_spans(key, 200);
  key("axial_stiffness", &Beam::axial_stiffness, "N",
      "EA, of the cracked section where the beam is cracked.")
      .positive()
      .required();
  key("bending_stiffness", &Beam::bending_stiffness, "N*mm^2",
      "EI, of the cracked section where the beam is cracked.")
      .positive()
      .required();
  key("to_bottom", &Beam::to_bottom, "mm",
      "From the centroid to the bottom face. A strip on that face needs it.")
      .positive();
  key("to_top", &Beam::to_top, "mm",
      "From the centroid to the top face. A strip on that face needs it.")
      .positive();
  key("thermal_expansion", &Beam::thermal_expansion, "1/K",
      "The concrete's coefficient, for temperature loads.")
      .range(-1e-3, 1e-3);
  key("segments", &Beam::segments, "", "Lengths of the beam that have other stiffnesses.")
      .longest(1000);
}

static void describe(schema::Table<Adhesive>& key) {
  key.table("bonded.Adhesive",
            "The layer between beam and strip. A key that its law does not take is an error.");
  key("thickness", &Adhesive::thickness, "mm", "Of the layer.").positive().required();
  key("modulus", &Adhesive::modulus, "MPa", "Young's modulus, which sets the peel stresses.")
      .positive()
      .required();
  key("shear_modulus", &Adhesive::shear_modulus, "MPa", "G, the first slope of the shear law.")
      .positive()
      .required();
  key("law", &Adhesive::law, "",
      "How the shear stress follows the shear strain. The cubic law softens and stays elastic; the "
      "elastoplastic and bilinear laws yield.");
  key("edge", &Adhesive::edge, "",
      "At the strip's ends: a square free face, where the shear is zero, or a spew fillet that "
      "carries shear.");
  key("reference_stress", &Adhesive::reference_stress, "MPa",
      "The shear stress at which the strain is twice the linear one. The cubic law needs it.")
      .positive();
  key("yield_stress", &Adhesive::yield_stress, "MPa",
      "In shear. The elastoplastic and bilinear laws need it.")
      .positive();
  key("hardening_ratio", &Adhesive::hardening_ratio, "",
      "The slope after yield over G: 0, or from 1e-5 to below 1. The bilinear law needs it.");
}

static void describe(schema::Table<Ply>& key) {
  key.table("bonded.Ply",
            "One layer of a laminate. If any ply has an angle or one of the three optional "
            "constants, every ply needs all three.");
  key("thickness", &Ply::thickness, "mm", "Of this ply.").positive().required();
  key("modulus", &Ply::modulus, "MPa", "Along the fibres.").positive().required();
  key("angle", &Ply::angle, "deg", "From the beam's axis to the fibres.").range(-360, 360);
  key("transverse_modulus", &Ply::transverse_modulus, "MPa", "Across the fibres.").positive();
  key("shear_modulus", &Ply::shear_modulus, "MPa", "In the plane of the ply.").positive();
  key("poisson_ratio", &Ply::poisson_ratio, "",
      "The contraction across the fibres over the stretch along them.");
}

void describe(schema::Table<Strip>& key) {
  key.table("bonded.Strip",
            "A bonded strip. Give `thickness` and `modulus`; or `thickness` and the stiffnesses A, "
            "B and D; or `plies`.");
  key("face", &Strip::face, "",
      "The face of the beam that it is glued to. Strips on one face may not overlap.");
  key("start", &Strip::start, "mm", "From the left end of the beam.").required();
  key("end", &Strip::end, "mm", "From the left end of the beam.").required();
  key("width", &Strip::width, "mm", "Of the strip and its adhesive.").positive().required();
  key("thickness", &Strip::thickness, "mm", "Of the strip, unless it has `plies`.").positive();
  key("modulus", &Strip::modulus, "MPa", "Along the beam, for a strip of one material.").positive();
  key("axial_stiffness", &Strip::axial_stiffness, "N",
      "A, of the whole width. With `bending_stiffness` it takes the place of `modulus`.")
      .positive();
  key("coupling_stiffness", &Strip::coupling_stiffness, "N*mm",
      "B, of the whole width, about the mid-plane. Positive if the stiffer side is away from the "
      "concrete.")
      .otherwise("0");
  key("bending_stiffness", &Strip::bending_stiffness, "N*mm^2",
      "D, of the whole width, about the mid-plane.")
      .positive();
  key("plies", &Strip::plies, "", "The lay-up, from the adhesive outward.").longest(1000);
  key("prestrain", &Strip::prestrain, "",
      "The tensile strain locked in at bonding. It is released before the first load factor, and "
      "is not scaled.")
      .range(-0.05, 0.05);
  key("thermal_expansion", &Strip::thermal_expansion, "1/K",
      "The strip's coefficient. A temperature load that reaches the strip needs it.")
      .range(-1e-3, 1e-3);
  key("adhesive", &Strip::adhesive, "", "The layer that bonds it.").required();
}

void describe(schema::Table<Load>& key) {
  key.table("bonded.Load", "A load. Its `kind` says which of the other keys it takes.")
      .handwritten();
  key("kind", &Load::kind, "",
      "A transverse force, an axial force or a moment, spread uniformly or at a point; or a change "
      "of temperature.")
      .required();
  key("value", &Load::value, "",
      "Positive downward, toward +x, clockwise or warmer. A force is in N and a moment in N*mm, "
      "for each mm if uniform. A temperature is in K, at the centroid.");
  key("at", &Load::at, "mm",
      "The place of a point force or moment, from the left end of the beam.");
  key("start", &Load::start, "mm",
      "Of a uniform load or a temperature, from the left end of the beam.")
      .otherwise("the start of the beam, or of its `strip`");
  key("end", &Load::end, "mm", "Of a uniform load or a temperature, from the left end of the beam.")
      .otherwise("the end of the beam, or of its `strip`");
  key("gradient", &Load::gradient, "K/mm",
      "Of a temperature through the depth, positive if it is warmer downward.")
      .otherwise("0");
  key("strip", &Load::strip, "",
      "The index, from 0, of the strip on whose mid-plane alone it acts.")
      .otherwise("a force or moment acts on the beam, and a temperature on beam and strips");
  key("stage", &Load::stage, "",
      "A `\"scaled\"` load is multiplied by the load factor. The others are held: from before the "
      "strips are bonded, or from the release of their prestrain.");
}

static void describe(schema::Table<Hinge>& key) {
  key.table("bonded.Hinge",
            "A section of the beam that is rigid up to `moment`, and then rotates.");
  key("at", &Hinge::at, "mm",
      "From the left end of the beam. It may not be the place of a point moment on the beam.")
      .required();
  key("moment", &Hinge::moment, "N*mm",
      "The concrete's own moment at which it rotates, in either sense.")
      .positive()
      .required();
}

void describe(schema::Table<Case>& key) {
  key.table("bonded.BondedBeam",
            "A beam with bonded strips, taken through a history of load factors.");
  key("method", &Case::method, "",
      "`\"closed-form\"` solves linear adhesives, and `\"shooting\"` any. `\"auto\"` takes the "
      "first that applies.");
  key("tolerance", &Case::tolerance, "",
      "The error allowed in the adhesive's shear, over its peak.")
      .range(1e-8, 1e-2);
  key("history", &Case::history, "",
      "The load factors, followed in order from zero. Each gives one step of the result.")
      .longest(10'000);
  key("stations", &Case::stations, "mm", "The sections to report, from the left end of the beam.")
      .longest(10'000);
  key("beam", &Case::beam, "", "Its spans, supports and stiffnesses.").required();
  key("strips", &Case::strips, "", "The strips, each with its adhesive.").longest(1000);
  key("loads", &Case::loads, "", "Forces, moments and changes of temperature.").longest(2000);
  key("hinges", &Case::hinges, "", "Sections at which the concrete beam can yield.").longest(500);
}

static void describe(schema::Table<StripAtStation>& key) {
  key.table("bonded.StripAtStation",
            "One strip at a station. All values are zero where the strip is absent.");
  key("force", &StripAtStation::force, "N", "The strip's axial force, positive in tension.");
  key("shear", &StripAtStation::shear, "MPa",
      "The shear stress in the adhesive, positive where the strip's force grows with x.");
  key("peel_concrete", &StripAtStation::peel_concrete, "MPa",
      "The normal stress between adhesive and concrete, positive in tension.");
  key("peel_strip", &StripAtStation::peel_strip, "MPa",
      "The normal stress between adhesive and strip, positive in tension.");
}

static void describe(schema::Table<Station>& key) {
  key.table("bonded.Station",
            "One section of the beam. Where a value jumps, it is the one just to the right, or "
            "just inside the strip or beam that ends there.");
  key("x", &Station::x, "mm", "From the left end of the beam.");
  key("deflection", &Station::deflection, "mm", "Of the beam, positive downward.");
  key("beam_moment", &Station::beam_moment, "N*mm", "In the concrete alone, positive sagging.");
  key("total_moment", &Station::total_moment, "N*mm",
      "In beam and strips together, about the beam's centroid.");
  key("strips", &Station::strips, "", "One for each strip of the case.");
}

static void describe(schema::Table<StripEnd>& key) {
  key.table("bonded.StripEnd", "The stresses in the adhesive at one end of a strip.");
  key("shear", &StripEnd::shear, "MPa",
      "The shear stress in the adhesive, positive where the strip's force grows with x.");
  key("peel_concrete", &StripEnd::peel_concrete, "MPa",
      "The normal stress between adhesive and concrete, positive in tension.");
  key("peel_strip", &StripEnd::peel_strip, "MPa",
      "The normal stress between adhesive and strip, positive in tension.");
}

static void describe(schema::Table<PlasticZone>& key) {
  key.table("bonded.PlasticZone",
            "A length of adhesive that is at its yield stress as the step ends.");
  key("start", &PlasticZone::start, "mm", "From the left end of the beam.");
  key("end", &PlasticZone::end, "mm", "From the left end of the beam.");
  key("direction", &PlasticZone::direction, "", "The sign of its plastic flow: 1 or -1.");
}

static void describe(schema::Table<StripSummary>& key) {
  key.table("bonded.StripSummary", "One strip and its adhesive at the end of a step.");
  key("max_shear", &StripSummary::max_shear, "MPa",
      "The greatest magnitude of the adhesive's shear stress.");
  key("max_force", &StripSummary::max_force, "N",
      "The greatest axial force along the strip, positive in tension.");
  key("min_force", &StripSummary::min_force, "N",
      "The least axial force along the strip, negative in compression.");
  key("start", &StripSummary::start, "", "The stresses at its left end.");
  key("end", &StripSummary::end, "", "The stresses at its right end.");
  key("plastic_zones", &StripSummary::plastic_zones, "",
      "Where the adhesive is at its yield stress.")
      .open_ended();
  key("plastic_length", &StripSummary::plastic_length, "mm", "The sum of those zones' lengths.");
  key("dissipated_energy", &StripSummary::dissipated_energy, "N*mm",
      "By the adhesive's plastic flow, since bonding.");
}

static void describe(schema::Table<HingeSummary>& key) {
  key.table("bonded.HingeSummary", "One hinge at the end of a step.");
  key("rotation", &HingeSummary::rotation, "rad", "Its plastic rotation, positive sagging.");
  key("moment", &HingeSummary::moment, "N*mm", "In the concrete there, positive sagging.");
  key("dissipated_energy", &HingeSummary::dissipated_energy, "N*mm", "By all its rotation so far.");
}

static void describe(schema::Table<Reaction>& key) {
  key.table("bonded.Reaction", "What a support applies to the beam.");
  key("x", &Reaction::x, "mm", "From the left end of the beam.");
  key("force", &Reaction::force, "N", "Positive upward.");
  key("moment", &Reaction::moment, "N*mm", "Positive clockwise.");
  key("axial_force", &Reaction::axial_force, "N", "Positive toward +x.");
}

static void describe(schema::Table<Step>& key) {
  key.table("bonded.Step", "The beam at one load factor of the history.");
  key("load_factor", &Step::load_factor, "", "On the `\"scaled\"` loads.");
  key("max_deflection", &Step::max_deflection, "mm",
      "The largest in magnitude, with its sign: positive downward.");
  key("dissipated_energy", &Step::dissipated_energy, "N*mm",
      "By the adhesives and the hinges together, so far.");
  key("stations", &Step::stations, "", "One for each station of the case.");
  key("strips", &Step::strips, "", "One for each strip of the case.");
  key("hinges", &Step::hinges, "", "One for each hinge of the case.");
  key("reactions", &Step::reactions, "", "One for each support, from the left.");
}

static void describe(schema::Table<Summary>& key) {
  key.table("bonded.Summary", "The method that ran, why it stopped, and the work that it took.");
  key("method", &Summary::method, "", "The one that ran, which is never `\"auto\"`.");
  key("stop", &Summary::stop, "",
      R"(`"exact"` for a closed form, and `"converged"` if iterations met the tolerance.)");
  key("iterations", &Summary::iterations, "",
      "The factorisations of the Jacobian, over the whole history.");
  key("load_steps", &Summary::load_steps, "",
      "The load levels solved, with those that the solver added.");
  key("segments", &Summary::segments, "",
      "The most segments that the beam was cut into, in any reported step.");
  key("residual", &Summary::residual, "",
      "The largest relative mismatch left in any reported step.");
}

static void describe(schema::Table<StripLimits>& key) {
  key.table("bonded.StripLimits", "The limits that a strip's adhesive sets, whatever the load.");
  key("yield_strain", &StripLimits::yield_strain, "",
      "The shear strain at which the adhesive yields. Absent if it cannot.");
  key("force_limit", &StripLimits::force_limit, "N",
      "The most that an ideally plastic adhesive can anchor: yield stress times width times half "
      "the length. Absent for other laws, and if a load pulls on the strip.");
}

void describe(schema::Table<Result>& key) {
  key.table("bonded.BondedBeamResult", "A solved beam with bonded strips.");
  key("summary", &Result::summary, "", "How it was solved.");
  key("strips", &Result::strips, "", "The limits of each strip of the case.");
  key("steps", &Result::steps, "", "One for each load factor of the history.");
  key("warnings", &Result::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

static void describe(schema::Table<StripFields>& key) {
  key.table("bonded.StripFields",
            "One strip and its adhesive. All values are zero where the strip is absent.")
      .as_arrays("StripFields");
  key("force", &StripFields::force, "N", "The strip's axial force, positive in tension.");
  key("shear_force", &StripFields::shear_force, "N", "In the strip.");
  key("moment", &StripFields::moment, "N*mm", "The strip's own bending moment.");
  key("deflection", &StripFields::deflection, "mm",
      "That of the beam, plus the adhesive's change in thickness.");
  key("axial_displacement", &StripFields::axial_displacement, "mm",
      "Of the strip's mid-plane since bonding, positive toward +x.");
  key("shear", &StripFields::shear, "MPa",
      "The shear stress in the adhesive, positive where the strip's force grows with x.");
  key("shear_strain", &StripFields::shear_strain, "", "Of the adhesive, with its plastic part.");
  key("plastic_strain", &StripFields::plastic_strain, "",
      "The part of that strain which stays on unloading.");
  key("peel_concrete", &StripFields::peel_concrete, "MPa",
      "The normal stress between adhesive and concrete, positive in tension.");
  key("peel_strip", &StripFields::peel_strip, "MPa",
      "The normal stress between adhesive and strip, positive in tension.");
}

void describe(schema::Table<Fields>& key) {
  key.table("bonded.Fields", "The beam and its strips at any section.").as_arrays("Fields");
  key("x", &Fields::x, "mm", "From the left end of the beam.");
  key("deflection", &Fields::deflection, "mm", "Of the beam, positive downward.");
  key("slope", &Fields::slope, "rad", "Of that deflection.");
  key("axial_displacement", &Fields::axial_displacement, "mm",
      "Of the centroid, from the first support, positive toward +x.");
  key("beam_force", &Fields::beam_force, "N",
      "The axial force in the concrete alone, positive in tension.");
  key("beam_shear_force", &Fields::beam_shear_force, "N", "In the concrete alone.");
  key("beam_moment", &Fields::beam_moment, "N*mm", "In the concrete alone, positive sagging.");
  key("total_shear_force", &Fields::total_shear_force, "N",
      "In the beam, the strips and their adhesives together.");
  key("total_moment", &Fields::total_moment, "N*mm",
      "In beam and strips together, about the beam's centroid.");
  key("strips", &Fields::strips, "", "One for each strip of the case.");
}

void describe(schema::Table<AdhesiveFields>& key) {
  key.table("bonded.AdhesiveFields", "Points inside the adhesive.").as_arrays("AdhesiveFields");
  key("shear", &AdhesiveFields::shear, "MPa",
      "The shear stress in the adhesive, positive where the strip's force grows with x.");
  key("peel", &AdhesiveFields::peel, "MPa",
      "The normal stress through the thickness, positive in tension.");
  key("deflection", &AdhesiveFields::deflection, "mm", "Of the point, positive downward.");
}

}  // namespace ductilis::bonded
