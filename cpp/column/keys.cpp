#include "column/keys.hpp"

namespace ductilis::section {

static void describe(schema::Spellings<ColumnMethod>& word) {
  word("approximate", ColumnMethod::approximate);
  word("general", ColumnMethod::general);
}

static void describe(schema::Spellings<Restraint>& word) {
  word("fixed", Restraint::fixed);
  word("pinned", Restraint::pinned);
}

static void describe(schema::Spellings<Ductility>& word) {
  word("low", Ductility::low);
  word("medium", Ductility::medium);
  word("high", Ductility::high);
}

static void describe(schema::Table<OtherAxis>& key) {
  key.table(
      "section.OtherAxis",
      "How the column is held for bending about y. What it leaves out is as for bending about x.");
  key("clear_length", &OtherAxis::clear_length, "mm", "Between the points that hold it sideways.")
      .positive()
      .range(1e-3, 1e7)
      .otherwise("as about x");
  key("braced", &OtherAxis::braced, "", "Whether walls or cores carry the horizontal load along x.")
      .otherwise("as about x");
  key("restraint_top", &OtherAxis::restraint_top, "", "Like `column.restraint_top`.")
      .range(0, 1e6)
      .otherwise("as about x");
  key("restraint_bottom", &OtherAxis::restraint_bottom, "", "Like `column.restraint_bottom`.")
      .range(0, 1e6)
      .otherwise("as about x");
  key("effective_length_factor", &OtherAxis::effective_length_factor, "",
      "In place of the restraints.")
      .positive()
      .range(1e-3, 100)
      .otherwise("as about x, unless the bracing or a restraint differs");
}

static void describe(schema::Table<ColumnMember>& key) {
  key.table("section.ColumnMember", "The column's length, and how it is held for bending about x.");
  key("clear_length", &ColumnMember::clear_length, "mm", "Between the faces of the beams.")
      .positive()
      .range(1e-3, 1e7)
      .required();
  key("braced", &ColumnMember::braced, "", "Whether walls or cores carry the horizontal load.")
      .required();
  key("restraint_top", &ColumnMember::restraint_top, "",
      "The sum of I/l of the columns at the joint over that of the beams. `\"fixed\"` is 1 and "
      "`\"pinned\"` 10.")
      .range(0, 1e6);
  key("restraint_bottom", &ColumnMember::restraint_bottom, "",
      "Like `restraint_top`. A cantilever is unbraced, with its free end pinned.")
      .range(0, 1e6);
  key("effective_length_factor", &ColumnMember::effective_length_factor, "",
      "In place of the restraints.")
      .positive()
      .range(1e-3, 100);
  key("multistorey", &ColumnMember::multistorey, "", "Lets a braced column take a factor of 0.85.");
  key("always_add_imperfection", &ColumnMember::always_add_imperfection, "",
      "Adds the imperfection to slender columns too, in the approximate method.");
  key("slender_factor", &ColumnMember::slender_factor, "",
      "Multiplies the force on a slender column, in the approximate method.")
      .range(1, 10);
  key("creep_coefficient", &ColumnMember::creep_coefficient, "", "For the general method.")
      .otherwise("0")
      .range(0, 20);
  key("ductility", &ColumnMember::ductility, "", "The class of a seismic frame, for its ties.");
  key("other_axis", &ColumnMember::other_axis, "", "How it is held for bending about y.")
      .otherwise("as about x");
}

static void describe(schema::Table<ColumnLoad>& key) {
  key.table("section.ColumnLoad",
            "First-order design values. End moments of equal sign mean single curvature.");
  key("axial_force", &ColumnLoad::axial_force, "N", "Compression.")
      .positive()
      .at_least(1e-6)
      .required();
  key("moment_top", &ColumnLoad::moment_top, "N*mm", "About x.");
  key("moment_bottom", &ColumnLoad::moment_bottom, "N*mm", "About x.");
  key("moment_middle", &ColumnLoad::moment_middle, "N*mm", "The largest in the middle third.")
      .otherwise("from the end moments");
}

static void describe(schema::Table<StressBlock>& key) {
  key.table("section.StressBlock",
            "Asks the approximate method for the hand design of a rectangle.");
  key("edge_distance", &StressBlock::edge_distance, "mm", "From either face to its bars.")
      .positive()
      .required();
  key("compression_area", &StressBlock::compression_area, "mm^2",
      "Of the compression steel that is there already.")
      .at_least(0);
}

void describe(schema::Table<Column>& key) {
  key.table("section.Column", "An isolated column under moments about x, to SI 466 part 2 (2006).");
  key("method", &Column::method, "",
      "The code's added eccentricity, or a nonlinear analysis of the deflected column.");
  key("section", &Column::section, "", "Its shape and bars.").required();
  key("concrete", &Column::concrete, "", "The approximate method needs a design strength.")
      .required();
  key("steel", &Column::steel, "", "Of the bars.");
  key("column", &Column::column, "", "Its length and restraints.").required();
  key("load", &Column::load, "", "What it carries.").required();
  key("stress_block", &Column::stress_block, "", "Asks for a hand design.");
  key("creep", &Column::creep, "",
      "Finds the creep coefficient of the general method, with all the load sustained.");
}

static void describe(schema::Table<Detailing>& key) {
  key.table("section.Detailing",
            "The code's rules for the size and the bars of a rectangle or a circle.");
  key("steel_ratio", &Detailing::steel_ratio, "", "The bars' area over the concrete's.");
  key("ratio_ok", &Detailing::ratio_ok, "", "Whether that is from 0.8% to 8%.");
  key("size_ok", &Detailing::size_ok, "",
      "Whether the least side is 200 mm or more, or the diameter 250 mm.");
  key("bars_ok", &Detailing::bars_ok, "",
      "Whether there are 4 bars or more, or 6 in a circle, of at least 12 mm.");
  key("min_tie_diameter", &Detailing::min_tie_diameter, "mm", "The thinnest tie allowed.");
  key("max_tie_spacing", &Detailing::max_tie_spacing, "mm", "The widest spacing allowed.");
  key("critical_length", &Detailing::critical_length, "mm",
      "Of the zone at each end, in a seismic frame.");
  key("critical_tie_spacing", &Detailing::critical_tie_spacing, "mm",
      "The widest spacing allowed in that zone.");
}

static void describe(schema::Table<Eccentricities>& key) {
  key.table("section.Eccentricities", "The total eccentricity at three places.");
  key("top", &Eccentricities::top, "mm", "At the top.");
  key("middle", &Eccentricities::middle, "mm", "In the middle third.");
  key("bottom", &Eccentricities::bottom, "mm", "At the bottom.");
}

static void describe(schema::Table<StressBlockDesign>& key) {
  key.table("section.StressBlockDesign", "The hand design of a rectangle.");
  key("moment_about_steel", &StressBlockDesign::moment_about_steel, "N*mm",
      "The design moment about the tension steel.");
  key("concrete_moment_limit", &StressBlockDesign::concrete_moment_limit, "N*mm",
      "The most that the concrete may carry of it.");
  key("concrete_moment", &StressBlockDesign::concrete_moment, "N*mm",
      "What the concrete carries of it.");
  key("compression_area", &StressBlockDesign::compression_area, "mm^2", "The compression steel.");
  key("tension_area", &StressBlockDesign::tension_area, "mm^2",
      "The tension steel. Negative if none is needed, which does not show that the section is "
      "adequate.");
}

static void describe(schema::Spellings<ColumnFailure>& word) {
  word("section", ColumnFailure::section);
  word("instability", ColumnFailure::instability);
  word("axial", ColumnFailure::axial);
}

static void describe(schema::Table<OtherAxisResult>& key) {
  key.table(
      "section.OtherAxisResult",
      "The check of the axial force alone about y, or the weak principal axis if that is worse.");
  key("direction", &OtherAxisResult::direction, "deg",
      "Of the bending, from `moment_x` toward `moment_y`: 90 is about y.");
  key("effective_length_factor", &OtherAxisResult::effective_length_factor, "", "For this axis.");
  key("effective_length", &OtherAxisResult::effective_length, "mm", "For this axis.");
  key("slenderness", &OtherAxisResult::slenderness, "", "For this axis.");
  key("applicable", &OtherAxisResult::applicable, "",
      "Whether the method may be used at this slenderness. If not, the rest is absent.");
  key("design_axial_force", &OtherAxisResult::design_axial_force, "N",
      "The force that is checked.");
  key("design_moment", &OtherAxisResult::design_moment, "N*mm",
      "From the imperfection or the added eccentricity. A slender skew axis also gets its share of "
      "the moments about x.");
  key("checked_capacity", &OtherAxisResult::checked_capacity, "N*mm",
      "What that moment is held to.");
  key("adequate", &OtherAxisResult::adequate, "", "Whether it is carried.");
  key("utilisation", &OtherAxisResult::utilisation, "", "The moment over the capacity.");
}

void describe(schema::Table<ColumnResult>& key) {
  key.table("section.ColumnResult", "A checked column. What its method does not give is absent.");
  key("effective_length_factor", &ColumnResult::effective_length_factor, "", "k, about x.");
  key("effective_length", &ColumnResult::effective_length, "mm", "k times the clear length.");
  key("slenderness", &ColumnResult::slenderness, "",
      "The effective length over the gross section's radius of gyration.");
  key("slender", &ColumnResult::slender, "", "Whether that is above 40.");
  key("imperfection_eccentricity", &ColumnResult::imperfection_eccentricity, "mm",
      "The larger of 20 mm and a thirtieth of the depth.");
  key("detailing", &ColumnResult::detailing, "", "For rectangles and circles.");
  key("applicable", &ColumnResult::applicable, "",
      "False for the approximate method above a slenderness of 90, which then gives no more.");
  key("design_axial_force", &ColumnResult::design_axial_force, "N", "The force that is checked.");
  key("design_moment", &ColumnResult::design_moment, "N*mm", "The moment about x that is checked.");
  key("adequate", &ColumnResult::adequate, "", "In strength alone, about both axes.");
  key("utilisation", &ColumnResult::utilisation, "",
      "The greater of the two axes' moments over their capacities.");
  key("required_steel_area", &ColumnResult::required_steel_area, "mm^2",
      "The least that is adequate, with all bars scaled alike. Absent if 8% is not.");
  key("design_steel_area", &ColumnResult::design_steel_area, "mm^2",
      "The required area, but at least 0.8%.");
  key("axial_reduction_factor", &ColumnResult::axial_reduction_factor, "",
      "k1 of the approximate method.");
  key("added_eccentricity", &ColumnResult::added_eccentricity, "mm",
      "What the approximate method adds to a slender column.");
  key("eccentricities", &ColumnResult::eccentricities, "", "Of the approximate method.");
  key("total_eccentricity", &ColumnResult::total_eccentricity, "mm", "The largest of them.");
  key("moment_capacity", &ColumnResult::moment_capacity, "N*mm",
      "The smaller of the section's two, with a level neutral axis; approximate method.");
  key("stress_block", &ColumnResult::stress_block, "", "If the case asks for it.");
  key("creep_coefficient", &ColumnResult::creep_coefficient, "",
      "The one that the general method used.");
  key("first_order_moment_capacity", &ColumnResult::first_order_moment_capacity, "N*mm",
      "The greatest first-order moment for which there is a deflected shape; general method.");
  key("failure_mode", &ColumnResult::failure_mode, "",
      "`\"axial\"` if the force alone crushes or buckles the column; general method.");
  key("section_moment_capacity", &ColumnResult::section_moment_capacity, "N*mm",
      "Absent if the force reaches the squash load; general method.");
  key("model_column_moment", &ColumnResult::model_column_moment, "N*mm",
      "The estimate from a sine curve, which is somewhat higher; general method.");
  key("deflection", &ColumnResult::deflection, "mm",
      "At mid-height, under the first-order moment capacity; general method.");
  key("checked_capacity", &ColumnResult::checked_capacity, "N*mm",
      "What `design_moment` is held to: with no moment about y, and with strips that debond.")
      .added();
  key("other_axis", &ColumnResult::other_axis, "", "Absent if the section is held sideways.")
      .added();
  key("checks", &ColumnResult::checks, "", "Each quantity with its limit and its clause.")
      .open_ended();
  key("warnings", &ColumnResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

}  // namespace ductilis::section
