#include "strengthened/keys.hpp"

#include "beam/keys.hpp"

namespace ductilis::strengthened {

static void describe(schema::Table<Beam>& key) {
  key.table("strengthened.Beam",
            "The spans and supports of a beam that has one section all along.");
  beam::describe_spans(key, 50, 1e7);
}

static void describe(schema::Table<Strip>& key) {
  key.table("strengthened.Strip",
            "A bonded strip with a tensile strength. Give `thickness` and `modulus`; or "
            "`thickness` and the stiffnesses A, B and D; or `plies`.");
  key.include<bonded::Strip>();
  key("strength", &Strip::strength, "MPa", "The tensile stress at which it ruptures.")
      .positive()
      .range(1e-3, 1e6)
      .required();
  key("anchored", &Strip::anchored, "",
      "Whether its ends are clamped or wrapped, and so do not debond. They still carry no force, "
      "except at a fixed end of the beam.");
}

static void describe(schema::Spellings<EndModel>& word) {
  word("shear-and-anchorage", EndModel::shear_and_anchorage);
  word("shear", EndModel::shear);
  word("anchorage", EndModel::anchorage);
  word("none", EndModel::none);
}

static void describe(schema::Table<Debonding>& key) {
  key.table(
      "strengthened.Debonding",
      "The debonding models, and factors on their limits: for safety, or as their uncertainty.");
  key("crack", &Debonding::crack, "",
      "The model that limits a strip's strain where it crosses cracks. `\"blend\"` is the mean of "
      "`\"said-wu\"` and `\"gb-50608\"`.");
  key("crack_factor", &Debonding::crack_factor, "", "Multiplies that model's strain.")
      .range(1e-3, 1e3);
  key("end", &Debonding::end, "",
      "What debonds an end that is not anchored: the beam's shear force there, the strip's force "
      "one anchorage length from it, or either. Both are lower bounds.");
  key("end_factor", &Debonding::end_factor, "", "Multiplies the limits of the end models.")
      .range(1e-3, 1e3);
}

static void describe(schema::Table<Design>& key) {
  key.table("strengthened.Design",
            "Asks for the yield stresses of an adhesive that lets the beam reach a target load, "
            "and yields before the beam fails.");
  key("load_factor", &Design::load_factor, "", "The target.").positive();
  key("lower_factor", &Design::lower_factor, "",
      "The least that the adhesive's yield stress and shear modulus may each be, over their "
      "nominal values.")
      .range(0.1, 1);
  key("upper_factor", &Design::upper_factor, "",
      "The most that they may each be, over their nominal values.")
      .range(1, 10);
}

void describe(schema::Table<Case>& key) {
  key.table("strengthened.StrengthenedBeam",
            "A reinforced concrete beam with bonded strips, whose `\"scaled\"` loads grow with one "
            "factor until it first fails.");
  key("elements", &Case::elements, "",
      "In each span, before the mesh is graded toward the strips' ends.")
      .range(4, 2000);
  key("deflection_at", &Case::deflection_at, "mm",
      "Where the deflections of the curve and the events are read, from the left end of the beam.")
      .at_least(0)
      .otherwise("where the deflection is greatest at failure");
  key("unload_from", &Case::unload_from, "", "A load factor from which to unload the beam.")
      .positive();
  key("beam", &Case::beam, "", "Its spans and supports.").required();
  key("section", &Case::section, "", "Its shape and bars, the same all along the beam.").required();
  key("concrete", &Case::concrete, "", "The analysis is meant for the mean strength `fc`.")
      .required();
  key("steel", &Case::steel, "", "Of the bars. The analysis is meant for the mean strength `fy`.")
      .required();
  key("strips", &Case::strips, "", "The strips, each with its adhesive.").longest(200);
  key("loads", &Case::loads, "",
      "Forces and moments on the beam itself: no temperature, and none on a strip.")
      .longest(1000)
      .required();
  key("debonding", &Case::debonding, "", "How the strips are checked for debonding.");
  key("design", &Case::design, "", "Asks for the range of adhesives that make the beam ductile.");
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
  key.table("strengthened.Event", "The beam as something first happens to it.");
  key("load_factor", &Event::load_factor, "",
      "At which it happens. 0 if the held loads alone bring it about.");
  key("x", &Event::x, "mm", "Where it happens, from the left end of the beam.");
  key("local_moment", &Event::local_moment, "N*mm",
      "The moment at `x`, positive sagging. Absent in results stored by 0.1.")
      .headed("moment at x")
      .added();
  key("deflection", &Event::deflection, "mm",
      "At `deflection_at`, positive downward, from the unloaded beam.");
  key("moment", &Event::moment, "N*mm",
      "The greatest magnitude along the beam, which may lie elsewhere than `x`.")
      .headed("greatest moment");
  key("curvature", &Event::curvature, "1/mm",
      "The greatest magnitude along the beam, which may lie elsewhere than `x`.")
      .headed("greatest curvature");
}

static void describe(schema::Table<FirstFailure>& key) {
  key.table("strengthened.Failure", "The beam at its first failure. Shear failure is not checked.");
  key.include<Event>();
  key("mode", &FirstFailure::mode, "",
      "The limit that is reached. `\"collapse\"` means that none is, but no greater load is "
      "carried.");
  key("lower_bound", &FirstFailure::lower_bound, "",
      "Whether the governing model is meant to be safe, not to predict.");
}

static void describe(schema::Table<Margin>& key) {
  key.table("strengthened.Margin", "How near one mode is at the first failure.");
  key("utilisation", &Margin::utilisation, "", "Its strain or force over its limit.");
  key("margin", &Margin::margin, "", "1 less the utilisation.");
  key("x", &Margin::x, "mm", "Where it is nearest, from the left end of the beam.");
}

static void describe(schema::Table<Margins>& key) {
  key.table("strengthened.Margins",
            "How near each mode is at the first failure. One that is not checked is absent.");
  key("concrete_crushing", &Margins::concrete_crushing, "",
      "The strain at a face against `eps_cu`.");
  key("steel_rupture", &Margins::steel_rupture, "",
      "A bar's strain against its `ultimate_strain`.");
  key("strip_rupture", &Margins::strip_rupture, "", "A strip's strain against its rupture strain.");
  key("crack_debonding", &Margins::crack_debonding, "",
      "A strip's strain against that of the `debonding.crack` model.");
  key("end_debonding", &Margins::end_debonding, "",
      "The ends of the strips against the `debonding.end` models.");
}

static void describe(schema::Table<Curve>& key) {
  key.table("strengthened.Curve", "The beam's response, with one item for each load step.");
  key("load_factor", &Curve::load_factor, "", "On the `\"scaled\"` loads.").array().open_ended();
  key("deflection", &Curve::deflection, "mm",
      "At `deflection_at`, positive downward, from the unloaded beam.")
      .array()
      .open_ended();
  key("moment", &Curve::moment, "N*mm",
      "The greatest magnitude along the beam, of beam and strips together.")
      .array()
      .open_ended();
  key("curvature", &Curve::curvature, "1/mm", "The greatest magnitude along the beam.")
      .array()
      .open_ended();
  key("strip_force", &Curve::strip_force, "N", "The greatest tension anywhere in any strip.")
      .array()
      .open_ended();
}

static void describe(schema::Table<Ductility>& key) {
  key.table("strengthened.Ductility", "Three measures of how far the beam yields before it fails.");
  key("deflection", &Ductility::deflection, "",
      "At failure over that at steel yield. Absent if no bar yields.");
  key("curvature", &Ductility::curvature, "",
      "At failure over that at steel yield. Absent if no bar yields.");
  key("energy", &Ductility::energy, "",
      "The share of the growing loads' work that unloading does not give back.");
}

static void describe(schema::Table<Response>& key) {
  key.table("strengthened.Response", "A beam's way from its held loads to its first failure.");
  key("failure", &Response::failure, "", "Its load, place and mode.");
  key("margins", &Response::margins, "", "How near each mode is at that load.");
  key("cracking", &Response::cracking, "",
      "The first crack. Absent if there is none before failure.");
  key("steel_yield", &Response::steel_yield, "",
      "The first yield of a bar. Absent if there is none before failure.");
  key("adhesive_yield", &Response::adhesive_yield, "",
      "The first yield of an adhesive. Absent if there is none before failure.");
  key("ductility", &Response::ductility, "", "Of deflection, curvature and energy.");
  key("deflection_at", &Response::deflection_at, "mm",
      "Where the deflections of the curve and the events are read.");
  key("curve", &Response::curve, "", "From the held loads to failure.");
}

static void describe(schema::Table<Along>& key) {
  key.table("strengthened.Along", "The beam at failure, with one item for each node of the mesh.");
  key("x", &Along::x, "mm", "From the left end of the beam.").array().open_ended();
  key("deflection", &Along::deflection, "mm", "Positive downward.").array().open_ended();
  key("moment", &Along::moment, "N*mm", "Of beam and strips together, positive sagging.")
      .array()
      .open_ended();
  key("curvature", &Along::curvature, "1/mm", "Positive sagging.").array().open_ended();
}

static void describe(schema::Table<StripResult>& key) {
  key.table("strengthened.StripResult", "A strip's limits, and its state at failure.");
  key("debonding_strain", &StripResult::debonding_strain, "",
      "By the `debonding.crack` model, with its factor. Absent for `\"none\"`.");
  key("rupture_strain", &StripResult::rupture_strain, "",
      "Its strength over its modulus, or 90% of that with `\"aci-440\"`.");
  key("anchorage_length", &StripResult::anchorage_length, "mm",
      "Chen and Teng's effective bond length: a longer bond is no stronger.");
  key("bond_strength", &StripResult::bond_strength, "N",
      "Chen and Teng's force at debonding, for half of the strip's length.");
  key("force_limit", &StripResult::force_limit, "N",
      "The most that an ideally plastic adhesive can anchor: yield stress times width times the "
      "length that each free end has. Absent for other laws.");
  key("max_force", &StripResult::max_force, "N", "The greatest tension along it, at failure.");
  key("max_strain", &StripResult::max_strain, "", "The strain under that force.");
  key("max_shear", &StripResult::max_shear, "MPa",
      "The greatest magnitude of the adhesive's shear stress, at failure.");
  key("plastic_length", &StripResult::plastic_length, "mm",
      "The length of adhesive that has plastic slip, at failure.");
  key("x", &StripResult::x, "mm", "The nodes along it, from the left end of the beam.")
      .array()
      .open_ended();
  key("force", &StripResult::force, "N", "At each of them, at failure, positive in tension.")
      .array()
      .open_ended();
  key("shear", &StripResult::shear, "MPa",
      "In the adhesive at each of them, at failure, positive where the force grows with x.")
      .array()
      .open_ended();
}

static void describe(schema::Table<Unloading>& key) {
  key.table("strengthened.Unloading", "The way from `unload_from` back to the held loads.");
  key("deflection", &Unloading::deflection, "mm", "At `unload_from`.");
  key("residual_deflection", &Unloading::residual_deflection, "mm",
      "Under the held loads alone, after unloading.");
  key("min_strip_force", &Unloading::min_strip_force, "N",
      "The least force left in any strip, negative in compression.");
  key("curve", &Unloading::curve, "", "Of the way back.");
}

static void describe(schema::Table<DesignResult>& key) {
  key.table("strengthened.DesignResult",
            "Nominal yield stresses for every strip's adhesive, which hold for all four corners of "
            "its bounds.");
  key("feasible", &DesignResult::feasible, "",
      "Whether there is a range of yield stresses that meets the design.");
  key("min_yield_stress", &DesignResult::min_yield_stress, "MPa",
      "Below it the target load is not reached.");
  key("max_yield_stress", &DesignResult::max_yield_stress, "MPa",
      "Above it the beam fails before the adhesive yields, or short of the target.");
  key("max_to_yield_at_target", &DesignResult::max_to_yield_at_target, "MPa",
      "Up to it the adhesive yields under the target load. Absent if it is outside the range.");
  key("max_to_protect_strip", &DesignResult::max_to_protect_strip, "MPa",
      "Up to it the adhesive yields so widely that no strip ruptures or debonds.");
  key("message", &DesignResult::message, "", "Why there is no range.");
}

void describe(schema::Table<Result>& key) {
  key.table("strengthened.StrengthenedBeamResult",
            "A strengthened beam's way to its first failure, and its state there.");
  key.include<Response>();
  key("bare", &Result::bare, "",
      "The same beam with no strips. Absent if that fails under the held loads.");
  key("along", &Result::along, "",
      "The deflection, moment and curvature along the beam, at failure.");
  key("strips", &Result::strips, "", "One for each strip of the case.");
  key("unloading", &Result::unloading, "",
      "If the case has an `unload_from` that is not past the failure.");
  key("design", &Result::design, "", "If the case asks for one.");
  key("warnings", &Result::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

}  // namespace ductilis::strengthened
