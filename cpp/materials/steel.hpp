#pragma once

/// The laws of a section's bars and strips.

#include <algorithm>
#include <cmath>

#include "ductilis/section.hpp"
#include "materials/stress_law.hpp"
#include "schema/checks.hpp"

namespace ductilis::section {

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
