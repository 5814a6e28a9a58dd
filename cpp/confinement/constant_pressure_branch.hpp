#pragma once

#include <optional>

#include "ductilis/concrete_point.hpp"

namespace ductilis::confinement {

struct CoreState {
  double strain = 0;
  double stress = 0;
  double pressure = 0;
  double hoop_strain = 0;
};

/// The plasticity model's curve from where the pressure stays constant, as it does once perfectly
/// plastic hoops have yielded. The plastic strain is then proportional to the progress x, and the
/// curve is closed form in x.
class ConstantPressureBranch {
 public:
  ConstantPressureBranch(const detail::Constants& concrete, double pressure, double plastic_strain,
                         double hoop_strain);

  /// Whether the strain is sure to grow all the way. All that follows takes this for granted.
  [[nodiscard]] bool is_stable() const;

  [[nodiscard]] const CoreState& start() const { return start_; }
  [[nodiscard]] bool is_past_peak() const { return first_progress_ >= 1; }
  [[nodiscard]] CoreState peak() const { return at(1); }

  /// Where a strain that only grows has `value`; the start, if it is past that there.
  /// `slope`, unless null, gets that of the stress by that strain.
  [[nodiscard]] CoreState where(double CoreState::* strain, double value,
                                double* slope = nullptr) const;

  /// Where the stress has softened to `stress`; empty if the residual strength is higher.
  [[nodiscard]] std::optional<CoreState> fall_to(double stress) const;

 private:
  [[nodiscard]] CoreState at(double progress) const;
  [[nodiscard]] double slope_at(double root, double CoreState::* strain) const;

  detail::Constants concrete_;
  double pressure_;
  double peak_flow_;
  double first_progress_;
  double softening_rate_;      ///< Of the angle in r, by the progress.
  double dilation_shift_ = 0;  ///< What the earlier path has added to the plastic swelling.
  CoreState start_;
};

}  // namespace ductilis::confinement
