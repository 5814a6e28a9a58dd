#pragma once

/// The key tables of the column, and what a batch needs to run it.

#include "column/solver.hpp"
#include "creep/keys.hpp"
#include "section/keys.hpp"

namespace ductilis::section {

inline void describe(schema::Spellings<ColumnMethod>& word) {
  word("approximate", ColumnMethod::approximate);
  word("general", ColumnMethod::general);
}

inline void describe(schema::Spellings<Restraint>& word) {
  word("fixed", Restraint::fixed);
  word("pinned", Restraint::pinned);
}

inline void describe(schema::Spellings<Ductility>& word) {
  word("low", Ductility::low);
  word("medium", Ductility::medium);
  word("high", Ductility::high);
}

inline void describe(schema::Table<OtherAxis>& key) {
  key("clear_length", &OtherAxis::clear_length, "mm");
  key("braced", &OtherAxis::braced);
  key("restraint_top", &OtherAxis::restraint_top);
  key("restraint_bottom", &OtherAxis::restraint_bottom);
  key("effective_length_factor", &OtherAxis::effective_length_factor);
}

inline void describe(schema::Table<ColumnMember>& key) {
  key("clear_length", &ColumnMember::clear_length, "mm");
  key("braced", &ColumnMember::braced);
  key("restraint_top", &ColumnMember::restraint_top);
  key("restraint_bottom", &ColumnMember::restraint_bottom);
  key("effective_length_factor", &ColumnMember::effective_length_factor);
  key("multistorey", &ColumnMember::multistorey);
  key("always_add_imperfection", &ColumnMember::always_add_imperfection);
  key("slender_factor", &ColumnMember::slender_factor);
  key("creep_coefficient", &ColumnMember::creep_coefficient);
  key("ductility", &ColumnMember::ductility);
  key("other_axis", &ColumnMember::other_axis);
}

inline void describe(schema::Table<ColumnLoad>& key) {
  key("axial_force", &ColumnLoad::axial_force, "N");
  key("moment_top", &ColumnLoad::moment_top, "N*mm");
  key("moment_bottom", &ColumnLoad::moment_bottom, "N*mm");
  key("moment_middle", &ColumnLoad::moment_middle, "N*mm");
}

inline void describe(schema::Table<StressBlock>& key) {
  key("edge_distance", &StressBlock::edge_distance, "mm");
  key("compression_area", &StressBlock::compression_area, "mm^2");
}

inline void describe(schema::Table<Column>& key) {
  key("method", &Column::method);
  key("section", &Column::section);
  key("concrete", &Column::concrete);
  key("steel", &Column::steel);
  key("column", &Column::column);
  key("load", &Column::load);
  key("stress_block", &Column::stress_block);
  key("creep", &Column::creep);
}

inline void describe(schema::Table<Detailing>& key) {
  key("steel_ratio", &Detailing::steel_ratio);
  key("ratio_ok", &Detailing::ratio_ok);
  key("size_ok", &Detailing::size_ok);
  key("bars_ok", &Detailing::bars_ok);
  key("min_tie_diameter", &Detailing::min_tie_diameter, "mm");
  key("max_tie_spacing", &Detailing::max_tie_spacing, "mm");
  key("critical_length", &Detailing::critical_length, "mm");
  key("critical_tie_spacing", &Detailing::critical_tie_spacing, "mm");
}

inline void describe(schema::Table<Eccentricities>& key) {
  key("top", &Eccentricities::top, "mm");
  key("middle", &Eccentricities::middle, "mm");
  key("bottom", &Eccentricities::bottom, "mm");
}

inline void describe(schema::Table<StressBlockDesign>& key) {
  key("moment_about_steel", &StressBlockDesign::moment_about_steel, "N*mm");
  key("concrete_moment_limit", &StressBlockDesign::concrete_moment_limit, "N*mm");
  key("concrete_moment", &StressBlockDesign::concrete_moment, "N*mm");
  key("compression_area", &StressBlockDesign::compression_area, "mm^2");
  key("tension_area", &StressBlockDesign::tension_area, "mm^2");
}

inline void describe(schema::Spellings<ColumnFailure>& word) {
  word("section", ColumnFailure::section);
  word("instability", ColumnFailure::instability);
  word("axial", ColumnFailure::axial);
}

inline void describe(schema::Table<OtherAxisResult>& key) {
  key("direction", &OtherAxisResult::direction, "deg");
  key("effective_length_factor", &OtherAxisResult::effective_length_factor);
  key("effective_length", &OtherAxisResult::effective_length, "mm");
  key("slenderness", &OtherAxisResult::slenderness);
  key("applicable", &OtherAxisResult::applicable);
  key("design_axial_force", &OtherAxisResult::design_axial_force, "N");
  key("design_moment", &OtherAxisResult::design_moment, "N*mm");
  key("checked_capacity", &OtherAxisResult::checked_capacity, "N*mm");
  key("adequate", &OtherAxisResult::adequate);
  key("utilisation", &OtherAxisResult::utilisation);
}

inline void describe(schema::Table<ColumnResult>& key) {
  key("effective_length_factor", &ColumnResult::effective_length_factor);
  key("effective_length", &ColumnResult::effective_length, "mm");
  key("slenderness", &ColumnResult::slenderness);
  key("slender", &ColumnResult::slender);
  key("imperfection_eccentricity", &ColumnResult::imperfection_eccentricity, "mm");
  key("detailing", &ColumnResult::detailing);
  key("applicable", &ColumnResult::applicable);
  key("design_axial_force", &ColumnResult::design_axial_force, "N");
  key("design_moment", &ColumnResult::design_moment, "N*mm");
  key("adequate", &ColumnResult::adequate);
  key("utilisation", &ColumnResult::utilisation);
  key("required_steel_area", &ColumnResult::required_steel_area, "mm^2");
  key("design_steel_area", &ColumnResult::design_steel_area, "mm^2");
  key("axial_reduction_factor", &ColumnResult::axial_reduction_factor);
  key("added_eccentricity", &ColumnResult::added_eccentricity, "mm");
  key("eccentricities", &ColumnResult::eccentricities);
  key("total_eccentricity", &ColumnResult::total_eccentricity, "mm");
  key("moment_capacity", &ColumnResult::moment_capacity, "N*mm");
  key("stress_block", &ColumnResult::stress_block);
  key("creep_coefficient", &ColumnResult::creep_coefficient);
  key("first_order_moment_capacity", &ColumnResult::first_order_moment_capacity, "N*mm");
  key("failure_mode", &ColumnResult::failure_mode);
  key("section_moment_capacity", &ColumnResult::section_moment_capacity, "N*mm");
  key("model_column_moment", &ColumnResult::model_column_moment, "N*mm");
  key("deflection", &ColumnResult::deflection, "mm");
  key("checked_capacity", &ColumnResult::checked_capacity, "N*mm");
  key("other_axis", &ColumnResult::other_axis);
  key("checks", &ColumnResult::checks).open_ended = true;
  key("warnings", &ColumnResult::warnings).open_ended = true;
}

struct ColumnAnalysis {
  using Case = Column;
  using Result = ColumnResult;
  using Solver = ColumnSolver;

  static void validate(const Case& input) { section::validate(input); }
  static void shape_result(const Case& /*input*/, Result& /*result*/) {}
  static ColumnWanted wanted(const batch::Asked& asked) {
    const bool steel_design = asked("required_steel_area") || asked("design_steel_area");
    return {.verdict = steel_design || asked("adequate") || asked("utilisation") ||
                       asked("checked_capacity") || asked("other_axis") || asked("checks"),
            .steel_design = steel_design,
            .checks = asked("checks")};
  }
};

}  // namespace ductilis::section
