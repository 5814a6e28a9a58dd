#pragma once

/// The key tables of the strengthened beam, and what a batch needs to run it.

#include "bonded/keys.hpp"
#include "section/keys.hpp"
#include "strengthened/solver.hpp"

namespace ductilis::strengthened {

inline void describe(schema::Table<Beam>& key) {
  key("spans", &Beam::spans, "mm");
  key("ends", &Beam::ends);
}

inline void describe(schema::Table<Strip>& key) {
  key.include<bonded::Strip>();
  key("strength", &Strip::strength, "MPa");
  key("anchored", &Strip::anchored);
}

inline void describe(schema::Spellings<EndModel>& word) {
  word("shear-and-anchorage", EndModel::shear_and_anchorage);
  word("shear", EndModel::shear);
  word("anchorage", EndModel::anchorage);
  word("none", EndModel::none);
}

inline void describe(schema::Table<Debonding>& key) {
  key("crack", &Debonding::crack);
  key("crack_factor", &Debonding::crack_factor);
  key("end", &Debonding::end);
  key("end_factor", &Debonding::end_factor);
}

inline void describe(schema::Table<Design>& key) {
  key("load_factor", &Design::load_factor);
  key("lower_factor", &Design::lower_factor);
  key("upper_factor", &Design::upper_factor);
}

inline void describe(schema::Table<Case>& key) {
  key("elements", &Case::elements);
  key("deflection_at", &Case::deflection_at, "mm");
  key("unload_from", &Case::unload_from);
  key("beam", &Case::beam);
  key("section", &Case::section);
  key("concrete", &Case::concrete);
  key("steel", &Case::steel);
  key("strips", &Case::strips);
  key("loads", &Case::loads);
  key("debonding", &Case::debonding);
  key("design", &Case::design);
}

inline void describe(schema::Spellings<Mode>& word) {
  word("concrete-crushing", Mode::concrete_crushing);
  word("steel-rupture", Mode::steel_rupture);
  word("strip-rupture", Mode::strip_rupture);
  word("crack-debonding", Mode::crack_debonding);
  word("end-debonding", Mode::end_debonding);
  word("collapse", Mode::collapse);
}

inline void describe(schema::Table<Event>& key) {
  key("load_factor", &Event::load_factor);
  key("deflection", &Event::deflection, "mm");
  key("moment", &Event::moment, "N*mm");
  key("curvature", &Event::curvature, "1/mm");
  key("x", &Event::x, "mm");
  key("local_moment", &Event::local_moment, "N*mm");
}

inline void describe(schema::Table<FirstFailure>& key) {
  key.include<Event>();
  key("mode", &FirstFailure::mode);
  key("lower_bound", &FirstFailure::lower_bound);
}

inline void describe(schema::Table<Margin>& key) {
  key("utilisation", &Margin::utilisation);
  key("margin", &Margin::margin);
  key("x", &Margin::x, "mm");
}

inline void describe(schema::Table<Margins>& key) {
  key("concrete_crushing", &Margins::concrete_crushing);
  key("steel_rupture", &Margins::steel_rupture);
  key("strip_rupture", &Margins::strip_rupture);
  key("crack_debonding", &Margins::crack_debonding);
  key("end_debonding", &Margins::end_debonding);
}

inline void describe(schema::Table<Curve>& key) {
  key("load_factor", &Curve::load_factor).open_ended = true;
  key("deflection", &Curve::deflection, "mm").open_ended = true;
  key("moment", &Curve::moment, "N*mm").open_ended = true;
  key("curvature", &Curve::curvature, "1/mm").open_ended = true;
  key("strip_force", &Curve::strip_force, "N").open_ended = true;
}

inline void describe(schema::Table<Ductility>& key) {
  key("deflection", &Ductility::deflection);
  key("curvature", &Ductility::curvature);
  key("energy", &Ductility::energy);
}

inline void describe(schema::Table<Response>& key) {
  key("failure", &Response::failure);
  key("margins", &Response::margins);
  key("cracking", &Response::cracking);
  key("steel_yield", &Response::steel_yield);
  key("adhesive_yield", &Response::adhesive_yield);
  key("ductility", &Response::ductility);
  key("deflection_at", &Response::deflection_at, "mm");
  key("curve", &Response::curve);
}

inline void describe(schema::Table<Along>& key) {
  key("x", &Along::x, "mm").open_ended = true;
  key("deflection", &Along::deflection, "mm").open_ended = true;
  key("moment", &Along::moment, "N*mm").open_ended = true;
  key("curvature", &Along::curvature, "1/mm").open_ended = true;
}

inline void describe(schema::Table<StripResult>& key) {
  key("debonding_strain", &StripResult::debonding_strain);
  key("rupture_strain", &StripResult::rupture_strain);
  key("anchorage_length", &StripResult::anchorage_length, "mm");
  key("bond_strength", &StripResult::bond_strength, "N");
  key("force_limit", &StripResult::force_limit, "N");
  key("max_force", &StripResult::max_force, "N");
  key("max_strain", &StripResult::max_strain);
  key("max_shear", &StripResult::max_shear, "MPa");
  key("plastic_length", &StripResult::plastic_length, "mm");
  key("x", &StripResult::x, "mm").open_ended = true;
  key("force", &StripResult::force, "N").open_ended = true;
  key("shear", &StripResult::shear, "MPa").open_ended = true;
}

inline void describe(schema::Table<Unloading>& key) {
  key("deflection", &Unloading::deflection, "mm");
  key("residual_deflection", &Unloading::residual_deflection, "mm");
  key("min_strip_force", &Unloading::min_strip_force, "N");
  key("curve", &Unloading::curve);
}

inline void describe(schema::Table<DesignResult>& key) {
  key("feasible", &DesignResult::feasible);
  key("min_yield_stress", &DesignResult::min_yield_stress, "MPa");
  key("max_yield_stress", &DesignResult::max_yield_stress, "MPa");
  key("max_to_yield_at_target", &DesignResult::max_to_yield_at_target, "MPa");
  key("max_to_protect_strip", &DesignResult::max_to_protect_strip, "MPa");
  key("message", &DesignResult::message);
}

inline void describe(schema::Table<Result>& key) {
  key.include<Response>();
  key("bare", &Result::bare);
  key("along", &Result::along);
  key("strips", &Result::strips);
  key("unloading", &Result::unloading);
  key("design", &Result::design);
  key("warnings", &Result::warnings).open_ended = true;
}

struct Analysis {
  using Case = strengthened::Case;
  using Result = strengthened::Result;
  using Solver = strengthened::Solver;

  static void validate(const Case& input) { strengthened::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.strips.resize(input.strips.size());
  }
  static Wanted wanted(const batch::Asked& asked) {
    return {.energy = asked("ductility.energy") || asked("bare.ductility.energy"),
            .bare = asked("bare"),
            .unloading = asked("unloading"),
            .design = asked("design")};
  }
};

}  // namespace ductilis::strengthened
