#pragma once

/// The key tables of the section, and what a batch needs to run it.

#include "batch/batch.hpp"
#include "codes/checks.hpp"
#include "codes/keys.hpp"
#include "confinement/keys.hpp"
#include "schema/table.hpp"
#include "section/solver.hpp"

namespace ductilis::section {

/// Lists a member of a base as one of `Record`.
template <class Record, class Base, class Value>
void inherit(schema::Table<Record>& key, std::string_view name, Value Base::* member,
             std::string_view unit = {}) {
  key(name, static_cast<Value Record::*>(member), unit);
}

inline void describe(schema::Spellings<Shape>& word) {
  word("rectangle", Shape::rectangle);
  word("circle", Shape::circle);
  word("polygon", Shape::polygon);
  word("T", Shape::tee);
  word("I", Shape::i);
}

template <class Record>
void describe_outline(schema::Table<Record>& key) {
  inherit(key, "shape", &Outline::shape);
  inherit(key, "width", &Outline::width, "mm");
  inherit(key, "height", &Outline::height, "mm");
  inherit(key, "diameter", &Outline::diameter, "mm");
  inherit(key, "web_width", &Outline::web_width, "mm");
  inherit(key, "flange_thickness", &Outline::flange_thickness, "mm");
  inherit(key, "bottom_flange_width", &Outline::bottom_flange_width, "mm");
  inherit(key, "bottom_flange_thickness", &Outline::bottom_flange_thickness, "mm");
  inherit(key, "vertices", &Outline::vertices, "mm");
}

template <class Record>
void describe_part(schema::Table<Record>& key) {
  describe_outline(key);
  inherit(key, "x", &Part::x, "mm");
  inherit(key, "y", &Part::y, "mm");
}

template <class Record>
void describe_steel(schema::Table<Record>& key) {
  inherit(key, "fyd", &Steel::fyd, "MPa");
  inherit(key, "fy", &Steel::fy, "MPa");
  inherit(key, "modulus", &Steel::modulus, "MPa");
  inherit(key, "ultimate_strain", &Steel::ultimate_strain);
  inherit(key, "hardening_ratio", &Steel::hardening_ratio);
  inherit(key, "hardening_strain", &Steel::hardening_strain);
}

inline void describe(schema::Table<Part>& key) { describe_part(key); }
inline void describe(schema::Table<Steel>& key) { describe_steel(key); }

inline void describe(schema::Table<Bar>& key) {
  key("x", &Bar::x, "mm");
  key("y", &Bar::y, "mm");
  key("area", &Bar::area, "mm^2");
  key("diameter", &Bar::diameter, "mm");
  describe_steel(key);
}

inline void describe(schema::Spellings<ConcreteLaw>& word) {
  word("parabola", ConcreteLaw::parabola);
  word("mean", ConcreteLaw::mean);
  word("elastic", ConcreteLaw::elastic);
}

inline void describe(schema::Table<Concrete>& key) {
  key("fcd", &Concrete::fcd, "MPa");
  key("fc", &Concrete::fc, "MPa");
  key("law", &Concrete::law);
  key("eps_c2", &Concrete::eps_c2);
  key("exponent", &Concrete::exponent);
  key("eps_cu", &Concrete::eps_cu);
  key("modulus", &Concrete::modulus, "MPa");
  key("peak_strain", &Concrete::peak_strain);
  key("tensile_strength", &Concrete::tensile_strength, "MPa");
  key("softening_strain", &Concrete::softening_strain);
  key("spalling_strain", &Concrete::spalling_strain);
}

inline void describe(schema::Table<Confinement>& key) {
  key("model", &Confinement::model);
  key("hoops", &Confinement::hoops);
  key("jacket", &Confinement::jacket);
  key("longitudinal", &Confinement::longitudinal);
  key("lateral_pressure", &Confinement::lateral_pressure, "MPa");
  key("eps_cu", &Confinement::eps_cu);
}

inline void describe(schema::Table<Region>& key) {
  describe_part(key);
  key("concrete", &Region::concrete);
  key("confinement", &Region::confinement);
}

inline void describe(schema::Spellings<Face>& word) {
  word("bottom", Face::bottom);
  word("top", Face::top);
  word("left", Face::left);
  word("right", Face::right);
}

inline void describe(schema::Table<Strip>& key) {
  key("face", &Strip::face);
  key("x", &Strip::x, "mm");
  key("y", &Strip::y, "mm");
  key("width", &Strip::width, "mm");
  key("thickness", &Strip::thickness, "mm");
  key("modulus", &Strip::modulus, "MPa");
  key("strength", &Strip::strength, "MPa");
  key("debonding_strain", &Strip::debonding_strain);
  key("crack_model", &Strip::crack_model);
  key("bond_length", &Strip::bond_length, "mm");
  key("initial_strain", &Strip::initial_strain);
  key("prestrain", &Strip::prestrain);
}

inline void describe(schema::Table<Section>& key) {
  describe_outline(key);
  key("bars_displace_concrete", &Section::bars_displace_concrete);
  key("bars", &Section::bars);
  key("holes", &Section::holes);
  key("regions", &Section::regions);
  key("strips", &Section::strips);
  key("residual_ratio", &Section::residual_ratio);
  key("held_sideways", &Section::held_sideways);
}

inline void describe(schema::Table<Load>& key) {
  key("axial_force", &Load::axial_force, "N");
  key("direction", &Load::direction, "deg");
  key("moment", &Load::moment, "N*mm");
  key("moment_x", &Load::moment_x, "N*mm");
  key("moment_y", &Load::moment_y, "N*mm");
  key("curvatures", &Load::curvatures, "1/mm");
}

inline void describe(schema::Table<Case>& key) {
  key("curve_points", &Case::curve_points);
  key("diagram_points", &Case::diagram_points);
  key("contour_points", &Case::contour_points);
  key("section", &Case::section);
  key("concrete", &Case::concrete);
  key("steel", &Case::steel);
  key("loads", &Case::loads);
}

inline void describe(schema::Spellings<Limit>& word) {
  word("concrete", Limit::concrete);
  word("core", Limit::core);
  word("steel", Limit::steel);
  word("strip", Limit::strip);
  word("softening", Limit::softening);
  word("axial", Limit::axial);
  word("none", Limit::none);
}

inline void describe(schema::Table<CurvePoint>& key) {
  key("curvature", &CurvePoint::curvature, "1/mm");
  key("moment", &CurvePoint::moment, "N*mm");
  key("axial_strain", &CurvePoint::axial_strain);
  key("concrete_strain", &CurvePoint::concrete_strain);
  key("steel_strain", &CurvePoint::steel_strain);
  key("neutral_axis_depth", &CurvePoint::neutral_axis_depth, "mm");
}

inline void describe(schema::Table<Curve>& key) {
  key("cracking", &Curve::cracking);
  key("steel_yield", &Curve::steel_yield);
  key("peak", &Curve::peak);
  key("ultimate", &Curve::ultimate);
  key("limit", &Curve::limit);
  key("curvature_ductility", &Curve::curvature_ductility);
  key("effective_depth", &Curve::effective_depth, "mm");
  key("curvature", &Curve::curvature, "1/mm");
  key("moment", &Curve::moment, "N*mm");
  key("axial_strain", &Curve::axial_strain);
  key("peaks_at_cracking", &Curve::peaks_at_cracking);
}

inline void describe(schema::Table<Biaxial>& key) {
  key("moment", &Biaxial::moment, "N*mm");
  key("moment_x", &Biaxial::moment_x, "N*mm");
  key("moment_y", &Biaxial::moment_y, "N*mm");
  key("neutral_axis_angle", &Biaxial::neutral_axis_angle, "deg");
  key("neutral_axis_depth", &Biaxial::neutral_axis_depth, "mm");
}

inline void describe(schema::Table<Contour>& key) {
  key("moment_x", &Contour::moment_x, "N*mm");
  key("moment_y", &Contour::moment_y, "N*mm");
  key("neutral_axis_angle", &Contour::neutral_axis_angle, "deg");
}

inline void describe(schema::Table<LoadResult>& key) {
  key("feasible", &LoadResult::feasible);
  key("moment_capacity", &LoadResult::moment_capacity, "N*mm");
  key("neutral_axis_depth", &LoadResult::neutral_axis_depth, "mm");
  key("ultimate_curvature", &LoadResult::ultimate_curvature, "1/mm");
  key("negative_moment_capacity", &LoadResult::negative_moment_capacity, "N*mm");
  key("biaxial", &LoadResult::biaxial);
  key("moments", &LoadResult::moments, "N*mm");
  key("adequate", &LoadResult::adequate);
  key("utilisation", &LoadResult::utilisation);
  key("curve", &LoadResult::curve);
  key("negative_curve", &LoadResult::negative_curve);
  key("contour", &LoadResult::contour);
}

inline void describe(schema::Table<Diagram>& key) {
  key("axial_force", &Diagram::axial_force, "N");
  key("moment_capacity", &Diagram::moment_capacity, "N*mm");
  key("negative_moment_capacity", &Diagram::negative_moment_capacity, "N*mm");
}

inline void describe(schema::Table<Result>& key) {
  key("area", &Result::area, "mm^2");
  key("centroid_x", &Result::centroid_x, "mm");
  key("centroid_y", &Result::centroid_y, "mm");
  key("squash_load", &Result::squash_load, "N");
  key("tension_capacity", &Result::tension_capacity, "N");
  key("loads", &Result::loads);
  key("diagram", &Result::diagram);
  key("checks", &Result::checks).open_ended = true;
  key("warnings", &Result::warnings).open_ended = true;
}

struct Analysis {
  using Case = section::Case;
  using Result = section::Result;
  using Solver = section::Solver;

  static void validate(const Case& input) { section::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    section::shape_result(input, result);
  }
  [[nodiscard]] static Wanted wanted(const batch::Asked& asked);
};

}  // namespace ductilis::section
