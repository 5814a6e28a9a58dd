#include "confinement/keys.hpp"

namespace ductilis::confinement {

void describe(schema::Spellings<Model>& word) {
  word.choice("confinement.Model");
  for (std::size_t i = 0; i < kModels.size(); ++i) word(kModels[i].name, static_cast<Model>(i));
}

static void describe(schema::Spellings<Vary>& word) {
  word("hoops.pitch", Vary::pitch);
  word("hoops.bar_diameter", Vary::bar_diameter);
  word("jacket.thickness", Vary::jacket_thickness);
}

static void describe(schema::Table<Concrete>& key) {
  key.table("confinement.Concrete", "The unconfined concrete.");
  key.advise("fck", "give the mean fc, about fck + 8");
  key.advise("fcm", "the mean strength is fc");
  key("fc", &Concrete::fc, "MPa", "The cylinder strength. No partial factor is applied.")
      .positive()
      .range(1, 1000)
      .required();
  key("modulus", &Concrete::modulus, "MPa", "Young's modulus.")
      .positive()
      .range(1, 1e6)
      .otherwise("the model's");
  key("poisson_ratio", &Concrete::poisson_ratio, "", "For plasticity and Drucker-Prager.")
      .range(0.05, 0.3);
  key("peak_strain", &Concrete::peak_strain, "",
      "At the unconfined peak. Plasticity finds its own.")
      .positive()
      .range(1e-6, 1)
      .otherwise("the model's");
  key("friction_angle", &Concrete::friction_angle, "deg", "For Drucker-Prager.").range(0, 80);
  key("dilation_angle", &Concrete::dilation_angle, "deg",
      "For Drucker-Prager, and at most the friction angle.")
      .at_least(0)
      .otherwise("the friction angle");
}

static void describe(schema::Table<Core>& key) {
  key.table("confinement.Core", "A circle or a rectangle, measured to the hoops' centre line.");
  key("radius", &Core::radius, "mm", "Of a circle.").positive().range(1e-3, 1e6);
  key("width", &Core::width, "mm", "Of a rectangle.").positive().range(1e-3, 1e6);
  key("depth", &Core::depth, "mm", "Of a rectangle.").positive().range(1e-3, 1e6);
}

void describe(schema::Table<Hoops>& key) {
  key.table("confinement.Hoops", "Steel hoops, or a spiral.");
  key("bar_diameter", &Hoops::bar_diameter, "mm", "It is needed, unless a design finds it.")
      .positive()
      .range(1e-3, 1e6);
  key("pitch", &Hoops::pitch, "mm",
      "From centre to centre. It is needed, unless a design finds it.")
      .positive()
      .range(1e-3, 1e6);
  key("fy", &Hoops::fy, "MPa",
      "The yield stress. For a rounded curve, give the proportional limit and `hardening`.")
      .positive()
      .range(1, 1e5)
      .required();
  key("modulus", &Hoops::modulus, "MPa", "Young's modulus, of the longitudinal bars too.")
      .positive()
      .range(1, 1e7);
  key("spiral", &Hoops::spiral, "",
      "Counts in a circle by Mander, both Paultre laws and EN 1992. The others treat a spiral as "
      "hoops.");
  key("hardening", &Hoops::hardening, "",
      "Pairs of strain and stress past yield, joined by lines and constant after the last. Laws do "
      "not use it.")
      .longest(1000)
      .otherwise("perfectly plastic")
      .then_in("MPa");
  key("rupture_strain", &Hoops::rupture_strain, "", "Ends the curve. Laws do not use it.")
      .positive()
      .range(1e-6, 1)
      .otherwise("no rupture");
  key("legs", &Hoops::legs, "",
      "Of a rectangle, the hoop's own two included: one number, or those met along the width and "
      "along the depth.")
      .otherwise("one at each bar");
}

void describe(schema::Table<Jacket>& key) {
  key.table("confinement.Jacket", "A continuous elastic wrap.");
  key("thickness", &Jacket::thickness, "mm",
      "Of all its plies. It is needed, unless a design finds it.")
      .positive()
      .range(1e-3, 1e6);
  key("modulus", &Jacket::modulus, "MPa", "Around the column.").positive().range(1, 1e7).required();
  key("rupture_strain", &Jacket::rupture_strain, "",
      "The hoop strain at rupture in place on the column, and not that of a coupon.")
      .positive()
      .range(1e-6, 1)
      .otherwise("no rupture");
}

void describe(schema::Table<Longitudinal>& key) {
  key.table("confinement.Longitudinal",
            "The bars along the column. A rectangular core with hoops needs them.");
  key("bar_diameter", &Longitudinal::bar_diameter, "mm", "Of each.")
      .positive()
      .range(1e-3, 1e6)
      .required();
  key("count", &Longitudinal::count, "", "Of the bars round a circle.").range(1, 1e6);
  key("along_width", &Longitudinal::along_width, "",
      "The bars along the width of a rectangle, corners included.")
      .range(2, 1e6);
  key("along_depth", &Longitudinal::along_depth, "", "The bars along its depth, corners included.")
      .range(2, 1e6);
  key("fy", &Longitudinal::fy, "MPa", "The yield stress.")
      .positive()
      .range(1, 1e5)
      .otherwise("the hoops'");
}

static void describe(schema::Table<Cover>& key) {
  key.table("confinement.Cover", "The concrete outside the hoops.");
  key("thickness", &Cover::thickness, "mm", "The clear cover.").range(0, 1e6).required();
  key("spalling_strain", &Cover::spalling_strain, "", "Where it has no stress left.")
      .positive()
      .range(1e-6, 1)
      .otherwise("three times the unconfined peak strain");
}

static void describe(schema::Table<Design>& key) {
  key.table(
      "confinement.Design",
      "Asks for the lightest confinement from which all heavier ones meet every target given.");
  key("vary", &Design::vary, "", "The size to find. Leave it out of the case.");
  key("peak_stress", &Design::peak_stress, "MPa", "A target.").positive().range(1, 1e5);
  key("strain_85", &Design::strain_85, "", "A target.").positive().range(1e-6, 1);
  key("ultimate_strain", &Design::ultimate_strain, "", "A target.").positive().range(1e-6, 1);
}

void describe(schema::Table<ConfinedColumn>& key) {
  key.table("confinement.ConfinedColumn",
            "A short column in concentric compression, confined by hoops, a wrap or a pressure.");
  key("model", &ConfinedColumn::model, "",
      "Plasticity, Drucker-Prager, or a published closed-form law.");
  key("strains", &ConfinedColumn::strains, "",
      "Axial strains to report, visited in order. A decrease unloads, except in a law.")
      .range(-1, 1)
      .longest(100'000);
  key("max_strain", &ConfinedColumn::max_strain, "",
      "Where the curve ends, unless something breaks first.")
      .positive()
      .range(1e-6, 1);
  key("tolerance", &ConfinedColumn::tolerance, "",
      "The relative error allowed in a step of the plasticity model.")
      .range(1e-10, 1e-3);
  key("lateral_pressure", &ConfinedColumn::lateral_pressure, "MPa",
      "A constant pressure of up to fc, applied all round first. It is σ₂ in EN 1992.")
      .at_least(0);
  key("length", &ConfinedColumn::length, "mm", "Turns strain into `shortening`.")
      .positive()
      .range(1e-3, 1e6);
  key("concrete", &ConfinedColumn::concrete, "", "Its unconfined properties.").required();
  key("core", &ConfinedColumn::core, "", "Hoops, a jacket, bars and cover need it.");
  key("hoops", &ConfinedColumn::hoops, "", "Hoops or a spiral.");
  key("jacket", &ConfinedColumn::jacket, "", "A wrap, in place of hoops.");
  key("longitudinal", &ConfinedColumn::longitudinal, "", "The bars along the column.");
  key("cover", &ConfinedColumn::cover, "", "The concrete outside the hoops.");
  key("design", &ConfinedColumn::design, "", "Asks for the hoops or the wrap that reach a target.");
}

void describe(schema::Table<ColumnPoint>& key) {
  key.table("confinement.ColumnPoint",
            "The column at an axial strain. What the model or the case does not define is absent.")
      .as_arrays("Curve");
  key("strain", &ColumnPoint::strain, "", "Axial shortening.");
  key("stress", &ColumnPoint::stress, "MPa",
      "Of the core's concrete. A listed point past the curve's end has none.")
      .required();
  key("lateral_pressure", &ColumnPoint::lateral_pressure, "MPa", "On the core.");
  key("hoop_strain", &ColumnPoint::hoop_strain, "", "Outward.");
  key("hoop_stress", &ColumnPoint::hoop_stress, "MPa", "The tension in the hoops or the wrap.");
  key("volume_strain", &ColumnPoint::volume_strain, "", "Positive for contraction.");
  key("load", &ColumnPoint::load, "N", "On the core, the cover and the longitudinal bars.");
  key("shortening", &ColumnPoint::shortening, "mm", "Over the case's `length`.");
}

static void describe(schema::Table<HoopYield>& key) {
  key.table("confinement.HoopYield", "Where the hoops yield.");
  key("strain", &HoopYield::strain, "", "The axial strain.");
  key("stress", &HoopYield::stress, "MPa", "The core's axial stress.");
}

void describe(schema::Table<ColumnResult>& key) {
  key.table("confinement.ConfinedColumnResult",
            "A solved column. Stresses are those of the core's concrete. What the model does not "
            "give is absent.");
  key("peak_stress", &ColumnResult::peak_stress, "MPa", "The confined strength.");
  key("peak_strain", &ColumnResult::peak_strain, "", "Where the peak is first reached.");
  key("strain_85", &ColumnResult::strain_85, "",
      "Where the stress first falls to 85% of the peak.");
  key("ultimate_strain", &ColumnResult::ultimate_strain, "",
      "Where the hoops or the wrap break, or εcu in EN 1992.");
  key("end_strain", &ColumnResult::end_strain, "",
      "Where the curve ends. A law can be read beyond it.");
  key("ruptured", &ColumnResult::ruptured, "",
      "Whether the curve ends as the hoops or the wrap break.");
  key("lateral_pressure_at_peak", &ColumnResult::lateral_pressure_at_peak, "MPa",
      "A law gives its effective pressure.");
  key("hoop_stress", &ColumnResult::hoop_stress, "MPa", "At the peak.");
  key("hoop_yield", &ColumnResult::hoop_yield, "", "Where the hoops yield.");
  key("sleeve_thickness", &ColumnResult::sleeve_thickness, "mm",
      "Of the continuous tube that stands for the hoops.");
  key("volumetric_ratio", &ColumnResult::volumetric_ratio, "",
      "The hoops' volume over the core's.");
  key("effectiveness", &ColumnResult::effectiveness, "",
      "The share of the core that the arches between hoops and bars confine.");
  key("within_range", &ColumnResult::within_range, "",
      "Whether fc and fy are within the model's range.");
  key("peak_load", &ColumnResult::peak_load, "N", "Of the whole column.");
  key("strain_at_peak_load", &ColumnResult::strain_at_peak_load, "", "The axial strain there.");
  key("design_value", &ColumnResult::design_value, "mm",
      "The size that a design found. The rest of the result is for that size.");
  key("points", &ColumnResult::points, "", "At the case's `strains`.");
  key("warnings", &ColumnResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

}  // namespace ductilis::confinement
