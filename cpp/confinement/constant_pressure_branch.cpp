#include "confinement/constant_pressure_branch.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "materials/plasticity/constants.hpp"
#include "numerics/bracket.hpp"
#include "numerics/elementary.hpp"

namespace ductilis::confinement {

using namespace plasticity;

ConstantPressureBranch::ConstantPressureBranch(const detail::Constants& concrete, double pressure,
                                               double plastic_strain, double hoop_strain)
    : concrete_(concrete),
      pressure_(pressure),
      peak_flow_(peak_flow(concrete, pressure).value),
      first_progress_(plastic_strain / peak_flow_),
      softening_rate_(std::numbers::pi / (concrete.residual_progress - 1)) {
  start_ = at(first_progress_);
  dilation_shift_ = hoop_strain - start_.hoop_strain;
  start_.strain -= dilation_shift_;
  start_.hoop_strain = hoop_strain;
}

CoreState ConstantPressureBranch::at(double progress) const {
  const detail::Constants& c = concrete_;
  const double hardened = std::min(progress, 1.0);
  const double softened = std::min(progress, c.residual_progress) - hardened;
  const double k = kFirstYield + (1 - kFirstYield) * 2 * std::sqrt(hardened) / (1 + hardened);
  const double r = 0.5 + 0.5 * numerics::sine_cosine(softening_rate_ * softened).cosine;
  const Meridian surface = Meridian::at(pressure_ * c.inverse_fc, k, 1 / k, r, c.inverse_t);
  const double stress = pressure_ + c.fc * (surface.steepness() - surface.a1) / (2 * surface.a2);

  const double dilation = hardened * (kDilationStart + kDilationRate * hardened / 2) +
                          kDilation * (progress - hardened);
  const double swelling = dilation_shift_ + peak_flow_ * dilation * kInverseRoot3;
  const double flow = kAxialFlow * peak_flow_ * progress;
  const double nu = c.poisson_ratio;
  return {(stress - 2 * nu * pressure_) * c.inverse_modulus + flow - swelling, stress, pressure_,
          (nu * stress - (1 - nu) * pressure_) * c.inverse_modulus + flow / 2 + swelling};
}

bool ConstantPressureBranch::is_stable() const {
  // The surface's steepness is at least 2√(a2 r), which bounds the fall of stress with progress.
  const double trace = (peak().stress + 2 * pressure_) * concrete_.inverse_fc;
  const double steepest_fall =
      concrete_.fc * softening_rate_ * (1 + trace * concrete_.inverse_t) / (2 * std::sqrt(kA / 3));
  return steepest_fall * concrete_.inverse_modulus <
         peak_flow_ * (kAxialFlow - kDilation * kInverseRoot3);
}

double ConstantPressureBranch::slope_at(double root, double CoreState::* strain) const {
  // A difference across this step is good to nine digits.
  constexpr double kStep = 1e-6;
  const double before = std::max(0.0, root - kStep);
  const CoreState low = at(before * before);
  const CoreState high = at((root + kStep) * (root + kStep));
  return (high.stress - low.stress) / (high.*strain - low.*strain);
}

CoreState ConstantPressureBranch::where(double CoreState::* strain, double value,
                                        double* slope) const {
  // The curve is smooth in the root of the progress.
  const auto excess = [&](double root) { return at(root * root).*strain - value; };
  numerics::Sample low{std::sqrt(first_progress_), start_.*strain - value};
  if (low.value >= 0) {
    if (slope != nullptr) *slope = slope_at(low.at, strain);
    return start_;
  }
  for (;;) {
    const double next = std::max(1.0, 2 * low.at);
    const numerics::Sample high{next, excess(next)};
    if (!(high.value < 0)) {
      const double root = numerics::root_between(excess, low, high, 1e-14 * next);
      if (slope != nullptr) *slope = slope_at(root, strain);
      return at(root * root);
    }
    low = high;
  }
}

std::optional<CoreState> ConstantPressureBranch::fall_to(double stress) const {
  const double u = pressure_ * concrete_.inverse_fc;
  const double g = stress * concrete_.inverse_fc - u;
  const auto excess = [&](double r) {
    const Meridian surface = Meridian::at(u, 1, 1, r, concrete_.inverse_t);
    return (surface.a2 * g + surface.a1) * g + surface.a0;
  };
  const double residual = excess(0);
  if (g < 0 || residual < 0) return std::nullopt;
  const double r = std::min(1.0, residual / (residual - excess(1)));
  return at(std::max(first_progress_, 1 + std::acos(2 * r - 1) / softening_rate_));
}

}  // namespace ductilis::confinement
