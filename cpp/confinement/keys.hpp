#pragma once

/// The key tables of the hoop field and the confined column, and what a batch needs to run them.

#include "batch/batch.hpp"
#include "confinement/column.hpp"
#include "confinement/models.hpp"
#include "hoop_field/hoop_field.hpp"
#include "schema/table.hpp"

namespace ductilis::confinement {

inline void describe(schema::Spellings<Pressures>& word) {
  word("equal", Pressures::equal);
  word("individual", Pressures::individual);
}

inline void describe(schema::Table<ElasticConcrete>& key) {
  key("modulus", &ElasticConcrete::modulus, "MPa");
  key("poisson_ratio", &ElasticConcrete::poisson_ratio);
}

inline void describe(schema::Table<Cylinder>& key) { key("radius", &Cylinder::radius, "mm"); }

inline void describe(schema::Table<Bands>& key) {
  key("width", &Bands::width, "mm");
  key("thickness", &Bands::thickness, "mm");
  key("bar_diameter", &Bands::bar_diameter, "mm");
  key("pitch", &Bands::pitch, "mm");
  key("count", &Bands::count);
  key("modulus", &Bands::modulus, "MPa");
  key("fy", &Bands::fy, "MPa");
  key("pressures", &Bands::pressures);
}

inline void describe(schema::Table<HoopLoad>& key) {
  key("axial_stress", &HoopLoad::axial_stress, "MPa");
  key("pressure", &HoopLoad::pressure, "MPa");
}

inline void describe(schema::Table<HoopField>& key) {
  key("points", &HoopField::points, "mm");
  key("uniform_tolerance", &HoopField::uniform_tolerance);
  key("concrete", &HoopField::concrete);
  key("core", &HoopField::core);
  key("hoops", &HoopField::hoops);
  key("load", &HoopField::load);
}

inline void describe(schema::Table<FieldPoint>& key) {
  key("r", &FieldPoint::r, "mm");
  key("z", &FieldPoint::z, "mm");
  key("radial", &FieldPoint::radial, "MPa");
  key("hoop", &FieldPoint::hoop, "MPa");
  key("axial", &FieldPoint::axial, "MPa");
  key("shear", &FieldPoint::shear, "MPa");
  key("radial_displacement", &FieldPoint::radial_displacement, "mm");
  key("axial_displacement", &FieldPoint::axial_displacement, "mm");
}

inline void describe(schema::Table<HoopState>& key) {
  key("z", &HoopState::z, "mm");
  key("pressure", &HoopState::pressure, "MPa");
  key("stress", &HoopState::stress, "MPa");
}

inline void describe(schema::Table<HoopFieldResult>& key) {
  key("pressure_ratio", &HoopFieldResult::pressure_ratio);
  key("pressure", &HoopFieldResult::pressure, "MPa");
  key("hoop_stress", &HoopFieldResult::hoop_stress, "MPa");
  key("sleeve_thickness", &HoopFieldResult::sleeve_thickness, "mm");
  key("uniform_radius", &HoopFieldResult::uniform_radius, "mm");
  key("hoops", &HoopFieldResult::hoops).open_ended = true;
  key("points", &HoopFieldResult::points);
  key("warnings", &HoopFieldResult::warnings).open_ended = true;
}

struct FieldAnalysis {
  using Case = HoopField;
  using Result = HoopFieldResult;

  struct Solver {
    static void solve(const Case& input, Result& result, const FieldWanted& wanted,
                      const std::atomic<bool>* interrupt) {
      solve_field(input, result, wanted, interrupt);
    }
  };

  static void validate(const Case& input) { confinement::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.points.resize(input.points.size());
  }
  static FieldWanted wanted(const batch::Asked& asked) {
    return {.uniform_radius = asked("uniform_radius"), .points = asked("points")};
  }
};

inline void describe(schema::Spellings<Model>& word) {
  for (std::size_t i = 0; i < kModels.size(); ++i) word(kModels[i].name, static_cast<Model>(i));
}

inline void describe(schema::Spellings<Vary>& word) {
  word("hoops.pitch", Vary::pitch);
  word("hoops.bar_diameter", Vary::bar_diameter);
  word("jacket.thickness", Vary::jacket_thickness);
}

inline void describe(schema::Table<Concrete>& key) {
  key("fc", &Concrete::fc, "MPa");
  key("modulus", &Concrete::modulus, "MPa");
  key("poisson_ratio", &Concrete::poisson_ratio);
  key("peak_strain", &Concrete::peak_strain);
  key("friction_angle", &Concrete::friction_angle, "deg");
  key("dilation_angle", &Concrete::dilation_angle, "deg");
}

inline void describe(schema::Table<Core>& key) {
  key("radius", &Core::radius, "mm");
  key("width", &Core::width, "mm");
  key("depth", &Core::depth, "mm");
}

inline void describe(schema::Table<Hoops>& key) {
  key("bar_diameter", &Hoops::bar_diameter, "mm");
  key("pitch", &Hoops::pitch, "mm");
  key("fy", &Hoops::fy, "MPa");
  key("modulus", &Hoops::modulus, "MPa");
  key("spiral", &Hoops::spiral);
  key("hardening", &Hoops::hardening);
  key("rupture_strain", &Hoops::rupture_strain);
  key("legs", &Hoops::legs);
}

inline void describe(schema::Table<Jacket>& key) {
  key("thickness", &Jacket::thickness, "mm");
  key("modulus", &Jacket::modulus, "MPa");
  key("rupture_strain", &Jacket::rupture_strain);
}

inline void describe(schema::Table<Longitudinal>& key) {
  key("bar_diameter", &Longitudinal::bar_diameter, "mm");
  key("count", &Longitudinal::count);
  key("along_width", &Longitudinal::along_width);
  key("along_depth", &Longitudinal::along_depth);
  key("fy", &Longitudinal::fy, "MPa");
}

inline void describe(schema::Table<Cover>& key) {
  key("thickness", &Cover::thickness, "mm");
  key("spalling_strain", &Cover::spalling_strain);
}

inline void describe(schema::Table<Design>& key) {
  key("vary", &Design::vary);
  key("peak_stress", &Design::peak_stress, "MPa");
  key("strain_85", &Design::strain_85);
  key("ultimate_strain", &Design::ultimate_strain);
}

inline void describe(schema::Table<ConfinedColumn>& key) {
  key("model", &ConfinedColumn::model);
  key("strains", &ConfinedColumn::strains);
  key("max_strain", &ConfinedColumn::max_strain);
  key("tolerance", &ConfinedColumn::tolerance);
  key("lateral_pressure", &ConfinedColumn::lateral_pressure, "MPa");
  key("length", &ConfinedColumn::length, "mm");
  key("concrete", &ConfinedColumn::concrete);
  key("core", &ConfinedColumn::core);
  key("hoops", &ConfinedColumn::hoops);
  key("jacket", &ConfinedColumn::jacket);
  key("longitudinal", &ConfinedColumn::longitudinal);
  key("cover", &ConfinedColumn::cover);
  key("design", &ConfinedColumn::design);
}

inline void describe(schema::Table<ColumnPoint>& key) {
  key("strain", &ColumnPoint::strain);
  key("stress", &ColumnPoint::stress, "MPa");
  key("lateral_pressure", &ColumnPoint::lateral_pressure, "MPa");
  key("hoop_strain", &ColumnPoint::hoop_strain);
  key("hoop_stress", &ColumnPoint::hoop_stress, "MPa");
  key("volume_strain", &ColumnPoint::volume_strain);
  key("load", &ColumnPoint::load, "N");
  key("shortening", &ColumnPoint::shortening, "mm");
}

inline void describe(schema::Table<HoopYield>& key) {
  key("strain", &HoopYield::strain);
  key("stress", &HoopYield::stress, "MPa");
}

inline void describe(schema::Table<ColumnResult>& key) {
  key("peak_stress", &ColumnResult::peak_stress, "MPa");
  key("peak_strain", &ColumnResult::peak_strain);
  key("strain_85", &ColumnResult::strain_85);
  key("ultimate_strain", &ColumnResult::ultimate_strain);
  key("end_strain", &ColumnResult::end_strain);
  key("ruptured", &ColumnResult::ruptured);
  key("lateral_pressure_at_peak", &ColumnResult::lateral_pressure_at_peak, "MPa");
  key("hoop_stress", &ColumnResult::hoop_stress, "MPa");
  key("hoop_yield", &ColumnResult::hoop_yield);
  key("sleeve_thickness", &ColumnResult::sleeve_thickness, "mm");
  key("volumetric_ratio", &ColumnResult::volumetric_ratio);
  key("effectiveness", &ColumnResult::effectiveness);
  key("within_range", &ColumnResult::within_range);
  key("peak_load", &ColumnResult::peak_load, "N");
  key("strain_at_peak_load", &ColumnResult::strain_at_peak_load);
  key("design_value", &ColumnResult::design_value, "mm");
  key("points", &ColumnResult::points);
  key("warnings", &ColumnResult::warnings).open_ended = true;
}

/// Row by row: what tests and benchmarks set beside the lanes.
struct ScalarColumnAnalysis {
  using Case = ConfinedColumn;
  using Result = ColumnResult;
  using Solver = ColumnSolver;

  static void validate(const Case& input) { confinement::validate(input); }
  static void shape_result(const Case& input, Result& result) {
    result.points.resize(input.strains.size());
  }
  static ColumnWanted wanted(const batch::Asked& asked) {
    return {.points = asked("points"),
            .peak_load = asked("peak_load") || asked("strain_at_peak_load")};
  }
};

struct ColumnAnalysis : ScalarColumnAnalysis {
  /// Many times the lanes, since some of those idle while a group's last rows finish.
  static constexpr std::size_t kGroup = 8 * std::size_t{kColumnLanes};
};

}  // namespace ductilis::confinement
