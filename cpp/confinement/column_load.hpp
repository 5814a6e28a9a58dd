#pragma once

#include <functional>

#include "materials/confined/law.hpp"
#include "numerics/bracket.hpp"

namespace ductilis::confinement {

/// The load on a whole column: its core less the bars, the bars, and the cover.
///
/// The bars are elastic and perfectly plastic, and do not buckle. The cover follows Popovics' curve
/// to twice the unconfined peak strain, and then a straight line to zero where it spalls.
class ColumnLoad {
 public:
  /// For a checked case with a core. Throws InputError if the cover has no valid curve.
  ColumnLoad(const ConfinedColumn& input, double modulus, double unconfined_strain);

  /// On the monotonic curve.
  [[nodiscard]] double at(double strain, double core_stress) const;

  /// At the next strain of a path that may unload; `greatest` is the most so far.
  [[nodiscard]] double follow(double strain, double greatest, double core_stress);

  /// The greatest load up to `end_strain`, and where it is first reached.
  [[nodiscard]] numerics::Sample peak(const std::function<double(double)>& core_stress,
                                      double core_peak_strain, double end_strain) const;

 private:
  [[nodiscard]] double cover_stress(double strain) const;

  Law cover_;
  double spalling_strain_ = 0;
  double core_area_ = 0;
  double cover_area_ = 0;
  double bar_area_ = 0;
  double bar_modulus_;
  double bar_yield_ = 0;
  double bar_plastic_strain_ = 0;
};

}  // namespace ductilis::confinement
