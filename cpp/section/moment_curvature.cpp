#include "section/moment_curvature.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <utility>

#include "numerics/bracket.hpp"
#include "numerics/golden_section.hpp"
#include "schema/checks.hpp"

namespace ductilis::section {
namespace {

/// A Newton step this small is taken unchecked: it leaves an error near its square.
constexpr double kLastStep = 1e-7;
/// Within a bracket, a Newton step gives way to bisection unless it shrinks to this share.
constexpr double kShrinkingStep = 0.7;
// With no bracket, a step of strain reaches the greatest of these shares: of the peak strain, of
// the strains across the section, and of the way come so far.
constexpr double kReachOfPeak = 0.25;
constexpr double kReachOfSpread = 0.05;
constexpr double kReachOfWay = 0.25;
// The scan for a hump of the force steps by the sum of such shares.
constexpr double kScanOfPeak = 0.005;
constexpr double kScanOfWay = 0.05;
// Multiples of the curvature: the furthest that a Newton step may land, and the longest other step.
constexpr double kFurthestNewton = 100;
constexpr double kLongestFallback = 7;

[[nodiscard]] State state_of(Plane plane, const Forces& forces) {
  const double strain_slope =
      forces.axial_stiffness > 0 ? -forces.coupling / forces.axial_stiffness : 0;
  return {plane, forces.moment, forces.bending_stiffness + strain_slope * forces.coupling,
          strain_slope};
}

}  // namespace

void MomentCurvature::throw_no_equilibrium(double curvature) {
  throw SolveError(Failure::not_converged, "the section found no equilibrium at a curvature of " +
                                               schema::text(curvature, 6));
}

std::optional<State> MomentCurvature::find_equilibrium(double curvature, double guess,
                                                       double ceiling) const {
  const Profile& profile = *profile_;
  const double spread = curvature * profile.extent.length();
  double low = -kInfinity;
  double high = kInfinity;
  double strain = guess;
  double last_step = kInfinity;
  for (int iteration = 0; iteration < 300; ++iteration) {
    const Plane plane{strain, curvature};
    Forces forces = profile.forces(plane);
    const double lack = force_ - forces.axial;
    double step =
        forces.axial_stiffness > 0 ? lack / forces.axial_stiffness : std::copysign(kInfinity, lack);
    const double scale = spread + std::abs(strain);
    if (lack == 0 || high - low <= 1e-15 * scale) return state_of(plane, forces);
    if (std::abs(step) <= kLastStep * std::min(scale, 10 * profile.peak_strain)) {
      forces.moment += forces.coupling * step;
      return state_of({strain + step, curvature}, forces);
    }
    (lack > 0 ? low : high) = strain;
    if (high - low < kInfinity) {
      const bool trusted = strain + step > low && strain + step < high &&
                           std::abs(step) < kShrinkingStep * last_step;
      if (!trusted) step = (low + high) / 2 - strain;
      last_step = std::abs(step);
    } else {
      // Short steps, so as not to pass over a hump of the force.
      const double reach = std::max({kReachOfPeak * profile.peak_strain, kReachOfSpread * spread,
                                     kReachOfWay * std::abs(strain - guess)});
      step = std::min(std::clamp(step, -reach, reach), ceiling - strain);
      const double beyond = excess_of(lack > 0 ? profile.crushing : profile.breaking, plane);
      if (!profile.is_simple && beyond > 0.5 * profile.peak_strain + 0.2 * spread) break;
    }
    strain += step;
  }
  return std::nullopt;
}

std::optional<State> MomentCurvature::next_stable(Plane from) const {
  const Profile& profile = *profile_;
  const auto plane = [&](double strain) { return Plane{strain, from.curvature}; };
  const double sense = profile.forces(from).axial < force_ ? 1 : -1;
  const auto spare = [&](double strain) {
    return sense * (profile.forces(plane(strain)).axial - force_);
  };
  numerics::Sample last{from.strain, spare(from.strain)};
  numerics::Sample before = last;
  // One step past the limits, to see a hump that ends there.
  while (excess_of(sense > 0 ? profile.crushing : profile.breaking, plane(before.at)) < 0 &&
         std::abs(last.at - from.strain) < 1) {
    const double step =
        kScanOfPeak * profile.peak_strain + kScanOfWay * std::abs(last.at - from.strain);
    numerics::Sample next{last.at + sense * step, spare(last.at + sense * step)};
    if (last.value > before.value && last.value >= next.value) {
      const auto [low, high] = std::minmax(before.at, next.at);
      const numerics::Sample top = numerics::golden_section_maximum(spare, low, high, 1e-5 * step);
      if (top.value >= 0) std::tie(last, next) = std::pair(before, top);
    }
    if (next.value >= 0) {
      const Plane found = plane(numerics::root_between(spare, last, next, 1e-10 * step));
      return state_of(found, profile.forces(found));
    }
    before = std::exchange(last, next);
  }
  return std::nullopt;
}

State MomentCurvature::unbent() const {
  const auto state = find_equilibrium(0, 0, range_.squash_strain);
  if (!state) throw_no_equilibrium(0);
  return *state;
}

void MomentCurvature::start(const Profile& profile, const AxialRange& range, double force,
                            double hint) {
  profile_ = &profile;
  range_ = range;
  force_ = force;
  steps_.clear();
  peaks_at_cracking_ = false;
  if (profile.is_simple && find_end_directly(hint)) {
    peak_ = ultimate_;
  } else {
    follow_curve();
  }
}

bool MomentCurvature::find_end_directly(double hint) {
  const Profile& profile = *profile_;
  const auto plane_on = [](const Bound& bound, double curvature) {
    return Plane{bound.strain - curvature * bound.u, curvature};
  };
  // Where the limits in compression and in tension are reached together.
  double high = kInfinity;
  for (const Bound& top : profile.crushing) {
    for (const Bound& bottom : profile.breaking) {
      if (top.u > bottom.u)
        high = std::min(high, (top.strain - bottom.strain) / (top.u - bottom.u));
    }
  }
  const bool breaks =
      high < kInfinity &&
      force_ < profile.forces(plane_on(tightest(profile.crushing, {0, high}), high)).axial;
  const std::vector<Bound>& bounds = breaks ? profile.breaking : profile.crushing;
  const double sense = breaks ? -1 : 1;

  const double usual = profile.crushing[0].strain / profile.extent.length();
  double low = 0;
  double curvature = hint > 0 ? hint : 2 * usual;
  if (curvature >= high) curvature = high / 2;
  double last_step = kInfinity;
  for (int iteration = 0; iteration < 300 && curvature < 1e9 * usual; ++iteration) {
    const Bound& pivot = tightest(bounds, {0, curvature});
    Forces forces = profile.forces(plane_on(pivot, curvature));
    const double spare = sense * (forces.axial - force_);
    const double fall = sense * (pivot.u * forces.axial_stiffness - forces.coupling);
    double step = fall > 0 ? spare / fall : std::copysign(kInfinity, spare);
    const bool stuck = spare == 0 || high - low <= 1e-15 * curvature;
    if (stuck || std::abs(step) <= kLastStep * curvature) {
      if (stuck) step = 0;
      forces.moment += (forces.bending_stiffness - pivot.u * forces.coupling) * step;
      ultimate_ = state_of(plane_on(pivot, curvature + step), forces);
      limit_ = pivot.cause;
      return true;
    }
    (spare > 0 ? low : high) = curvature;
    // About the compressed face, the force is nearly linear in the neutral axis's depth.
    if (&pivot == profile.crushing.data()) step /= 1 - step / curvature;
    const bool trusted = curvature + step > low &&
                         curvature + step < std::min(high, kFurthestNewton * curvature) &&
                         (high == kInfinity || std::abs(step) < kShrinkingStep * last_step);
    if (!trusted) step = std::min((low + high) / 2 - curvature, kLongestFallback * curvature);
    if (low > 0 && high < kInfinity) last_step = std::abs(step);
    curvature += step;
  }
  return false;
}

State MomentCurvature::at(double curvature, std::optional<double> guess) const {
  if (curvature >= ultimate_.curvature) return ultimate_;
  if (!steps_.empty()) return between_steps(curvature);
  if (curvature == 0) return unbent();
  if (!guess) guess = ultimate_.strain * curvature / ultimate_.curvature;
  const auto state = find_equilibrium(curvature, *guess);
  if (!state) throw_no_equilibrium(curvature);
  return *state;
}

std::optional<State> MomentCurvature::first_reaching(std::span<const Bound> bounds) const {
  if (bounds.empty()) return std::nullopt;
  const std::array ends{steps_.empty() ? unbent() : steps_[0], ultimate_};
  const auto known = steps_.empty() ? std::span<const State>(ends) : steps_;
  const auto past = std::ranges::find_if(
      known, [&](const State& state) { return excess_of(bounds, state) >= 0; });
  if (past == known.end()) return std::nullopt;
  if (past == known.begin()) return *past;

  // The last state short of the bounds, since cracking may be a jump.
  const double slack = 1e-10 * std::abs(bounds[0].strain);
  State found = *(past - 1);
  State latest = *past;
  const auto excess = [&](double curvature) {
    latest = at(curvature, latest.strain_near(curvature));
    const double value = excess_of(bounds, latest);
    if (value <= slack) found = latest;
    return std::abs(value) <= slack ? 0 : value;
  };
  const numerics::Sample end{past->curvature, excess_of(bounds, *past)};
  if (end.value <= slack) return *past;
  std::ignore = numerics::root_between(excess, {found.curvature, excess_of(bounds, found)}, end,
                                       1e-10 * end.at);
  return found;
}

void describe_curve(const Profile& profile, const MomentCurvature& bending, double sense,
                    Curve& curve) {
  const auto point = [&](const State& state) {
    const double face = state.at(profile.extent.high);
    return CurvePoint{
        sense * state.curvature + 0.0,  sense * state.moment + 0.0,           state.strain, face,
        state.at(profile.farthest_bar), depth_of_neutral_axis(profile, state)};
  };
  const auto point_reaching = [&](const std::vector<Bound>& bounds) {
    const auto state = bending.first_reaching(bounds);
    return state ? std::optional(point(*state)) : std::nullopt;
  };
  curve.cracking = point_reaching(profile.cracking);
  curve.steel_yield = point_reaching(profile.yielding);
  curve.peak = point(bending.peak());
  curve.ultimate = point(bending.ultimate());
  curve.limit = bending.limit();
  curve.peaks_at_cracking = bending.peaks_at_cracking();
  curve.effective_depth = profile.extent.high - profile.farthest_bar;
  curve.curvature_ductility.reset();
  if (curve.steel_yield && curve.steel_yield->curvature != 0) {
    curve.curvature_ductility = curve.ultimate.curvature / curve.steel_yield->curvature;
  }
}

}  // namespace ductilis::section
