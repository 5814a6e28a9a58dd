#pragma once

/// The rules for columns of Israeli Standard SI 466 part 2 (2006). Numbers in brackets are the
/// equations and sections of A. Pisanty, Reinforced Concrete, chapter 18. Lengths are in mm.

#include <algorithm>
#include <array>
#include <cstddef>

#include "ductilis/column.hpp"

namespace ductilis::codes::si466 {

inline constexpr const char* kEdition = "SI 466 part 2 (2006), in Pisanty's chapter 18";

// (18.7.2)
inline constexpr double kMostShortSlenderness = 40;
inline constexpr double kMostApproximateSlenderness = 90;
inline constexpr double kFixedRatio = 1;  ///< What a fixed end counts as in (18.7.4).
inline constexpr double kPinnedRatio = 10;

/// (18.7.3), from the columns' stiffness over the beams' at each end. Where the source's sections
/// disagree, the lower value is taken, as in its examples.
[[nodiscard]] inline double effective_length_factor(double top, double bottom, bool braced,
                                                    bool multistorey) {
  const double least = std::min(top, bottom);
  if (!braced) return std::min(1 + 0.15 * (top + bottom), 2 + 0.3 * least);
  return std::min({0.7 + 0.05 * (top + bottom), 0.85 + 0.05 * least, multistorey ? 0.85 : 1});
}

/// ea of (18.7.5), for the inaccuracy of construction.
[[nodiscard]] inline double imperfection(double depth) { return std::max(20.0, depth / 30); }

/// k1 of (18.7.7): a high force leaves less curvature at failure.
[[nodiscard]] inline double axial_reduction(double area, double fcd, double force) {
  return std::min(1.0, area * fcd / (2 * force));
}

/// (18.7.6)
[[nodiscard]] inline double added_eccentricity(double reduction, double length, double depth) {
  return 5e-4 * reduction * length * length / depth;
}

/// The most that a stress block of depth 0.4 d carries, over b d^2 fcd. From the examples (18.10).
inline constexpr double kMostBlockMoment = 0.32;

// Detailing, section 18.7.5.
inline constexpr double kLeastSteelRatio = 0.008;
inline constexpr double kMostSteelRatio = 0.08;
inline constexpr double kLeastBarDiameter = 12;
[[nodiscard]] inline double least_side(bool circle) { return circle ? 250 : 200; }
[[nodiscard]] inline double least_bar_count(bool circle) { return circle ? 6 : 4; }

[[nodiscard]] inline double least_tie_diameter(double thickest_bar, bool seismic) {
  return std::max(seismic ? 8.0 : 6.0, thickest_bar / 4);
}
[[nodiscard]] inline double greatest_tie_spacing(double narrow_side, double thinnest_bar) {
  return std::min({narrow_side, 250.0, 16 * thinnest_bar});
}

/// At each end of a column in a seismic frame, by SI 413.
struct CriticalZone {
  double length;
  double tie_spacing;
};

[[nodiscard]] inline CriticalZone critical_zone(section::Ductility ductility, double clear_length,
                                                double narrow_side, double wide_side,
                                                double thinnest_bar) {
  struct Rule {
    double of_length, length, sides, diameters, of_side, spacing;
  };
  constexpr std::array<Rule, 3> kRules{
      {{6, 450, 1, 9, 2, 200}, {5, 500, 1.5, 7, 3, 150}, {5, 600, 1.5, 5, 4, 100}}};
  const Rule& rule = kRules.at(static_cast<std::size_t>(ductility));
  return {std::max({clear_length / rule.of_length, rule.length, rule.sides * wide_side}),
          std::min({rule.diameters * thinnest_bar, narrow_side / rule.of_side, rule.spacing})};
}

}  // namespace ductilis::codes::si466
