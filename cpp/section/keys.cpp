#include "section/keys.hpp"

#include "materials/steel.hpp"

namespace ductilis::section {

static void describe(schema::Spellings<Shape>& word) {
  word("rectangle", Shape::rectangle);
  word("circle", Shape::circle);
  word("polygon", Shape::polygon);
  word("T", Shape::tee);
  word("I", Shape::i);
}

template <class Record>
static void describe_outline(schema::Table<Record>& key) {
  key("shape", &Outline::shape, "",
      "Each takes its own sizes. All but a polygon have the middle of their width and height at "
      "the origin.")
      .required();
  key("width", &Outline::width, "mm", "Of a rectangle, or of the top flange of a T or an I.")
      .positive()
      .range(1e-3, 1e7);
  key("height", &Outline::height, "mm", "Of a rectangle, a T or an I.").positive().range(1e-3, 1e7);
  key("diameter", &Outline::diameter, "mm", "Of a circle.").positive().range(1e-3, 1e7);
  key("web_width", &Outline::web_width, "mm", "Of a T or an I.").positive().range(1e-3, 1e7);
  key("flange_thickness", &Outline::flange_thickness, "mm", "Of the top flange of a T or an I.")
      .positive()
      .range(1e-3, 1e7);
  key("bottom_flange_width", &Outline::bottom_flange_width, "mm", "Of an I.")
      .positive()
      .range(1e-3, 1e7)
      .otherwise("as the top flange");
  key("bottom_flange_thickness", &Outline::bottom_flange_thickness, "mm", "Of an I.")
      .positive()
      .range(1e-3, 1e7)
      .otherwise("as the top flange");
  key("vertices", &Outline::vertices, "mm",
      "The x and y of a polygon's corners, either way round. Its edges may not cross.")
      .range(-1e12, 1e12)
      .longest(10'000);
}

template <class Record>
static void describe_part(schema::Table<Record>& key) {
  describe_outline(key);
  key("x", &Part::x, "mm", "Moves the shape to the right.").range(-1e12, 1e12);
  key("y", &Part::y, "mm", "Moves the shape up.").range(-1e12, 1e12);
}

template <class Record>
static void describe_steel(schema::Table<Record>& key) {
  key.advise("fyk", "give the design strength fyd = fyk / gamma, or the mean fy");
  constexpr bool is_bar = std::is_same_v<Record, Bar>;
  key("fyd", &Steel::fyd, "MPa", "The design yield stress. Give it or `fy`.")
      .positive()
      .range(1e-3, 1e5);
  key("fy", &Steel::fy, "MPa", "The mean yield stress. Give it or `fyd`.")
      .positive()
      .range(1e-3, 1e5);
  schema::Member& modulus =
      key("modulus", &Steel::modulus, "MPa", "Young's modulus.").positive().range(1, 1e7);
  if (!is_bar) modulus.filled(kSteelModulus);
  key("ultimate_strain", &Steel::ultimate_strain, "", "The strain in tension at which a bar fails.")
      .positive()
      .range(1e-5, 1)
      .otherwise(is_bar ? "the steel's" : "no limit");
  key("hardening_ratio", &Steel::hardening_ratio, "",
      "The stress at `ultimate_strain` over that at yield.")
      .positive()
      .range(1, 10)
      .otherwise(is_bar ? "the steel's" : "1");
  key("hardening_strain", &Steel::hardening_strain, "", "Where hardening starts.")
      .positive()
      .range(1e-5, 1)
      .otherwise(is_bar ? "the steel's" : "at yield");
}

static void describe(schema::Table<Part>& key) {
  key.table("section.Hole", "An outline with no concrete in it, moved by x and y.");
  describe_part(key);
}

void describe(schema::Table<Steel>& key) {
  key.table("section.Steel",
            "The steel of the bars, with a design strength or a mean one. Neither is multiplied by "
            "any factor.");
  describe_steel(key);
}

static void describe(schema::Table<Bar>& key) {
  key.table("section.Bar",
            "A point with an `area` or a `diameter`. Keys that it leaves out are the steel's.");
  key("x", &Bar::x, "mm", "Its place, to the right of the origin.").required();
  key("y", &Bar::y, "mm", "Its place, above the origin.").required();
  key("area", &Bar::area, "mm^2", "Give it or `diameter`. It may be that of several bars.")
      .positive();
  key("diameter", &Bar::diameter, "mm", "Give it or `area`.").positive();
  describe_steel(key);
}

static void describe(schema::Spellings<ConcreteLaw>& word) {
  word("parabola", ConcreteLaw::parabola);
  word("mean", ConcreteLaw::mean);
  word("elastic", ConcreteLaw::elastic);
}

void describe(schema::Table<Concrete>& key) {
  key.table("section.Concrete",
            "Concrete with a design strength or a mean one. Neither is multiplied by any factor.");
  key.advise("fck",
             "give the design strength fcd = alpha fck / gamma, or the mean fc, about fck + 8");
  key.advise("fcm", "the mean strength is fc");
  key("fcd", &Concrete::fcd, "MPa", "The design strength. Give it or `fc`.")
      .positive()
      .range(1e-3, 1e4);
  key("fc", &Concrete::fc, "MPa",
      "The mean cylinder strength, about fck + 8 MPa. Give it or `fcd`.")
      .positive()
      .range(1e-3, 1e4);
  key("law", &Concrete::law, "",
      "The parabola and rectangle of EN 1992-1-1:2004, 3.1.7; its curve for nonlinear analysis, "
      "3.1.5; or a straight line.")
      .otherwise(R"("parabola" with fcd, "mean" with fc)");
  key("eps_c2", &Concrete::eps_c2, "", "The strain at which the parabola ends. That law needs it.")
      .positive()
      .range(1e-5, 1);
  key("exponent", &Concrete::exponent, "", "Of the parabola.")
      .positive()
      .range(1, 5)
      .otherwise("2");
  key("eps_cu", &Concrete::eps_cu, "",
      "The strain at which the concrete crushes. The parabola needs it.")
      .positive()
      .range(1e-5, 1)
      .otherwise("Table 3.1 of EN 1992-1-1, or fc/E if elastic");
  key("modulus", &Concrete::modulus, "MPa",
      "The secant modulus of the mean law, or the slope of the elastic one.")
      .positive()
      .range(1, 1e7)
      .otherwise("Table 3.1");
  key("peak_strain", &Concrete::peak_strain, "", "Of the mean law.")
      .positive()
      .range(1e-5, 1)
      .otherwise("Table 3.1, moved to suit a given modulus");
  key("tensile_strength", &Concrete::tensile_strength, "MPa",
      "Every law follows its initial slope up to this stress.")
      .at_least(0)
      .otherwise("0 for the parabola, Table 3.1 for the mean law, no limit if elastic");
  key("softening_strain", &Concrete::softening_strain, "",
      "The tensile strain at which no stress is left.")
      .positive()
      .range(1e-7, 1)
      .otherwise("a crack releases the stress at once");
  key("spalling_strain", &Concrete::spalling_strain, "",
      "Past `eps_cu` the stress falls to zero here, and the curve goes on.")
      .positive()
      .range(1e-5, 1)
      .otherwise("no spalling, but beside a confined region 0.006 or 1.5 eps_cu");
}

static void describe(schema::Table<Confinement>& key) {
  key.table("section.Confinement", "The tables of a confined column whose core is the region.");
  key("model", &Confinement::model, "", "The law of the confined concrete.");
  key("hoops", &Confinement::hoops, "",
      "Hoops or a spiral, whose centre line is the region's outline.");
  key("jacket", &Confinement::jacket, "", "A wrap around the region.");
  key("longitudinal", &Confinement::longitudinal, "",
      "Tells the model which bars the hoops hold. The forces come from `section.bars`.");
  key("lateral_pressure", &Confinement::lateral_pressure, "MPa",
      "A constant pressure, in place of hoops or a jacket.");
  key("eps_cu", &Confinement::eps_cu, "", "The strain at which the core fails.")
      .positive()
      .range(1e-5, 1)
      .otherwise("the model's ultimate strain, or else that at 85% of its peak");
}

void describe(schema::Table<Region>& key) {
  key.table("section.Region",
            "An outline, moved by x and y, with a concrete or a confinement of its own.");
  describe_part(key);
  key("concrete", &Region::concrete, "",
      "Its own concrete. Confinement needs one with a mean strength.")
      .otherwise("the section's");
  key("confinement", &Region::confinement, "", "Makes it follow the curve of a confined column.");
}

static void describe(schema::Spellings<Face>& word) {
  word("bottom", Face::bottom);
  word("top", Face::top);
  word("left", Face::left);
  word("right", Face::right);
}

static void describe(schema::Table<Strip>& key) {
  key.table("section.Strip",
            "A fully bonded strip, elastic in tension and slack in compression. Its strains are "
            "stretches.");
  key("face", &Strip::face, "", "The face that it is bonded to.");
  key("x", &Strip::x, "mm", "Of its middle.").otherwise("on its face, in line with the centroid");
  key("y", &Strip::y, "mm", "Of its middle.").otherwise("on its face, in line with the centroid");
  key("width", &Strip::width, "mm", "Along its face.").positive().at_least(1e-3).required();
  key("thickness", &Strip::thickness, "mm", "Of all its plies.")
      .positive()
      .at_least(1e-6)
      .required();
  key("modulus", &Strip::modulus, "MPa", "Along the member.").positive().range(1, 1e7).required();
  key("strength", &Strip::strength, "MPa", "The stress at which it ruptures.")
      .positive()
      .required();
  key("debonding_strain", &Strip::debonding_strain, "",
      "The strain at which it debonds. Give it or `crack_model`.")
      .positive()
      .range(1e-5, 1);
  key("crack_model", &Strip::crack_model, "",
      "Finds the strain at which it debonds. `\"blend\"` is the best estimate, and `\"none\"` says "
      "that it cannot debond.");
  key("bond_length", &Strip::bond_length, "mm",
      "From this section to the strip's nearer end. A short bond limits its force.")
      .positive()
      .otherwise("long");
  key("initial_strain", &Strip::initial_strain, "",
      "Of the concrete under it when it was bonded, which the strip does not share.");
  key("prestrain", &Strip::prestrain, "", "Of the strip itself when it was bonded.").at_least(0);
}

void describe(schema::Table<Section>& key) {
  key.table("section.Section",
            "The concrete's outline, and what lies in it and on it. x points right and y up.");
  describe_outline(key);
  key("bars_displace_concrete", &Section::bars_displace_concrete, "",
      "Whether a bar takes the place of the concrete around it.");
  key("bars", &Section::bars, "", "They lie inside the concrete. Plain concrete has none.")
      .longest(10'000);
  key("holes", &Section::holes, "", "They lie inside the outline, beside each other.").longest(100);
  key("regions", &Section::regions, "",
      "Parts with a law of their own. They lie beside each other, or wholly inside a larger one.")
      .longest(100);
  key("strips", &Section::strips, "", "Strips that are bonded to its faces.").longest(100);
  key("residual_ratio", &Section::residual_ratio, "",
      "A curve ends when its moment is down to this share of its peak. With 0 it never does.")
      .range(0, 1);
  key("held_sideways", &Section::held_sideways, "",
      "Whether a slab or a wall keeps the member from bending about y.");
}

static void describe(schema::Table<Load>& key) {
  key.table("section.Load", "An axial force, with a moment to check if there is one.");
  key("axial_force", &Load::axial_force, "N", "Compression is positive.").required();
  key("direction", &Load::direction, "deg",
      "Of `moment` and of the result `biaxial`, from `moment_x` toward `moment_y`.")
      .range(-720, 720)
      .otherwise("about x");
  key("moment", &Load::moment, "N*mm", "The demand: signed and about x, or along `direction`.");
  key("moment_x", &Load::moment_x, "N*mm",
      "The demand about x, in place of `moment` and `direction`. A positive one compresses the "
      "top.");
  key("moment_y", &Load::moment_y, "N*mm",
      "The demand about y, in place of `moment` and `direction`. A positive one compresses the "
      "right.");
  key("curvatures", &Load::curvatures, "1/mm", "Signed curvatures at which to give the moment.")
      .longest(100'000);
}

void describe(schema::Table<Case>& key) {
  key.table("section.SectionCase", "A section under any number of axial forces and moments.");
  key("curve_points", &Case::curve_points, "",
      "Of each moment-curvature curve. 0 leaves the arrays out.")
      .range(0, 100'000);
  key("diagram_points", &Case::diagram_points, "", "Of the N-M diagram. 0 leaves it out.")
      .range(0, 100'000);
  key("contour_points", &Case::contour_points, "", "Of each biaxial contour. 0 leaves it out.")
      .range(0, 3600);
  key("section", &Case::section, "", "Its shape and bars.").required();
  key("concrete", &Case::concrete, "", "Of all but the regions that have their own.").required();
  key("steel", &Case::steel, "", "Of the bars. Plain concrete needs none.");
  key("loads", &Case::loads, "", "Each is solved by itself.").longest(10'000);
}

static void describe(schema::Spellings<Limit>& word) {
  word("concrete", Limit::concrete);
  word("core", Limit::core);
  word("steel", Limit::steel);
  word("strip", Limit::strip);
  word("softening", Limit::softening);
  word("axial", Limit::axial);
  word("none", Limit::none);
}

static void describe(schema::Table<CurvePoint>& key) {
  key.table("section.CurvePoint",
            "A state in equilibrium with the axial force, with the neutral axis parallel to x.");
  key("curvature", &CurvePoint::curvature, "1/mm", "A positive one compresses the top.");
  key("moment", &CurvePoint::moment, "N*mm", "About x.");
  key("axial_strain", &CurvePoint::axial_strain, "", "At the centroid.");
  key("concrete_strain", &CurvePoint::concrete_strain, "", "At the most compressed face.");
  key("steel_strain", &CurvePoint::steel_strain, "", "In the bar farthest from that face.");
  key("neutral_axis_depth", &CurvePoint::neutral_axis_depth, "mm",
      "From that face. Absent with no curvature.");
}

static void describe(schema::Table<Curve>& key) {
  key.table(
      "section.Curve",
      "Moment against curvature about x. The arrays run evenly from no curvature to the ultimate.");
  key("cracking", &Curve::cracking, "",
      "Where the concrete first cracks, if it has a tensile strength.");
  key("steel_yield", &Curve::steel_yield, "", "Where a bar first yields in tension.");
  key("peak", &Curve::peak, "", "The greatest moment.");
  key("ultimate", &Curve::ultimate, "", "The end of the curve.");
  key("limit", &Curve::limit, "", "What ends the curve.");
  key("curvature_ductility", &Curve::curvature_ductility, "",
      "The ultimate curvature over that at first yield.");
  key("effective_depth", &Curve::effective_depth, "mm",
      "From the compressed face to the farthest bar, or with no bars to the other face.");
  key("curvature", &Curve::curvature, "1/mm", "Evenly spaced.").array();
  key("moment", &Curve::moment, "N*mm", "At each curvature.").array();
  key("axial_strain", &Curve::axial_strain, "", "At the centroid, at each curvature.").array();
  key("peaks_at_cracking", &Curve::peaks_at_cracking, "",
      "Whether the capacity rests on the tensile strength.")
      .added();
}

static void describe(schema::Table<Biaxial>& key) {
  key.table("section.Biaxial", "The capacity along a load's direction.");
  key("moment", &Biaxial::moment, "N*mm", "Its size.");
  key("moment_x", &Biaxial::moment_x, "N*mm", "Its part about x.");
  key("moment_y", &Biaxial::moment_y, "N*mm", "Its part about y.");
  key("neutral_axis_angle", &Biaxial::neutral_axis_angle, "deg",
      "0 compresses the top, and 90 the right.");
  key("neutral_axis_depth", &Biaxial::neutral_axis_depth, "mm", "From the most compressed point.");
}

static void describe(schema::Table<Contour>& key) {
  key.table("section.Contour", "The capacities as the neutral axis makes a whole turn.");
  key("moment_x", &Contour::moment_x, "N*mm", "About x.").array();
  key("moment_y", &Contour::moment_y, "N*mm", "About y.").array();
  key("neutral_axis_angle", &Contour::neutral_axis_angle, "deg",
      "0 compresses the top, and 90 the right.")
      .array();
}

static void describe(schema::Table<LoadResult>& key) {
  key.table("section.LoadResult",
            "What the section carries at one axial force. It has no numbers unless that force is "
            "feasible.");
  key("feasible", &LoadResult::feasible, "",
      "Whether the force lies between the tension capacity and the squash load.");
  key("moment_capacity", &LoadResult::moment_capacity, "N*mm",
      "The peak of the curve that compresses the top, with the neutral axis parallel to x.");
  key("neutral_axis_depth", &LoadResult::neutral_axis_depth, "mm", "At that peak.");
  key("ultimate_curvature", &LoadResult::ultimate_curvature, "1/mm", "At the end of that curve.");
  key("negative_moment_capacity", &LoadResult::negative_moment_capacity, "N*mm",
      "The signed peak of the curve that compresses the bottom. Near a limit of the force, both "
      "capacities can have one sign.");
  key("biaxial", &LoadResult::biaxial, "",
      "Absent if the load has no direction, or its ray misses the contour.");
  key("moments", &LoadResult::moments, "N*mm",
      "At the load's `curvatures`. Each is absent beyond the ultimate.");
  key("adequate", &LoadResult::adequate, "",
      "Whether the load passes all its checks. Absent for a load with no moment, unless its force "
      "alone fails.");
  key("utilisation", &LoadResult::utilisation, "",
      "The greatest of its checked moments over their capacities.");
  key("curve", &LoadResult::curve, "", "With the top in compression.");
  key("negative_curve", &LoadResult::negative_curve, "", "With the bottom in compression.");
  key("contour", &LoadResult::contour, "", "The biaxial capacities.");
}

static void describe(schema::Table<Diagram>& key) {
  key.table("section.Diagram",
            "The N-M diagram, evenly spaced from the tension capacity to the squash load.");
  key("axial_force", &Diagram::axial_force, "N", "Evenly spaced.").array();
  key("moment_capacity", &Diagram::moment_capacity, "N*mm", "With the top in compression.").array();
  key("negative_moment_capacity", &Diagram::negative_moment_capacity, "N*mm",
      "Signed, with the bottom in compression.")
      .array();
}

void describe(schema::Table<Result>& key) {
  key.table("section.SectionResult",
            "A solved section. Moments are about the centroid of the gross concrete.");
  key("area", &Result::area, "mm^2", "Of the gross concrete, less holes.");
  key("centroid_x", &Result::centroid_x, "mm", "Of that area.");
  key("centroid_y", &Result::centroid_y, "mm", "Of that area.");
  key("squash_load", &Result::squash_load, "N",
      "The greatest force at a uniform strain within the limits.");
  key("tension_capacity", &Result::tension_capacity, "N",
      "Negative. Of the bars and strips, at a uniform strain.");
  key("loads", &Result::loads, "", "One for each load of the case.");
  key("diagram", &Result::diagram, "", "The N-M diagram.");
  key("checks", &Result::checks, "", "Of each load, to EN 1992-1-1:2004, 6.1.").open_ended();
  key("warnings", &Result::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

}  // namespace ductilis::section
