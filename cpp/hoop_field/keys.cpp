#include "hoop_field/keys.hpp"

namespace ductilis::confinement {

static void describe(schema::Spellings<Pressures>& word) {
  word("equal", Pressures::equal);
  word("individual", Pressures::individual);
}

static void describe(schema::Table<ElasticConcrete>& key) {
  key.table("confinement.ElasticConcrete", "Linear concrete with no cracks.");
  key("modulus", &ElasticConcrete::modulus, "MPa", "Young's modulus.").positive().required();
  key("poisson_ratio", &ElasticConcrete::poisson_ratio, "", "Poisson's ratio.").range(0, 0.5);
}

static void describe(schema::Table<Cylinder>& key) {
  key.table("confinement.Cylinder", "The solid core, which has no cover and no ends.");
  key("radius", &Cylinder::radius, "mm", "To the surface that the hoops press on.")
      .positive()
      .required();
}

static void describe(schema::Table<Bands>& key) {
  key.table("confinement.Bands",
            "Flat hoops with a `width` and a `thickness`, or round ones with a `bar_diameter`.");
  key("width", &Bands::width, "mm", "Of a flat hoop, along the cylinder.").positive();
  key("thickness", &Bands::thickness, "mm", "Of a flat hoop.").positive();
  key("bar_diameter", &Bands::bar_diameter, "mm",
      "Of a round hoop, which acts as a band of that width and the same area.")
      .positive();
  key("pitch", &Bands::pitch, "mm",
      "From centre to centre. It is needed unless there is one hoop.");
  key("count", &Bands::count, "", "Of the hoops in a group.").range(1, 1000).otherwise("endless");
  key("modulus", &Bands::modulus, "MPa", "Young's modulus.").positive();
  key("fy", &Bands::fy, "MPa", "The yield stress, which caps the passive pressure.")
      .positive()
      .otherwise("no limit");
  key("pressures", &Bands::pressures, "",
      "Whether all hoops of a group have the middle one's pressure, or each has its own.");
}

static void describe(schema::Table<HoopLoad>& key) {
  key.table("confinement.HoopLoad", "An axial stress, a pressure under the hoops, or both.");
  key("axial_stress", &HoopLoad::axial_stress, "MPa",
      "Compression. Without a `pressure`, the hoops resist the swelling that it causes.")
      .otherwise("0");
  key("pressure", &HoopLoad::pressure, "MPa", "On each band.")
      .at_least(0)
      .otherwise("that of passive hoops");
}

void describe(schema::Table<HoopField>& key) {
  key.table("confinement.HoopField",
            "The elastic stresses in a long solid cylinder that hoops confine.");
  key("points", &HoopField::points, "mm",
      "Pairs of r and z to report. z = 0 is at a hoop's centre, or at the middle of a group.")
      .longest(100'000);
  key("uniform_tolerance", &HoopField::uniform_tolerance, "",
      "For the result `uniform_radius`, as a share of the mean pressure.")
      .range(1e-6, 0.2);
  key("concrete", &HoopField::concrete, "", "Of the cylinder.").required();
  key("core", &HoopField::core, "", "The cylinder.").required();
  key("hoops", &HoopField::hoops, "", "Their size and spacing.").required();
  key("load", &HoopField::load, "", "What stresses the cylinder.").required();
}

void describe(schema::Table<FieldPoint>& key) {
  key.table("confinement.FieldPoint",
            "Stresses, which are positive in compression, and displacements.")
      .as_arrays("Fields");
  key("r", &FieldPoint::r, "mm", "From the axis.");
  key("z", &FieldPoint::z, "mm", "Along the axis.");
  key("radial", &FieldPoint::radial, "MPa",
      "The radial stress. On the surface at a band's edge, stresses are the means of both sides.");
  key("hoop", &FieldPoint::hoop, "MPa", "The circumferential stress.");
  key("axial", &FieldPoint::axial, "MPa", "The axial stress.");
  key("shear", &FieldPoint::shear, "MPa", "The shear stress, which is minus the usual τ_rz.");
  key("radial_displacement", &FieldPoint::radial_displacement, "mm", "Outward.");
  key("axial_displacement", &FieldPoint::axial_displacement, "mm",
      "Toward +z, from the plane z = 0.");
}

static void describe(schema::Table<HoopState>& key) {
  key.table("confinement.HoopState", "One hoop of a group.");
  key("z", &HoopState::z, "mm", "Of its centre.");
  key("pressure", &HoopState::pressure, "MPa", "Under it.");
  key("stress", &HoopState::stress, "MPa", "Its tension.");
}

void describe(schema::Table<HoopFieldResult>& key) {
  key.table("confinement.HoopFieldResult",
            "A solved cylinder. In a group, the first three numbers are those of the middle hoop.");
  key("pressure_ratio", &HoopFieldResult::pressure_ratio, "",
      "The passive pressure over the axial stress, while the hoops are elastic.");
  key("pressure", &HoopFieldResult::pressure, "MPa", "Under a hoop.");
  key("hoop_stress", &HoopFieldResult::hoop_stress, "MPa", "The tension in a hoop.");
  key("sleeve_thickness", &HoopFieldResult::sleeve_thickness, "mm",
      "Of the continuous tube that gives the same mean pressure. Endless hoops only.");
  key("uniform_radius", &HoopFieldResult::uniform_radius, "mm",
      "Within it, no stress differs from that under the mean pressure by more than the tolerance. "
      "Endless hoops only.");
  key("hoops", &HoopFieldResult::hoops, "", "Each hoop of a group.").open_ended();
  key("points", &HoopFieldResult::points, "", "At the case's `points`.");
  key("warnings", &HoopFieldResult::warnings, "", "What the reader of this result should know.")
      .open_ended();
}

}  // namespace ductilis::confinement
