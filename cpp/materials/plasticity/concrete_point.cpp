#include <algorithm>
#include <cmath>
#include <type_traits>
#include <utility>

#include "materials/plasticity/constants.hpp"
#include "numerics/bracket.hpp"
#include "numerics/dual.hpp"
#include "numerics/principal.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

using namespace plasticity;
using detail::Constants;
using numerics::chained;
using numerics::larger;
using numerics::root_of;
using numerics::value_of;

/// Slopes by the six components of the increment, and by a step's plastic multiplier.
using WithSlopes = numerics::Dual<7>;
constexpr int kByMultiplier = 6;

/// Bounds the time of one update.
constexpr double kMostSubsteps = 20000;
constexpr int kMostHalvings = 8;

template <class Number>
using Tensor = std::array<Number, 6>;

template <class Number>
struct State {
  Tensor<Number> stress;
  Number flow;
  Number progress;
  Number confinement;
};

template <class Number>
struct Invariants {
  Number trace;    ///< I1
  Number shear;    ///< √J2
  Number largest;  ///< Of the deviator's principal values.

  [[nodiscard]] Number lateral_pressure() const { return -1.0 * (largest + (1.0 / 3) * trace); }
};

template <class Number>
Invariants<Number> invariants_of(const Tensor<Number>& stress, Tensor<Number>& deviator) {
  const Number trace = stress[0] + stress[1] + stress[2];
  numerics::Symmetric values{};
  for (int i = 0; i < 6; ++i) {
    deviator[i] = i < 3 ? stress[i] - (1.0 / 3) * trace : stress[i];
    values[i] = value_of(deviator[i]);
  }
  const auto principal = numerics::largest_principal(values);
  const double shear = std::sqrt(numerics::half_square(values));
  Invariants<Number> out{trace, shear, principal.value};
  for (int i = 0; i < 6 && shear > 0; ++i) {
    const double copies = i < 3 ? 1 : 2;
    out.shear = out.shear + chained(deviator[i], 0, copies * values[i] / (2 * shear));
    out.largest = out.largest + chained(deviator[i], 0, copies * principal.direction[i]);
  }
  return out;
}

/// F, which is negative inside the loading surface.
template <class Number>
Number loading(const Constants& c, const Invariants<Number>& s, const Number& progress) {
  Number k = 1.0;
  Number r = 1.0;
  const double x = value_of(progress);
  if (x < 1) {
    k = kFirstYield + 2 * (1 - kFirstYield) * root_of(progress) / (1.0 + progress);
  } else if (x < c.residual_progress) {
    const double rate = std::numbers::pi / (c.residual_progress - 1);
    r = chained(progress, 0.5 + 0.5 * std::cos(rate * (x - 1)),
                -0.5 * rate * std::sin(rate * (x - 1)));
  } else {
    r = 0.0;
  }
  const Number squares = kA * s.shear * s.shear + kCap * (1.0 - k) * s.trace * s.trace;
  return c.inverse_fc * squares / k + kB * s.shear + kC * s.largest + (kC / 3 + kD) * s.trace -
         c.inverse_t * (1.0 - r) * s.trace - c.fc * k * r;
}

double shear_modulus(const Constants& c) { return c.modulus / (2 * (1 + c.poisson_ratio)); }
double bulk_modulus(const Constants& c) { return c.modulus / (3 * (1 - 2 * c.poisson_ratio)); }

template <class Number>
Tensor<Number> elastic_trial(const Constants& c, Tensor<Number> stress,
                             const Tensor<Number>& strain) {
  const double g = shear_modulus(c);
  const Number swelling = (bulk_modulus(c) - 2 * g / 3) * (strain[0] + strain[1] + strain[2]);
  for (int i = 0; i < 6; ++i) {
    stress[i] = stress[i] + (i < 3 ? swelling + 2 * g * strain[i] : g * strain[i]);
  }
  return stress;
}

template <class Number>
Number peak_flow_at(const Constants& c, const Number& pressure) {
  const Sloped peak = peak_flow(c, value_of(pressure));
  return chained(pressure, peak.value, peak.slope);
}

/// The radial return from a trial stress, as a function of the plastic multiplier.
template <class Number>
struct Return {
  Invariants<Number> trial;
  Number flow;
  Number progress;
  Number confinement;
  Number first_peak_flow;  ///< At that confinement.
  Number tension;          ///< w: under a tensile mean stress the flow dilates from the start.

  struct End {
    Invariants<Number> stress;
    Number progress;
    Number confinement;
    Number shrink;  ///< Of the deviator.
  };

  [[nodiscard]] End at(const Constants& c, const Number& multiplier) const {
    const Number x = larger(progress, (flow + multiplier) / first_peak_flow);
    const Number relief = std::numbers::sqrt2 * shear_modulus(c) * multiplier;
    const bool apex = value_of(relief) >= value_of(trial.shear);
    const Number shrink = apex ? Number(0.0) : 1.0 - relief / trial.shear;
    const Number own = value_of(x) < 1 ? kDilationStart + kDilationRate * x : Number(kDilation);
    const Number dilation = own + tension * (kDilation - own);
    const Number trace =
        trial.trace - 3 * std::numbers::sqrt3 * bulk_modulus(c) * multiplier * dilation;
    const Invariants<Number> stress{trace, shrink * trial.shear, shrink * trial.largest};
    const Number pressure = stress.lateral_pressure();
    if (value_of(pressure) <= value_of(confinement)) return {stress, x, confinement, shrink};
    // Progress follows the step's own pressure. With the last step's, softening would chatter,
    // and the tangent would grow without bound over many substeps.
    return {stress, larger(progress, (flow + multiplier) / peak_flow_at(c, pressure)), pressure,
            shrink};
  }
};

/// The least multiplier that brings F to zero. F need not fall steadily, so a bracket is grown.
std::optional<double> find_multiplier(const Constants& c, const Return<double>& path,
                                      double trial_excess) {
  const auto excess = [&](double multiplier) {
    const auto end = path.at(c, multiplier);
    return loading(c, end.stress, end.progress);
  };
  const auto new_pressure = [&](double multiplier) {
    return path.at(c, multiplier).stress.lateral_pressure() - path.confinement;
  };
  numerics::Sample low{0, trial_excess};
  numerics::Sample pressure{0, path.trial.lateral_pressure() - path.confinement};
  double at = std::min(trial_excess / (40 * c.modulus), 1e-5);
  while (at < 10) {
    const auto end = path.at(c, at);
    numerics::Sample high{at, loading(c, end.stress, end.progress)};
    const numerics::Sample before =
        std::exchange(pressure, {at, end.stress.lateral_pressure() - path.confinement});
    if (before.value < 0 && pressure.value > 0) {
      // A new greatest pressure stalls the hardening, so F may dip below zero just here and rise
      // again. Missing that root would leave biaxial compression without a solution.
      const double corner = numerics::root_between(new_pressure, before, pressure, 1e-10 * at);
      const numerics::Sample there{corner, excess(corner)};
      (there.value <= 0 ? high : low) = there;
    }
    if (high.value <= 0) return numerics::root_between(excess, low, high, 1e-14 * at);
    low = high;
    at *= 2;
  }
  return std::nullopt;
}

bool is_elastic(const Constants& c, double excess) { return excess <= 1e-12 * c.fc; }

template <class Number>
Invariants<double> values_of(const Invariants<Number>& s) {
  return {value_of(s.trace), value_of(s.shear), value_of(s.largest)};
}

/// One backward-Euler step. False, with the state as it was, if it has no solution.
template <class Number>
bool take_step(const Constants& c, State<Number>& state, const Tensor<Number>& strain) {
  Tensor<Number> deviator;
  const Tensor<Number> stress = elastic_trial(c, state.stress, strain);
  const Invariants<Number> trial = invariants_of(stress, deviator);
  const double excess = loading(c, values_of(trial), value_of(state.progress));
  if (is_elastic(c, excess)) {
    state.stress = stress;
    return true;
  }

  Tensor<Number> old_deviator;
  const Number pressure =
      larger(state.confinement, invariants_of(state.stress, old_deviator).lateral_pressure());
  const Number peak = peak_flow_at(c, pressure);
  const Number tension = value_of(trial.trace) > 0
                             ? trial.trace / larger(trial.trace, std::numbers::sqrt3 * trial.shear)
                             : Number(0.0);
  const auto root =
      find_multiplier(c,
                      {values_of(trial), value_of(state.flow), value_of(state.progress),
                       value_of(pressure), value_of(peak), value_of(tension)},
                      excess);
  if (!root) return false;

  const Return<Number> path{trial, state.flow, state.progress, pressure, peak, tension};
  Number multiplier = *root;
  if constexpr (std::is_same_v<Number, WithSlopes>) {
    // F stays zero as the increment varies, which gives the multiplier's slopes.
    multiplier.slopes[kByMultiplier] = 1;
    const auto end = path.at(c, multiplier);
    const WithSlopes f = loading(c, end.stress, end.progress);
    if (!(f.slopes[kByMultiplier] < 0)) return false;
    multiplier = chained(f, *root, -1 / f.slopes[kByMultiplier]);
    multiplier.slopes[kByMultiplier] = 0;
  }
  const auto end = path.at(c, multiplier);
  for (int i = 0; i < 6; ++i) {
    state.stress[i] = end.shrink * deviator[i] + (i < 3 ? 1.0 / 3 : 0.0) * end.stress.trace;
  }
  state.flow = state.flow + multiplier;
  state.progress = end.progress;
  state.confinement = end.confinement;
  return true;
}

template <class Number>
Tensor<Number> scaled(const Number& factor, Tensor<Number> strain) {
  for (Number& component : strain) component = factor * component;
  return strain;
}

template <class Number>
bool advance(const Constants& c, State<Number>& state, const Tensor<Number>& strain, int halvings) {
  if (take_step(c, state, strain)) return true;
  if (halvings == kMostHalvings) return false;
  const Tensor<Number> half = scaled(Number(0.5), strain);
  return advance(c, state, half, halvings + 1) && advance(c, state, half, halvings + 1);
}

template <class Number>
bool integrate(const Constants& c, double substep, State<Number>& state,
               const Tensor<Number>& strain) {
  // The elastic region is convex, so a path that ends in it never left it.
  Tensor<Number> deviator;
  const Tensor<Number> trial = elastic_trial(c, state.stress, strain);
  if (is_elastic(c,
                 loading(c, values_of(invariants_of(trial, deviator)), value_of(state.progress)))) {
    state.stress = trial;
    return true;
  }

  Number square = 0.0;
  for (int i = 0; i < 6; ++i) square = square + (i < 3 ? 1.0 : 0.5) * strain[i] * strain[i];
  const Number size = root_of(square);
  if (value_of(size) <= substep) return advance(c, state, strain, 0);
  if (value_of(size) > kMostSubsteps * substep) return false;

  const Number share = substep / size;
  const int whole_steps = static_cast<int>(std::ceil(1 / value_of(share))) - 1;
  const Tensor<Number> part = scaled(share, strain);
  for (int step = 0; step < whole_steps; ++step) {
    if (!advance(c, state, part, 0)) return false;
  }
  return advance(c, state, scaled(1.0 - static_cast<double>(whole_steps) * share, strain), 0);
}

template <class Number>
PointStatus update_as(const Constants& c, double substep, const PointState& old,
                      const Voigt& increment, PointState& next, Tangent* tangent) {
  State<Number> state{{}, old.plastic_strain, old.progress, old.confinement};
  Tensor<Number> strain;
  for (int i = 0; i < 6; ++i) {
    state.stress[i] = old.stress[i];
    strain[i] = increment[i];
    if constexpr (std::is_same_v<Number, WithSlopes>) strain[i].slopes[i] = 1;
  }
  if (!integrate(c, substep, state, strain)) return PointStatus::smaller_step;

  if constexpr (std::is_same_v<Number, WithSlopes>) {
    const auto finite = [](const WithSlopes& stress) {
      return std::ranges::all_of(stress.slopes, [](double slope) { return std::isfinite(slope); });
    };
    if (!std::ranges::all_of(state.stress, finite)) return PointStatus::smaller_step;
    for (int i = 0; i < 6; ++i) {
      std::copy_n(state.stress[i].slopes.begin(), 6, (*tangent)[i].begin());
    }
  }
  for (int i = 0; i < 6; ++i) next.stress[i] = value_of(state.stress[i]);
  next.plastic_strain = value_of(state.flow);
  next.progress = value_of(state.progress);
  next.confinement = value_of(state.confinement);
  return PointStatus::ok;
}

}  // namespace

ConcretePoint::ConcretePoint(const Concrete& concrete, double substep)
    : constants_(constants_of(concrete)), substep_(substep) {
  check(concrete);
  schema::check_range(schema::top_level("substep"), substep, 1e-9, 1);
}

PointStatus ConcretePoint::update(const PointState& old, const Voigt& strain_increment,
                                  PointState& next, Tangent* tangent) const noexcept {
  const auto sound = [](double value) { return std::abs(value) <= schema::kHuge; };
  const std::array history{old.plastic_strain, old.progress, old.confinement};
  if (!std::ranges::all_of(old.stress, sound) || !std::ranges::all_of(strain_increment, sound) ||
      !std::ranges::all_of(history, [&](double value) { return value >= 0 && sound(value); })) {
    return PointStatus::bad_input;
  }
  // A strain of 100% is far outside a theory of small strains.
  if (std::ranges::any_of(strain_increment, [](double value) { return std::abs(value) > 1; })) {
    return PointStatus::smaller_step;
  }
  return tangent != nullptr
             ? update_as<WithSlopes>(constants_, substep_, old, strain_increment, next, tangent)
             : update_as<double>(constants_, substep_, old, strain_increment, next, tangent);
}

}  // namespace ductilis::confinement
