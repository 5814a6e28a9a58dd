#pragma once

/// Pisanty, "Reinforced Concrete": plastic hinges from chapter 6, in mm, and the strengths for
/// creep from chapter 21. The numbers in brackets are the book's.

#include <cmath>

#include "ductilis/member.hpp"

namespace ductilis::codes::pisanty {

inline constexpr const char* kEdition = "Pisanty, Reinforced Concrete";
inline constexpr const char* kChapter = "chapter 6";
inline constexpr const char* kRotationClause = "(6.14)";

// Chapter 21 gives EN 1992's formulas of creep for the strengths of cubes.
inline constexpr double kCylinderOverCube = 0.7;
inline constexpr double kMeanOverCharacteristic = 11;  ///< fcm - fck

/// The least ratio of tensile to yield strength for seismic design.
inline constexpr double kSeismicHardening = 1.15;
/// Of the greatest mechanical ratio: the cap that the book cites from earlier editions of ACI 318.
inline constexpr double kDuctileShareOfSteel = 0.75;

struct Curvatures {
  double yield = 0;
  double ultimate = 0;
  double neutral_axis_ratio = 0;  ///< Its depth over the effective depth, at the ultimate.
};

/// (6.17) and (6.18).
[[nodiscard]] inline Curvatures curvatures_of(const member::Strains& strains,
                                              double effective_depth) {
  const double ultimate = strains.concrete_ultimate + strains.steel_ultimate;
  return {(strains.concrete_at_yield + strains.steel_yield) / effective_depth,
          ultimate / effective_depth, strains.concrete_ultimate / ultimate};
}

/// (6.15), which has the form of Corley's formula in inches, and (6.16), which is Mattock's. The
/// book gives neither the names nor the units; they are from the general literature.
[[nodiscard]] inline double hinge_length(member::LengthFormula formula, double effective_depth,
                                         double zero_moment_distance) {
  constexpr double kInch = 25.4;
  const double share =
      formula == member::LengthFormula::corley ? 0.2 * std::sqrt(kInch / effective_depth) : 0.05;
  return 0.5 * effective_depth + share * zero_moment_distance;
}

/// (6.14)
[[nodiscard]] inline double rotation_capacity(const Curvatures& section, double hinge_length) {
  return (section.ultimate - section.yield) * hinge_length;
}

/// (6.13): between the ends of a simple span with a central load, at first yield.
[[nodiscard]] inline double elastic_rotation(const Curvatures& section, double span) {
  return 0.5 * section.yield * span;
}

/// `steel_force` is As fyd.
[[nodiscard]] inline double mechanical_ratio(double steel_force, double width,
                                             double effective_depth, double fcd) {
  return steel_force / (width * effective_depth * fcd);
}

}  // namespace ductilis::codes::pisanty
