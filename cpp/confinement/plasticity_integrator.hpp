#pragma once

#include <cstdint>
#include <span>

#include "confinement/dormand_prince_step.hpp"
#include "confinement/piecewise_curve.hpp"

namespace ductilis::confinement {

/// Builds one column's curve by the plasticity model. It sizes each step to the tolerance, and
/// cuts it at the next event: a corner of the steel's curve, the peak, the residual state, or
/// progress that stalls or resumes because the pressure is rising. Once the pressure is constant,
/// the rest is a `ConstantPressureBranch`.
class PlasticityIntegrator {
 public:
  /// Covers the elastic part of a checked case.
  void start(const ConfinedColumn& input);

  /// Integrates to the end; several columns go in SIMD lanes. Results do not depend on the others.
  void run();
  static void run_together(std::span<PlasticityIntegrator* const> integrators);

  /// Throws SolveError if the integration did not reach the end.
  [[nodiscard]] const PiecewiseCurve& curve() const;

 private:
  enum class Phase : std::uint8_t { hardening, softening, residual };
  enum class Fault : std::uint8_t { none, stuck, snap_back };
  enum class Event : std::uint8_t { none, stall, resume, next_phase, next_line };
  using Interpolants = std::array<StepPolynomial, kQuantities>;

  [[nodiscard]] bool running() const { return !curve_.ended() && fault_ == Fault::none; }

  template <int Width>
  void load_concrete(Steps<Width>& steps, int lane) const;
  template <int Width>
  void load_step(Steps<Width>& steps, int lane) const;
  template <int Width>
  void take_step(const Steps<Width>& steps, int lane);

  /// Ends the integration if the rest of the curve has a closed form.
  void try_constant_pressure();
  void accept(const Interpolants& interpolants, double length);
  /// The first event in a step, and the share of the step before it.
  [[nodiscard]] Event first_event(const Interpolants& interpolants, double& share) const;

  PiecewiseCurve curve_;
  detail::Constants concrete_{};
  PiecewiseCurve::End end_point_;
  double tolerance_ = 0;
  double root_flow_ = 0;  ///< t
  double length_ = 0;
  double held_root_ = 0;  ///< √x while progress is stalled, and otherwise zero.
  int attempts_ = 0;
  Phase phase_ = Phase::hardening;
  Fault fault_ = Fault::none;
};

}  // namespace ductilis::confinement
