#pragma once

/// The laws of concrete, bars and strips, from the tables of a case.

#include <cmath>
#include <optional>
#include <vector>

#include "ductilis/section.hpp"
#include "schema/checks.hpp"
#include "section/stress_law.hpp"

namespace ductilis::section {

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

  /// Errors name keys inside the region.
  void confine(const Concrete& concrete, const Region& region, std::vector<Warning>& warnings);

  /// Multiplies all strains, as creep does.
  void stretch(double factor);
};

/// Warnings about a checked table, which stands at `path`.
void doubt(const Concrete& concrete, const schema::Key& parent, std::vector<Warning>& warnings);

inline constexpr double kSteelModulus = 200000;

/// The law of a bar or a strip.
struct FibreLaw {
  double modulus = 0;
  double compression_yield = 0;
  double tension_yield = kInfinity;
  double hardening_strain = kInfinity;
  double hardening_modulus = 0;
  double hardening_gain = 0;  ///< The most that hardening adds to the stress.
  double offset = 0;          ///< Its strain where the section has none.

  bool operator==(const FibreLaw&) const = default;

  [[gnu::always_inline]] void evaluate(double strain, double& stress, double& slope) const {
    const double own = strain + offset;
    stress = modulus * own;
    slope = modulus;
    if (stress <= compression_yield && stress >= -tension_yield) return;
    const double gain = hardening_modulus * (std::abs(own) - hardening_strain);
    slope = gain > 0 && gain < hardening_gain ? hardening_modulus : 0;
    const double added = gain > 0 ? std::min(gain, hardening_gain) : 0;
    stress = own > 0 ? compression_yield + added : -tension_yield - added;
  }
};

/// Refuses a table of steel or a bar that has both kinds of strength.
void check_steel(const Steel& steel, const schema::Key& key);

/// `key` is the bar's, and both tables have been checked.
[[nodiscard]] FibreLaw law_of(const Bar& bar, const Steel& steel, const schema::Key& key);

}  // namespace ductilis::section
