#include "materials/confined/law.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "numerics/bracket.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

double popovics(double x, double r) { return x * r / (r - 1 + std::pow(x, r)); }

/// By six-point Gauss-Legendre quadrature.
double popovics_area(double from, double to, double r) {
  constexpr std::array kPoints{0.2386191860831969, 0.6612093864662645, 0.9324695142031521};
  constexpr std::array kWeights{0.4679139345726910, 0.3607615730481386, 0.1713244923791704};
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  double sum = 0;
  for (std::size_t i = 0; i < kPoints.size(); ++i) {
    sum += kWeights[i] *
           (popovics(middle - half * kPoints[i], r) + popovics(middle + half * kPoints[i], r));
  }
  return half * sum;
}

}  // namespace

double Law::stress(double strain) const {
  if (strain <= 0 || (ultimate_strain && strain > *ultimate_strain)) return 0;
  const double x = strain / peak_strain;
  if (rise == Rise::wrapped) {
    const double slope = (peak_stress - strength) / peak_strain;
    const double drop = (modulus - slope) * strain;
    return drop < 2 * strength ? modulus * strain - drop * drop / (4 * strength)
                               : strength + slope * strain;
  }
  if (x <= 1 || fall == Fall::popovics) {
    return peak_stress *
           (rise == Rise::parabola ? 1 - std::pow(1 - x, rise_power) : popovics(x, rise_power));
  }
  if (fall == Fall::none || strain <= fall_start) return peak_stress;
  const double past = (strain - fall_start) / (*strain_85 - fall_start);
  return peak_stress * (fall == Fall::line ? std::max(floor, 1 - 0.15 * past)
                                           : std::pow(0.85, std::pow(past, fall_power)));
}

double Law::slope(double strain) const {
  if (strain < 0 || (ultimate_strain && strain > *ultimate_strain)) return 0;
  const double x = strain / peak_strain;
  const double secant = peak_stress / peak_strain;
  if (rise == Rise::wrapped) {
    const double last = (peak_stress - strength) / peak_strain;
    const double drop = (modulus - last) * strain;
    return drop < 2 * strength ? modulus - drop * (modulus - last) / (2 * strength) : last;
  }
  if (x < 1 || fall == Fall::popovics) {
    if (rise == Rise::parabola) return secant * rise_power * std::pow(1 - x, rise_power - 1);
    const double share = rise_power / (rise_power - 1 + std::pow(x, rise_power));
    return secant * (rise_power - 1) * share * (share - 1);
  }
  if (fall == Fall::none || strain <= fall_start) return 0;
  const double span = *strain_85 - fall_start;
  const double past = (strain - fall_start) / span;
  if (fall == Fall::line) return 1 - 0.15 * past > floor ? -0.15 * peak_stress / span : 0;
  return stress(strain) * std::log(0.85) * fall_power * std::pow(past, fall_power - 1) / span;
}

void Law::fit_popovics() {
  const double secant = peak_stress / peak_strain;
  if (!(modulus > secant)) {
    schema::refuse(
        schema::top_level("concrete.modulus"),
        "(" + schema::text(modulus, 6) + " MPa) must exceed the secant modulus at the peak (" +
            schema::text(secant, 6) + " MPa); give a larger one, or a larger peak_strain");
  }
  rise_power = modulus / (modulus - secant);
}

std::optional<double> Law::popovics_strain_85() const {
  const auto excess = [&](double log_x) { return popovics(std::exp(log_x), rise_power) - 0.85; };
  // The curve lies below r x^(1 - r).
  const double beyond = std::log(rise_power / 0.8) / (rise_power - 1);
  if (!(beyond < 300)) return std::nullopt;
  return peak_strain *
         std::exp(numerics::root_between(excess, {0, 0.15}, {beyond, excess(beyond)}, 1e-13));
}

std::optional<double> Law::strain_at_energy(double energy, double bar_yield,
                                            double bar_modulus) const {
  const auto in_bars = [&](double strain) {
    return bar_modulus * strain <= bar_yield ? bar_modulus * strain * strain / 2
                                             : bar_yield * (strain - bar_yield / bar_modulus / 2);
  };
  double from = 0;
  double area = 0;
  const auto excess = [&](double x) {
    return peak_stress * peak_strain * (area + popovics_area(from, x, rise_power)) +
           in_bars(x * peak_strain) - energy;
  };
  numerics::Sample low{0, -energy};
  for (double to = 1.0 / 64; from * peak_strain < 1;) {
    const numerics::Sample high{to, excess(to)};
    if (high.value >= 0) return peak_strain * numerics::root_between(excess, low, high, 1e-12 * to);
    area += popovics_area(from, to, rise_power);
    low = high;
    from = to;
    // Panels shrink toward the peak, where a large exponent makes the curve turn sharply.
    to *= 1 + std::min(1.0, 1.5 / rise_power + std::abs(std::log(to)) / 3);
  }
  return std::nullopt;
}

}  // namespace ductilis::confinement
