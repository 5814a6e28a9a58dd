#pragma once

#include <cstdint>
#include <optional>

#include "ductilis/confined_column.hpp"

namespace ductilis::confinement {

/// A closed-form curve of stress against strain, both positive in compression.
struct Law {
  enum class Rise : std::uint8_t {
    none,      ///< The model gives only its peak.
    popovics,  ///< fcc x r/(r - 1 + x^r), with x the strain over the peak strain.
    parabola,  ///< fcc [1 - (1 - x)^m]
    wrapped,   ///< A parabola that runs into a straight line up to the peak.
  };
  enum class Fall : std::uint8_t {
    popovics,
    line,   ///< From `fall_start` through `strain_85`, down to `floor`.
    decay,  ///< fcc 0.85^(y^m), with y the strain past the peak over that at `strain_85`.
    none,
  };

  double peak_stress = 0;
  double peak_strain = 0;
  std::optional<double> strain_85{};
  std::optional<double> ultimate_strain{};  ///< The stress is zero beyond it.
  std::optional<double> lateral_pressure{};
  std::optional<double> hoop_stress{};
  std::optional<double> effectiveness{};

  Rise rise = Rise::popovics;
  Fall fall = Fall::line;
  double rise_power = 2;
  double fall_power = 1;
  double fall_start = 0;  ///< Where a plateau after the peak ends.
  double floor = 0.2;     ///< Over the peak stress.

  // Of the unconfined concrete.
  double strength = 0;
  double modulus = 0;
  double unconfined_strain = 0;

  [[nodiscard]] double stress(double strain) const;
  /// At no strain, that of the rising branch.
  [[nodiscard]] double slope(double strain) const;

  /// Sets `rise_power` for a Popovics curve. Throws InputError if the modulus is too low for one.
  void fit_popovics();

  /// Where a Popovics curve has fallen to 85%; empty if that is beyond all reach.
  [[nodiscard]] std::optional<double> popovics_strain_85() const;

  /// The strain at which a Popovics curve and bars have absorbed `energy` a unit volume; empty if
  /// that is above 1. `bar_yield` and `bar_modulus` are the steel's times its share of the area.
  [[nodiscard]] std::optional<double> strain_at_energy(double energy, double bar_yield,
                                                       double bar_modulus) const;
};

/// The law of a checked case with a closed-form model. Throws InputError if it has no valid curve.
[[nodiscard]] Law law_of(const ConfinedColumn& input);

}  // namespace ductilis::confinement
