#include "confinement/keys.hpp"

namespace ductilis::confinement {

static void describe(schema::Spellings<Pressures>& word) {
  word("equal", Pressures::equal);
  word("individual", Pressures::individual);
}

static void describe(schema::Table<ElasticConcrete>& key) {
  key.table("confinement.ElasticConcrete", "");
  key("modulus", &ElasticConcrete::modulus, "MPa", "").required();
  key("poisson_ratio", &ElasticConcrete::poisson_ratio, "", "");
}

static void describe(schema::Table<Cylinder>& key) {
  key.table("confinement.Cylinder", "");
  key("radius", &Cylinder::radius, "mm", "").required();
}

static void describe(schema::Table<Bands>& key) {
  key.table("confinement.Bands",
            "Flat hoops with a `width` and `thickness`, or round ones with a `bar_diameter`. "
            "Without a `count` they are endless. `fy` caps the passive pressure.");
  key("width", &Bands::width, "mm", "");
  key("thickness", &Bands::thickness, "mm", "");
  key("bar_diameter", &Bands::bar_diameter, "mm", "");
  key("pitch", &Bands::pitch, "mm", "");
  key("count", &Bands::count, "", "");
  key("modulus", &Bands::modulus, "MPa", "");
  key("fy", &Bands::fy, "MPa", "");
  key("pressures", &Bands::pressures, "", "");
}

static void describe(schema::Table<HoopLoad>& key) {
  key.table("confinement.HoopLoad", "Without a `pressure`, the hoops are passive.");
  key("axial_stress", &HoopLoad::axial_stress, "MPa", "");
  key("pressure", &HoopLoad::pressure, "MPa", "");
}

void describe(schema::Table<HoopField>& key) {
  key.table("confinement.HoopField",
            "A long elastic cylinder in hoops. `points` are pairs of r and z to report.");
  key("points", &HoopField::points, "mm", "");
  key("uniform_tolerance", &HoopField::uniform_tolerance, "", "");
  key("concrete", &HoopField::concrete, "", "").required();
  key("core", &HoopField::core, "", "").required();
  key("hoops", &HoopField::hoops, "", "").required();
  key("load", &HoopField::load, "", "").required();
}

void describe(schema::Table<FieldPoint>& key) {
  key.table("confinement.FieldPoint", "").as_arrays("Fields");
  key("r", &FieldPoint::r, "mm", "");
  key("z", &FieldPoint::z, "mm", "");
  key("radial", &FieldPoint::radial, "MPa", "");
  key("hoop", &FieldPoint::hoop, "MPa", "");
  key("axial", &FieldPoint::axial, "MPa", "");
  key("shear", &FieldPoint::shear, "MPa", "");
  key("radial_displacement", &FieldPoint::radial_displacement, "mm", "");
  key("axial_displacement", &FieldPoint::axial_displacement, "mm", "");
}

static void describe(schema::Table<HoopState>& key) {
  key.table("confinement.HoopState", "");
  key("z", &HoopState::z, "mm", "");
  key("pressure", &HoopState::pressure, "MPa", "");
  key("stress", &HoopState::stress, "MPa", "");
}

void describe(schema::Table<HoopFieldResult>& key) {
  key.table("confinement.HoopFieldResult",
            "In a finite group, the first three numbers are those of the middle hoop.");
  key("pressure_ratio", &HoopFieldResult::pressure_ratio, "", "");
  key("pressure", &HoopFieldResult::pressure, "MPa", "");
  key("hoop_stress", &HoopFieldResult::hoop_stress, "MPa", "");
  key("sleeve_thickness", &HoopFieldResult::sleeve_thickness, "mm", "");
  key("uniform_radius", &HoopFieldResult::uniform_radius, "mm", "");
  key("hoops", &HoopFieldResult::hoops, "", "").open_ended();
  key("points", &HoopFieldResult::points, "", "");
  key("warnings", &HoopFieldResult::warnings, "", "").open_ended();
}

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
  key.table(
      "confinement.Concrete",
      "What is left out takes the model's default. The angles serve \"drucker-prager\" alone.");
  key.advise("fck", "give the mean fc, about fck + 8");
  key.advise("fcm", "the mean strength is fc");
  key("fc", &Concrete::fc, "MPa", "").required();
  key("modulus", &Concrete::modulus, "MPa", "");
  key("poisson_ratio", &Concrete::poisson_ratio, "", "");
  key("peak_strain", &Concrete::peak_strain, "", "");
  key("friction_angle", &Concrete::friction_angle, "deg", "");
  key("dilation_angle", &Concrete::dilation_angle, "deg", "");
}

static void describe(schema::Table<Core>& key) {
  key.table("confinement.Core", "A circle or a rectangle, measured to the hoops' centre line.");
  key("radius", &Core::radius, "mm", "");
  key("width", &Core::width, "mm", "");
  key("depth", &Core::depth, "mm", "");
}

void describe(schema::Table<Hoops>& key) {
  key.table(
      "confinement.Hoops",
      "`bar_diameter` and `pitch` are needed, unless a design finds them. `hardening` lists "
      "strains and stresses beyond yield; without it the steel is perfectly plastic. `legs` counts "
      "those of a rectangle, the hoop's own two included: one number, or those met along the width "
      "and along the depth. Without it each longitudinal bar is taken to have one.");
  key("bar_diameter", &Hoops::bar_diameter, "mm", "");
  key("pitch", &Hoops::pitch, "mm", "");
  key("fy", &Hoops::fy, "MPa", "").required();
  key("modulus", &Hoops::modulus, "MPa", "");
  key("spiral", &Hoops::spiral, "", "");
  key("hardening", &Hoops::hardening, "", "").then_in("MPa");
  key("rupture_strain", &Hoops::rupture_strain, "", "");
  key("legs", &Hoops::legs, "", "");
}

void describe(schema::Table<Jacket>& key) {
  key.table("confinement.Jacket",
            "An elastic wrap. `rupture_strain` is the hoop strain in place, not that of a coupon.");
  key("thickness", &Jacket::thickness, "mm", "");
  key("modulus", &Jacket::modulus, "MPa", "").required();
  key("rupture_strain", &Jacket::rupture_strain, "", "");
}

void describe(schema::Table<Longitudinal>& key) {
  key.table("confinement.Longitudinal",
            "A `count` of bars round a circle, or so many along each side, corners included.");
  key("bar_diameter", &Longitudinal::bar_diameter, "mm", "").required();
  key("count", &Longitudinal::count, "", "");
  key("along_width", &Longitudinal::along_width, "", "");
  key("along_depth", &Longitudinal::along_depth, "", "");
  key("fy", &Longitudinal::fy, "MPa", "");
}

static void describe(schema::Table<Cover>& key) {
  key.table("confinement.Cover", "The concrete outside the hoops.");
  key("thickness", &Cover::thickness, "mm", "").required();
  key("spalling_strain", &Cover::spalling_strain, "", "");
}

static void describe(schema::Table<Design>& key) {
  key.table("confinement.Design",
            "Asks for the lightest value of `vary` that reaches every target given.");
  key("vary", &Design::vary, "", "");
  key("peak_stress", &Design::peak_stress, "MPa", "");
  key("strain_85", &Design::strain_85, "", "");
  key("ultimate_strain", &Design::ultimate_strain, "", "");
}

void describe(schema::Table<ConfinedColumn>& key) {
  key.table(
      "confinement.ConfinedColumn",
      "A short column in concentric compression. `strains` are visited in order, and a decrease "
      "unloads. `tolerance` is the relative error allowed in a step of the plasticity model.");
  key("model", &ConfinedColumn::model, "", "");
  key("strains", &ConfinedColumn::strains, "", "");
  key("max_strain", &ConfinedColumn::max_strain, "", "");
  key("tolerance", &ConfinedColumn::tolerance, "", "");
  key("lateral_pressure", &ConfinedColumn::lateral_pressure, "MPa", "");
  key("length", &ConfinedColumn::length, "mm", "");
  key("concrete", &ConfinedColumn::concrete, "", "").required();
  key("core", &ConfinedColumn::core, "", "");
  key("hoops", &ConfinedColumn::hoops, "", "");
  key("jacket", &ConfinedColumn::jacket, "", "");
  key("longitudinal", &ConfinedColumn::longitudinal, "", "");
  key("cover", &ConfinedColumn::cover, "", "");
  key("design", &ConfinedColumn::design, "", "");
}

void describe(schema::Table<ColumnPoint>& key) {
  key.table("confinement.ColumnPoint",
            "None for what the model or the case does not define, and after the curve's end.")
      .as_arrays("Curve");
  key("strain", &ColumnPoint::strain, "", "");
  key("stress", &ColumnPoint::stress, "MPa", "").required();
  key("lateral_pressure", &ColumnPoint::lateral_pressure, "MPa", "");
  key("hoop_strain", &ColumnPoint::hoop_strain, "", "");
  key("hoop_stress", &ColumnPoint::hoop_stress, "MPa", "");
  key("volume_strain", &ColumnPoint::volume_strain, "", "");
  key("load", &ColumnPoint::load, "N", "");
  key("shortening", &ColumnPoint::shortening, "mm", "");
}

static void describe(schema::Table<HoopYield>& key) {
  key.table("confinement.HoopYield", "The axial strain and stress at which the hoops yield.");
  key("strain", &HoopYield::strain, "", "");
  key("stress", &HoopYield::stress, "MPa", "");
}

void describe(schema::Table<ColumnResult>& key) {
  key.table("confinement.ConfinedColumnResult",
            "Stresses are those of the core's concrete. None for what the model does not give.");
  key("peak_stress", &ColumnResult::peak_stress, "MPa", "");
  key("peak_strain", &ColumnResult::peak_strain, "", "");
  key("strain_85", &ColumnResult::strain_85, "", "");
  key("ultimate_strain", &ColumnResult::ultimate_strain, "", "");
  key("end_strain", &ColumnResult::end_strain, "", "");
  key("ruptured", &ColumnResult::ruptured, "", "");
  key("lateral_pressure_at_peak", &ColumnResult::lateral_pressure_at_peak, "MPa", "");
  key("hoop_stress", &ColumnResult::hoop_stress, "MPa", "");
  key("hoop_yield", &ColumnResult::hoop_yield, "", "");
  key("sleeve_thickness", &ColumnResult::sleeve_thickness, "mm", "");
  key("volumetric_ratio", &ColumnResult::volumetric_ratio, "", "");
  key("effectiveness", &ColumnResult::effectiveness, "", "");
  key("within_range", &ColumnResult::within_range, "", "");
  key("peak_load", &ColumnResult::peak_load, "N", "");
  key("strain_at_peak_load", &ColumnResult::strain_at_peak_load, "", "");
  key("design_value", &ColumnResult::design_value, "mm", "");
  key("points", &ColumnResult::points, "", "");
  key("warnings", &ColumnResult::warnings, "", "").open_ended();
}

}  // namespace ductilis::confinement
