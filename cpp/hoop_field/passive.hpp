#pragma once

/// The pressure of passive hoops: each stretches as much as the concrete under its centre.

#include <cstddef>
#include <vector>

namespace ductilis::confinement {

/// Lengths are over the core's radius.
struct PassiveHoops {
  double width;
  double thickness;
  double pitch;
  double modular_ratio;
  double poisson_ratio;

  /// A round bar acts as a band as wide as itself, and of the same area.
  [[nodiscard]] static double bar_thickness(double diameter);

  /// Pressure over axial stress, for endless hoops and for the middle one of `count` equal ones.
  [[nodiscard]] double endless_ratio() const;
  [[nodiscard]] double group_ratio(std::size_t count) const;

  /// The pressure of each of `count` hoops, none above `cap`.
  [[nodiscard]] std::vector<double> own_pressures(std::size_t count, double axial_stress,
                                                  double cap) const;

  /// Of the continuous tube that gives the same mean pressure as endless hoops.
  /// Dancygier and Eid (2004), section 4.2.
  [[nodiscard]] double sleeve_thickness() const;
};

}  // namespace ductilis::confinement
