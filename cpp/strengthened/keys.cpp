#include "strengthened/keys.hpp"

namespace ductilis::strengthened {

static void describe(schema::Table<Beam>& key) {
  key.table("strengthened.Beam", "");
  key("spans", &Beam::spans, "mm", "").required();
  key("ends", &Beam::ends, "", "");
}

static void describe(schema::Table<Strip>& key) {
  key.table("strengthened.Strip",
            "A bonded strip with a tensile strength. The ends of an `anchored` one do not debond.");
  key.include<bonded::Strip>();
  key("strength", &Strip::strength, "MPa", "").required();
  key("anchored", &Strip::anchored, "", "");
}

static void describe(schema::Spellings<EndModel>& word) {
  word("shear-and-anchorage", EndModel::shear_and_anchorage);
  word("shear", EndModel::shear);
  word("anchorage", EndModel::anchorage);
  word("none", EndModel::none);
}

static void describe(schema::Table<Debonding>& key) {
  key.table("strengthened.Debonding",
            "The models, and factors on their limits: for safety, or as their uncertainty.");
  key("crack", &Debonding::crack, "", "");
  key("crack_factor", &Debonding::crack_factor, "", "");
  key("end", &Debonding::end, "", "");
  key("end_factor", &Debonding::end_factor, "", "");
}

static void describe(schema::Table<Design>& key) {
  key.table("strengthened.Design",
            "Asks for the adhesive yield stresses that reach `load_factor` and yield before "
            "failure. The adhesive's yield stress and shear modulus may each be from "
            "`lower_factor` to `upper_factor` times their nominal values.");
  key("load_factor", &Design::load_factor, "", "");
  key("lower_factor", &Design::lower_factor, "", "");
  key("upper_factor", &Design::upper_factor, "", "");
}

void describe(schema::Table<Case>& key) {
  key.table("strengthened.StrengthenedBeam",
            "A beam whose \"scaled\" loads grow with one factor until it fails.");
  key("elements", &Case::elements, "", "");
  key("deflection_at", &Case::deflection_at, "mm", "");
  key("unload_from", &Case::unload_from, "", "");
  key("beam", &Case::beam, "", "").required();
  key("section", &Case::section, "", "").required();
  key("concrete", &Case::concrete, "", "").required();
  key("steel", &Case::steel, "", "").required();
  key("strips", &Case::strips, "", "");
  key("loads", &Case::loads, "", "").required();
  key("debonding", &Case::debonding, "", "");
  key("design", &Case::design, "", "");
}

static void describe(schema::Spellings<Mode>& word) {
  word.choice("strengthened.Mode");
  word("concrete-crushing", Mode::concrete_crushing);
  word("steel-rupture", Mode::steel_rupture);
  word("strip-rupture", Mode::strip_rupture);
  word("crack-debonding", Mode::crack_debonding);
  word("end-debonding", Mode::end_debonding);
  word("collapse", Mode::collapse);
}

static void describe(schema::Table<Event>& key) {
  key.table(
      "strengthened.Event",
      "It happens at `x`, where the moment is `local_moment` (None in results stored by 0.1). "
      "`moment` and `curvature` are the greatest magnitudes along the beam, wherever they are.");
  key("load_factor", &Event::load_factor, "", "");
  key("x", &Event::x, "mm", "");
  key("local_moment", &Event::local_moment, "N*mm", "").headed("moment at x").added();
  key("deflection", &Event::deflection, "mm", "");
  key("moment", &Event::moment, "N*mm", "").headed("greatest moment");
  key("curvature", &Event::curvature, "1/mm", "").headed("greatest curvature");
}

static void describe(schema::Table<FirstFailure>& key) {
  key.table("strengthened.Failure",
            "With `lower_bound`, the governing model is meant to be safe, not to predict.");
  key.include<Event>();
  key("mode", &FirstFailure::mode, "", "");
  key("lower_bound", &FirstFailure::lower_bound, "", "");
}

static void describe(schema::Table<Margin>& key) {
  key.table("strengthened.Margin",
            "A mode's strain or force over its limit at the first failure, and 1 less that.");
  key("utilisation", &Margin::utilisation, "", "");
  key("margin", &Margin::margin, "", "");
  key("x", &Margin::x, "mm", "");
}

static void describe(schema::Table<Margins>& key) {
  key.table("strengthened.Margins", "None for a mode that is not checked.");
  key("concrete_crushing", &Margins::concrete_crushing, "", "");
  key("steel_rupture", &Margins::steel_rupture, "", "");
  key("strip_rupture", &Margins::strip_rupture, "", "");
  key("crack_debonding", &Margins::crack_debonding, "", "");
  key("end_debonding", &Margins::end_debonding, "", "");
}

static void describe(schema::Table<Curve>& key) {
  key.table("strengthened.Curve", "All but the deflection are the greatest along the beam.");
  key("load_factor", &Curve::load_factor, "", "").array().open_ended();
  key("deflection", &Curve::deflection, "mm", "").array().open_ended();
  key("moment", &Curve::moment, "N*mm", "").array().open_ended();
  key("curvature", &Curve::curvature, "1/mm", "").array().open_ended();
  key("strip_force", &Curve::strip_force, "N", "").array().open_ended();
}

static void describe(schema::Table<Ductility>& key) {
  key.table("strengthened.Ductility",
            "Failure over steel yield, or None with no yield; and dissipated over total work.");
  key("deflection", &Ductility::deflection, "", "");
  key("curvature", &Ductility::curvature, "", "");
  key("energy", &Ductility::energy, "", "");
}

static void describe(schema::Table<Response>& key) {
  key.table("strengthened.Response", "");
  key("failure", &Response::failure, "", "");
  key("margins", &Response::margins, "", "");
  key("cracking", &Response::cracking, "", "");
  key("steel_yield", &Response::steel_yield, "", "");
  key("adhesive_yield", &Response::adhesive_yield, "", "");
  key("ductility", &Response::ductility, "", "");
  key("deflection_at", &Response::deflection_at, "mm", "");
  key("curve", &Response::curve, "", "");
}

static void describe(schema::Table<Along>& key) {
  key.table("strengthened.Along", "The beam at failure.");
  key("x", &Along::x, "mm", "").array().open_ended();
  key("deflection", &Along::deflection, "mm", "").array().open_ended();
  key("moment", &Along::moment, "N*mm", "").array().open_ended();
  key("curvature", &Along::curvature, "1/mm", "").array().open_ended();
}

static void describe(schema::Table<StripResult>& key) {
  key.table("strengthened.StripResult",
            "A strip's limits, and from `max_force` on its state at failure.");
  key("debonding_strain", &StripResult::debonding_strain, "", "");
  key("rupture_strain", &StripResult::rupture_strain, "", "");
  key("anchorage_length", &StripResult::anchorage_length, "mm", "");
  key("bond_strength", &StripResult::bond_strength, "N", "");
  key("force_limit", &StripResult::force_limit, "N", "");
  key("max_force", &StripResult::max_force, "N", "");
  key("max_strain", &StripResult::max_strain, "", "");
  key("max_shear", &StripResult::max_shear, "MPa", "");
  key("plastic_length", &StripResult::plastic_length, "mm", "");
  key("x", &StripResult::x, "mm", "").array().open_ended();
  key("force", &StripResult::force, "N", "").array().open_ended();
  key("shear", &StripResult::shear, "MPa", "").array().open_ended();
}

static void describe(schema::Table<Unloading>& key) {
  key.table("strengthened.Unloading", "From `unload_from` back to the held loads.");
  key("deflection", &Unloading::deflection, "mm", "");
  key("residual_deflection", &Unloading::residual_deflection, "mm", "");
  key("min_strip_force", &Unloading::min_strip_force, "N", "");
  key("curve", &Unloading::curve, "", "");
}

static void describe(schema::Table<DesignResult>& key) {
  key.table("strengthened.DesignResult",
            "Nominal yield stresses of the adhesive. `message` says why there is no range.");
  key("feasible", &DesignResult::feasible, "", "");
  key("min_yield_stress", &DesignResult::min_yield_stress, "MPa", "");
  key("max_yield_stress", &DesignResult::max_yield_stress, "MPa", "");
  key("max_to_yield_at_target", &DesignResult::max_to_yield_at_target, "MPa", "");
  key("max_to_protect_strip", &DesignResult::max_to_protect_strip, "MPa", "");
  key("message", &DesignResult::message, "", "");
}

void describe(schema::Table<Result>& key) {
  key.table("strengthened.StrengthenedBeamResult",
            "`bare` is the same beam with no strips, and None if it fails under the held loads.");
  key.include<Response>();
  key("bare", &Result::bare, "", "");
  key("along", &Result::along, "", "");
  key("strips", &Result::strips, "", "");
  key("unloading", &Result::unloading, "", "");
  key("design", &Result::design, "", "");
  key("warnings", &Result::warnings, "", "").open_ended();
}

}  // namespace ductilis::strengthened
