#pragma once

/// The laws of a section's concrete, from the tables of a case.

#include <optional>
#include <vector>

#include "ductilis/section.hpp"
#include "materials/stress_law.hpp"
#include "schema/checks.hpp"

namespace ductilis::section {

/// How closely polynomials follow a curve, over its peak stress. Forces are closer still, since the
/// error swings about zero.
inline constexpr double kFitTolerance = 2e-6;

/// Strains are magnitudes.
struct ConcreteMaterial {
  StressLaw law;
  double strength = 0;
  double modulus = 0;  ///< At no strain.
  double peak_strain = 0;
  double tensile_strength = 0;
  std::optional<double> crushing_strain;  ///< Empty if it spalls.
  std::optional<double> uniform_strain;   ///< The most that the design parabola allows throughout.
  std::optional<double> cracking_strain;
  bool softens = false;
  bool confined = false;

  /// `is_cover` makes it spall unless its table says where. Errors name keys inside the table.
  void define(const Concrete& concrete, bool is_cover);

  /// Multiplies all strains, as creep does.
  void stretch(double factor);
};

/// Starts the law anew, with all that lies below zero strain.
void begin_in_tension(const Concrete& concrete, ConcreteMaterial& material);

/// A design parabola that is more generous than Table 3.1 of EN 1992-1-1, cut back to the table.
/// Empty for any other concrete.
[[nodiscard]] std::optional<Concrete> within_table(const Concrete& concrete);

/// Warns of values in a checked table that Table 3.1 of EN 1992-1-1 does not cover or bear out.
void warn_of_concrete_range(const Concrete& concrete, const schema::Key& parent,
                            std::vector<Warning>& warnings);

}  // namespace ductilis::section
