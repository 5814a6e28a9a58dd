/// Follows a moment-curvature curve whose stresses can fall.
///
/// A step is kept only if it lands where the tangent pointed, so steps crowd at corners, and pin a
/// jump down to a point. Between two steps there is then one branch.

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "numerics/golden_section.hpp"
#include "section/moment_curvature.hpp"

namespace ductilis::section {
namespace {

// How far a step may miss, as shares of the strains and of the range of moments.
constexpr double kStrainMiss = 0.02;
constexpr double kMomentMiss = 0.03;
constexpr double kNearFloor = 2 * kMomentMiss;
constexpr double kShortestStep = 1e-8;  ///< As a share of the longest.
constexpr std::size_t kMostSteps = 10000;
// The longest step is the greater of these shares: of the peak strain over the depth, and of the
// curvature so far.
constexpr double kFirstStep = 0.15;
constexpr double kLaterStep = 0.2;
constexpr double kStepNearLimit = 0.1;      ///< As a share of the longest.
constexpr double kStepGrowth = 1.6;         ///< After a step that landed where it should.
constexpr double kLeastStrainScale = 0.05;  ///< As a share of the peak strain.
// A step is searched for a maximum if it comes within this share of the range of moments. It is
// halved first if it is wider than both shares: of its curvature, and of the peak strain over the
// depth.
constexpr double kNearMaximum = 2e-3;
constexpr double kWideForMaximum = 0.03;
constexpr double kWideInStrain = 0.01;
// A dip is sought at the scale of the curvature, or at least of this share of the peak strain over
// the depth. The other two are shares of that scale.
constexpr double kLeastDipScale = 0.1;
constexpr double kWideForRipple = 0.01;
constexpr double kNarrowestDip = 1e-7;

[[nodiscard]] double strain_scale(const Profile& profile, Plane plane) {
  return plane.curvature * profile.extent.length() + std::abs(plane.strain) +
         kLeastStrainScale * profile.peak_strain;
}

/// The tangent turns upright before a jump, and would point past it.
[[nodiscard]] double predicted_strain(const Profile& profile, const State& from, double curvature) {
  const double steepest = 2 * profile.extent.length();
  return from.strain +
         std::clamp(from.strain_slope, -steepest, steepest) * (curvature - from.curvature);
}

}  // namespace

double MomentCurvature::limit_excess(Plane plane) const {
  return std::max(excess_of(profile_->crushing, plane), excess_of(profile_->breaking, plane));
}

void MomentCurvature::insert(const State& state) {
  steps_.insert(std::ranges::upper_bound(steps_, state.curvature, {}, &State::curvature), state);
  ultimate_ = steps_.back();
  if (state.moment > peak_.moment) peak_ = state;
}

State MomentCurvature::between_steps(double curvature) const {
  const auto after = std::ranges::upper_bound(steps_, curvature, {}, &State::curvature);
  const State& from = *(after - 1);
  if (from.curvature == curvature) return from;
  const State& to = *after;
  const double share = (curvature - from.curvature) / (to.curvature - from.curvature);
  const double chord = std::lerp(from.strain, to.strain, share);
  const double forward = predicted_strain(*profile_, from, curvature);
  const double backward = predicted_strain(*profile_, to, curvature);
  const double cubic =
      chord + (1 - share) * (1 - share) * (forward - chord) + share * share * (backward - chord);
  const double allowed =
      std::abs(to.strain - from.strain) + 2 * kStrainMiss * strain_scale(*profile_, to);
  std::optional<State> off_branch;
  for (const double guess : {cubic, forward, from.strain, backward}) {
    const auto state = find_equilibrium(curvature, guess);
    if (state && std::abs(state->strain - chord) <= allowed) return *state;
    if (!off_branch) off_branch = state;
  }
  if (!off_branch) throw_no_equilibrium(curvature);
  return *off_branch;
}

bool MomentCurvature::take_step(double& step, double moment_range) {
  const Profile& profile = *profile_;
  const State last = steps_.back();
  const double depth = profile.extent.length();
  // Close to a limit, a long step could pass it and come back.
  const bool close = limit_excess(last) > -kStrainMiss * strain_scale(profile, last);
  const double longest =
      (close ? kStepNearLimit : 1) *
      std::max(kFirstStep * profile.peak_strain / depth, kLaterStep * last.curvature);
  if (steps_.size() > kMostSteps) throw_no_equilibrium(last.curvature);
  bool met_jump = false;
  for (step = std::min(step, longest);; step /= 2) {
    const double curvature = last.curvature + step;
    const double guess = predicted_strain(profile, last, curvature);
    auto next = find_equilibrium(curvature, guess);
    const bool smooth =
        next && !(met_jump && limit_excess(*next) >= 0) &&
        std::abs(next->strain - guess) <= kStrainMiss * strain_scale(profile, *next) &&
        std::abs(next->moment - last.moment - last.stiffness * step) <=
            kMomentMiss * std::max(moment_range, std::abs(next->moment - steps_[0].moment));
    if (!smooth && step > kShortestStep * longest) continue;
    if (const auto landing = smooth ? std::nullopt : next_stable({last.strain, curvature})) {
      next = landing;
    }
    if (next && limit_excess(*next) < 0) {
      insert(*next);
      step = smooth ? kStepGrowth * step : longest;
      limit_ = Limit::none;
      return curvature * depth <= 1;
    }
    limit_ = Limit::axial;
    const std::size_t count = steps_.size();
    const State peak = peak_;
    if (next && (smooth || met_jump)) end_at_limit(*next);
    if (!smooth || limit_ != Limit::axial) return false;
    // No limit lies on the way, so that state is on another branch, and this one may go on.
    met_jump = true;
    steps_.resize(count);
    ultimate_ = last;
    peak_ = peak;
  }
}

void MomentCurvature::end_at_limit(const State& beyond) {
  const double slack = 1e-10 * profile_->peak_strain;
  const State from = steps_.back();
  State last = from;
  steps_.push_back(beyond);
  const auto excess = [&](double curvature) {
    const State state = between_steps(curvature);
    const double found = limit_excess(state);
    if (found <= slack && curvature > last.curvature) last = state;
    return std::abs(found) <= slack ? 0 : found;
  };
  if (limit_excess(beyond) <= slack) {
    last = beyond;
  } else if (limit_excess(from) < -slack) {
    std::ignore =
        numerics::root_between(excess, {from.curvature, limit_excess(from)},
                               {beyond.curvature, limit_excess(beyond)}, 1e-11 * beyond.curvature);
  }
  steps_.pop_back();
  if (last.curvature > from.curvature) insert(last);
  const bool crushes = excess_of(profile_->crushing, last) >= excess_of(profile_->breaking, last);
  const Bound& nearest = tightest(crushes ? profile_->crushing : profile_->breaking, last);
  if (nearest.excess(last) > -1e-5 * std::abs(nearest.strain)) limit_ = nearest.cause;
}

void MomentCurvature::end_at_moment(double floor) {
  const State below = steps_.back();
  State last = steps_[steps_.size() - 2];
  const double slack = 1e-10 * (last.moment - below.moment);
  // The last state above the floor, since the fall may be a jump.
  const auto spare = [&](double curvature) {
    const State state = at(curvature);
    const double found = state.moment - floor;
    if (found >= -slack && curvature > last.curvature) last = state;
    return std::abs(found) <= slack ? 0 : found;
  };
  if (last.moment > floor && below.curvature - last.curvature > 1e-7 * below.curvature) {
    std::ignore =
        numerics::root_between(spare, {last.curvature, last.moment - floor},
                               {below.curvature, below.moment - floor}, 1e-10 * below.curvature);
  }
  steps_.pop_back();
  if (last.curvature > steps_.back().curvature) steps_.push_back(last);
  ultimate_ = last;
  limit_ = Limit::softening;
}

std::optional<State> MomentCurvature::add_maximum(State from, State to) {
  const bool sets_out_rising = from.stiffness > 0;
  const bool arrives_falling = to.stiffness < 0;
  const double width = 1e-7 * to.curvature;
  if (!(to.moment > from.moment ? arrives_falling : sets_out_rising) ||
      to.curvature - from.curvature <= width) {
    return std::nullopt;
  }
  State top = to.moment > from.moment ? to : from;
  const auto visit = [&](double curvature) {
    const State state = at(curvature);
    if (state.moment > top.moment) top = state;
    return state;
  };
  bool found = false;
  if (sets_out_rising && arrives_falling) {
    const auto slope = [&](double curvature) { return visit(curvature).stiffness; };
    const double root = numerics::root_between(slope, {from.curvature, from.stiffness},
                                               {to.curvature, to.stiffness}, width);
    found = std::abs(root - top.curvature) < 1e3 * width;
  }
  if (!found) {
    const auto moment = [&](double curvature) { return visit(curvature).moment; };
    std::ignore = numerics::golden_section_maximum(moment, from.curvature, to.curvature, width);
  }
  if (top.curvature == from.curvature || top.curvature == to.curvature) return std::nullopt;
  insert(top);
  return top;
}

void MomentCurvature::refine_maxima(std::size_t first, std::size_t last, const double& level,
                                    double moment_range, double known_maximum) {
  const Profile& profile = *profile_;
  for (std::size_t i = last; i > first; --i) {
    const State from = steps_[i - 1];
    const State to = steps_[i];
    const double width = to.curvature - from.curvature;
    const double room = width * std::max({from.stiffness, -to.stiffness, 0.0});
    if (std::max(from.moment, to.moment) + room + kNearMaximum * moment_range < level) continue;
    if (width > kWideForMaximum * to.curvature &&
        width * profile.extent.length() > kWideInStrain * profile.peak_strain) {
      insert(at(from.curvature + width / 2));
      i += 2;
    } else if (from.curvature != known_maximum && to.curvature != known_maximum) {
      add_maximum(from, to);
    }
  }
}

std::optional<State> MomentCurvature::dip_below(double floor, const State& from, const State& to,
                                                double moment_range) const {
  const double width = to.curvature - from.curvature;
  const double room = width * std::max({-from.stiffness, to.stiffness, 0.0});
  // Only a long step can hide a whole ripple, and none deeper than it may miss its tangent.
  const double scale =
      std::max(to.curvature, kLeastDipScale * profile_->peak_strain / profile_->extent.length());
  const bool is_long = width > kWideForRipple * scale;
  const double ripple = is_long ? kMomentMiss * moment_range : 0;
  if (std::min(from.moment, to.moment) - room - ripple >= floor || width <= kNarrowestDip * scale) {
    return std::nullopt;
  }
  const bool turns_up = to.moment > from.moment ? from.stiffness < 0 : to.stiffness > 0;
  if (!is_long && !turns_up) return std::nullopt;
  const State middle = at(from.curvature + width / 2);
  if (const auto earlier = dip_below(floor, from, middle, moment_range)) return earlier;
  return middle.moment < floor ? middle : dip_below(floor, middle, to, moment_range);
}

void MomentCurvature::follow_curve() {
  const Profile& profile = *profile_;
  // A fall in moment before the concrete reaches half its peak strain is cracking, and not failure.
  const std::array half_peak{Bound{profile.extent.high, profile.peak_strain / 2}};
  // Concrete that softens in tension can still be cracking then, short of its peak and of yield.
  const std::array past_peak{Bound{profile.extent.high, profile.peak_strain}};
  // With neither bars nor a force, though, nothing takes over from the concrete that cracks.
  const bool cracks_apart = range_.is_plain && force_ == 0;
  const auto is_past_cracking = [&](const State& state) {
    return cracks_apart || (excess_of(half_peak, state) >= 0 &&
                            (profile.cracking.empty() || excess_of(past_peak, state) >= 0 ||
                             excess_of(profile.yielding, state) >= 0));
  };
  const State first = unbent();
  steps_.push_back(ultimate_ = peak_ = first);
  double cracked_peak = is_past_cracking(first) ? first.moment : -kInfinity;
  const auto floor = [&] {
    const double height = std::max(std::abs(cracked_peak), cracked_peak - first.moment);
    return cracked_peak - (1 - profile.residual_ratio) * height;
  };
  double moment_range = 1e-7 * range_.squash * profile.extent.length();
  double step = kInfinity;
  std::size_t refined = 0;  // Up to this step, the maxima have been searched for.
  for (bool goes_on = true; goes_on;) {
    const State last = steps_.back();
    // Near the floor, it matters exactly how high the hump before was.
    if (profile.residual_ratio > 0 && cracked_peak > -kInfinity &&
        last.moment - kNearFloor * moment_range < floor()) {
      refine_maxima(refined, steps_.size() - 1, cracked_peak, moment_range, -1);
      for (; refined + 1 < steps_.size(); ++refined) {
        const State& state = steps_[refined];
        if (is_past_cracking(state)) cracked_peak = std::max(cracked_peak, state.moment);
      }
    }
    const State peak = peak_;
    goes_on = take_step(step, moment_range);
    if (profile.residual_ratio > 0 && cracked_peak > -kInfinity) {
      if (const auto dip = dip_below(floor(), last, steps_.back(), moment_range)) {
        steps_.pop_back();
        peak_ = peak;
        insert(*dip);
        goes_on = true;
      }
    }
    const State next = steps_.back();
    moment_range = std::max(moment_range, std::abs(next.moment - first.moment));
    if (!is_past_cracking(next)) continue;

    if (const auto top = add_maximum(last, next); top && is_past_cracking(*top)) {
      cracked_peak = std::max(cracked_peak, top->moment);
    } else if (cracked_peak == -kInfinity && next.stiffness < 0) {
      State entry = first_reaching(half_peak).value_or(next);
      if (!profile.cracking.empty()) {
        const State crushed = first_reaching(past_peak).value_or(next);
        const State yielded = first_reaching(profile.yielding).value_or(next);
        const State& sooner = crushed.curvature < yielded.curvature ? crushed : yielded;
        if (sooner.curvature > entry.curvature) entry = sooner;
      }
      if (entry.curvature > last.curvature && entry.curvature < next.curvature) insert(entry);
      cracked_peak = entry.moment;
    }
    cracked_peak = std::max(cracked_peak, next.moment);
    if (profile.residual_ratio > 0 && next.moment < floor() && next.curvature > last.curvature) {
      end_at_moment(floor());
      break;
    }
  }

  // A flat top may ripple between steps, and with few bars the top comes early, at cracking.
  const double known_maximum = is_past_cracking(peak_) ? peak_.curvature : -1;
  refine_maxima(0, steps_.size() - 1, peak_.moment, moment_range, known_maximum);
  if (limit_ == Limit::softening && is_past_cracking(peak_) && peak_.moment > cracked_peak &&
      peak_.curvature < ultimate_.curvature) {
    cracked_peak = peak_.moment;
    while (steps_[steps_.size() - 2].moment < floor()) steps_.pop_back();
    end_at_moment(floor());
  }
  peaks_at_cracking_ =
      cracks_apart || (!profile.cracking.empty() && !is_past_cracking(peak_) &&
                       (peak_.curvature < ultimate_.curvature || limit_ == Limit::axial));
}

}  // namespace ductilis::section
