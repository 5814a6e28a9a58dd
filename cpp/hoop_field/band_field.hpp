#pragma once

#include <span>

#include "ductilis/hoop_field.hpp"
#include "hoop_field/band_pattern.hpp"
#include "hoop_field/band_terms.hpp"

namespace ductilis::confinement {

/// Up to this share of the pressure, the bound on a series' tail holds.
inline constexpr double kLoosestTolerance = 1e-3;

/// The fields under a pattern of pressure and an axial stress.
///
/// Each is a sum of amplitudes, which depend on r, times shapes, which depend on z, so a grid is a
/// matrix product. Every row takes only the terms that reach its depth.
class BandField {
 public:
  BandField(BandPattern pattern, const ElasticConcrete& concrete, double radius,
            double axial_stress);

  /// r and z are in mm, and have been checked.
  void grid(std::span<const double> r, std::span<const double> z, const FieldArrays& out,
            double tolerance = 0) const;
  [[nodiscard]] FieldPoint at(double r, double z) const;

 private:
  void sweep(std::span<const BandRow> rows, std::span<const double> z, bool mirrored,
             const FieldArrays& out) const;

  BandPattern pattern_;
  ElasticConcrete concrete_;
  double radius_;
  double axial_stress_;
};

}  // namespace ductilis::confinement
