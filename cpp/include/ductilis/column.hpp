#pragma once

/// An isolated prismatic column under moments about x, at the ultimate limit state.
///
/// The rules are those of Israeli Standard SI 466 part 2 (2006), as A. Pisanty's Reinforced
/// Concrete presents them in chapter 18. Units are N, mm and MPa, and compression is positive.

#include <cstdint>
#include <optional>
#include <vector>

#include "ductilis/creep.hpp"
#include "ductilis/either.hpp"
#include "ductilis/section.hpp"

namespace ductilis::section {

enum class ColumnMethod : std::uint8_t { approximate, general };
enum class Restraint : std::uint8_t { fixed, pinned };
enum class Ductility : std::uint8_t { low, medium, high };

/// How the column is held for bending about y. What it leaves out is as for bending about x.
struct OtherAxis {
  std::optional<double> clear_length;
  std::optional<bool> braced;
  NumberOr<Restraint> restraint_top;
  NumberOr<Restraint> restraint_bottom;
  std::optional<double> effective_length_factor;
};

struct ColumnMember {
  double clear_length = 0;
  bool braced = false;
  /// A number is the columns' stiffness at the joint over the beams'.
  NumberOr<Restraint> restraint_top;
  NumberOr<Restraint> restraint_bottom;
  std::optional<double> effective_length_factor;  ///< Overrides the restraints.
  bool multistorey = false;
  bool always_add_imperfection = false;
  double slender_factor = 1.2;  ///< Multiplies the force on a slender column; approximate method.
  std::optional<double> creep_coefficient;  ///< General method.
  std::optional<Ductility> ductility;       ///< Of a seismic frame.
  std::optional<OtherAxis> other_axis = std::nullopt;
};

/// From a first-order analysis. End moments of equal sign mean single curvature.
struct ColumnLoad {
  double axial_force = 0;
  double moment_top = 0;
  double moment_bottom = 0;
  std::optional<double> moment_middle;  ///< The largest in the middle third.
};

struct StressBlock {
  double edge_distance = 0;  ///< From either face to its bars.
  double compression_area = 0;
};

struct Column {
  ColumnMethod method = ColumnMethod::approximate;
  Section section;
  Concrete concrete;
  Steel steel;
  ColumnMember column;
  ColumnLoad load;
  std::optional<StressBlock> stress_block;
  std::optional<creep::Conditions> creep;  ///< In place of `column.creep_coefficient`.
};

struct Detailing {
  double steel_ratio = 0;
  bool ratio_ok = false;
  bool size_ok = false;
  bool bars_ok = false;
  double min_tie_diameter = 0;
  double max_tie_spacing = 0;
  std::optional<double> critical_length;
  std::optional<double> critical_tie_spacing;
};

struct Eccentricities {
  double top = 0;
  double middle = 0;
  double bottom = 0;
};

struct StressBlockDesign {
  double moment_about_steel = 0;
  double concrete_moment_limit = 0;
  double concrete_moment = 0;
  double compression_area = 0;
  double tension_area = 0;  ///< Negative if none is needed, which does not make a section adequate.
};

enum class ColumnFailure : std::uint8_t { section, instability, axial };

/// The check of the axial force alone about y, or about the weak principal axis if that is worse.
struct OtherAxisResult {
  double direction = 0;  ///< Of the moment, in degrees from `moment_x` toward `moment_y`.
  double effective_length_factor = 0;
  double effective_length = 0;
  double slenderness = 0;
  bool applicable = true;  ///< Whether the method may be used; if not, the rest is empty.
  std::optional<double> design_axial_force;
  std::optional<double> design_moment;
  std::optional<double> checked_capacity;
  std::optional<bool> adequate;
  std::optional<double> utilisation;
};

/// What the method does not give is empty.
struct ColumnResult {
  double effective_length_factor = 0;
  double effective_length = 0;
  double slenderness = 0;
  bool slender = false;
  double imperfection_eccentricity = 0;
  std::optional<Detailing> detailing;  ///< For rectangles and circles.
  bool applicable = true;              ///< Whether the method may be used at this slenderness.

  std::optional<double> design_axial_force;
  std::optional<double> design_moment;
  std::optional<bool> adequate;  ///< In strength alone, about both axes.
  std::optional<double> utilisation;
  /// Of all bars, scaled alike. Empty if 8% of the concrete's area is not enough.
  std::optional<double> required_steel_area;
  std::optional<double> design_steel_area;

  // The approximate method.
  std::optional<double> axial_reduction_factor;
  std::optional<double> added_eccentricity;
  std::optional<Eccentricities> eccentricities;
  std::optional<double> total_eccentricity;
  std::optional<double> moment_capacity;
  std::optional<StressBlockDesign> stress_block;

  // The general method.
  std::optional<double> creep_coefficient;
  std::optional<double> first_order_moment_capacity;
  std::optional<ColumnFailure> failure_mode;
  std::optional<double> section_moment_capacity;
  std::optional<double> model_column_moment;
  std::optional<double> deflection;  ///< At mid-height, under the first-order moment capacity.

  std::vector<Check> checks;
  std::vector<Warning> warnings;

  /// What `design_moment` is held to: with no moment about y, and with strips that debond.
  std::optional<double> checked_capacity = std::nullopt;
  std::optional<OtherAxisResult> other_axis = std::nullopt;  ///< Empty if held sideways.
};

/// Throws InputError.
void validate(const Column& input);

/// Throws InputError or SolveError.
[[nodiscard]] ColumnResult solve(const Column& input);

}  // namespace ductilis::section
