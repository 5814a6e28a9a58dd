#pragma once

/// The stress-strain curve of a confined core in concentric compression, by plasticity or by a
/// closed-form law, and the load on the whole column.
///
/// Units are N, mm and MPa. Axial stress, axial strain and lateral pressure are positive in
/// compression; hoop strain is positive outward. Core sizes are to the hoops' centre line.

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "ductilis/concrete_point.hpp"
#include "ductilis/either.hpp"
#include "ductilis/status.hpp"

namespace ductilis::confinement {

enum class Model : std::uint8_t {
  plasticity,
  drucker_prager,
  eid_dancygier,
  richart,
  kent_park,
  modified_kent_park,
  fafitis_shah,
  sheikh_uzumeri,
  mander,
  cusson_paultre,
  legeron_paultre,
  razvi_saatcioglu,
  en1992,
  lam_teng,
};

/// A circle or a rectangle.
struct Core {
  std::optional<double> radius;
  std::optional<double> width;
  std::optional<double> depth;
};

/// `bar_diameter` and `pitch` are needed, unless a design finds them.
struct Hoops {
  std::optional<double> bar_diameter;
  std::optional<double> pitch;
  double fy = 0;
  double modulus = 200000;  ///< Of the longitudinal bars too.
  bool spiral = false;
  /// Strain and stress beyond yield, joined by straight lines and constant after the last.
  std::vector<std::array<double, 2>> hardening;
  std::optional<double> rupture_strain;
  /// Of a rectangle, the hoop's own two included: one count for both directions, or those met along
  /// the width and along the depth. By default each longitudinal bar has a leg, which warns.
  std::optional<OneOrEach<std::int64_t>> legs = std::nullopt;
};

/// A continuous elastic wrap.
struct Jacket {
  std::optional<double> thickness;  ///< Needed, unless a design finds it.
  double modulus = 0;
  std::optional<double> rupture_strain;  ///< In place on the column, not of a coupon.
};

/// A circle has a `count`. A rectangle has bars along each side, corners included.
struct Longitudinal {
  double bar_diameter = 0;
  std::optional<std::int64_t> count;
  std::optional<std::int64_t> along_width;
  std::optional<std::int64_t> along_depth;
  std::optional<double> fy;  ///< By default the hoops'.
};

struct Cover {
  double thickness = 0;                   ///< Outside the hoops.
  std::optional<double> spalling_strain;  ///< By default three times the unconfined peak strain.
};

enum class Vary : std::uint8_t { pitch, bar_diameter, jacket_thickness };

/// Asks for the lightest confinement that reaches every target given.
struct Design {
  Vary vary = Vary::pitch;
  std::optional<double> peak_stress;
  std::optional<double> strain_85;
  std::optional<double> ultimate_strain;
};

struct ConfinedColumn {
  Model model = Model::plasticity;
  std::vector<double> strains;  ///< Visited in order; a decrease unloads.
  double max_strain = 0.06;
  double tolerance = 1e-5;  ///< The relative error allowed in a step of the plasticity model.
  std::optional<double> lateral_pressure;
  std::optional<double> length;
  Concrete concrete;
  std::optional<Core> core;
  std::optional<Hoops> hoops;
  std::optional<Jacket> jacket;
  std::optional<Longitudinal> longitudinal;
  std::optional<Cover> cover;
  std::optional<Design> design;
};

/// What the model or the case does not define is empty, and so is all that follows the curve's end.
struct ColumnPoint {
  double strain = 0;
  std::optional<double> stress;  ///< Of the core's concrete.
  std::optional<double> lateral_pressure;
  std::optional<double> hoop_strain;
  std::optional<double> hoop_stress;
  std::optional<double> volume_strain;  ///< Positive for contraction.
  std::optional<double> load;           ///< On core, cover and longitudinal bars.
  std::optional<double> shortening;
};

struct HoopYield {
  double strain = 0;  ///< Axial.
  double stress = 0;
};

struct ColumnResult {
  double peak_stress = 0;
  double peak_strain = 0;           ///< Where the peak is first reached.
  std::optional<double> strain_85;  ///< Where the stress first falls to 85% of the peak.
  std::optional<double> ultimate_strain;
  double end_strain = 0;
  bool ruptured = false;
  std::optional<double> lateral_pressure_at_peak;
  std::optional<double> hoop_stress;  ///< At the peak.
  std::optional<HoopYield> hoop_yield;
  std::optional<double> sleeve_thickness;
  std::optional<double> volumetric_ratio;
  std::optional<double> effectiveness;
  bool within_range = true;
  std::optional<double> peak_load;
  std::optional<double> strain_at_peak_load;
  std::optional<double> design_value;  ///< The size found, to which all else here refers.
  std::vector<ColumnPoint> points;
  std::vector<Warning> warnings;
};

/// Throws InputError.
void validate(const ConfinedColumn& input);

/// Throws InputError or SolveError.
[[nodiscard]] ColumnResult solve(const ConfinedColumn& input);

/// A solved case whose monotonic curve can be read anywhere. Safe to read from several threads.
class ColumnSolution {
 public:
  /// Throws InputError or SolveError.
  explicit ColumnSolution(const ConfinedColumn& input);

  [[nodiscard]] const ColumnResult& result() const;

  /// Throws InputError if the model has no curve at this strain.
  [[nodiscard]] ColumnPoint at(double strain) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace ductilis::confinement
