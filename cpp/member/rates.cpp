#include "member/rates.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::member {
namespace {

// Of a hinge's own stiffness.
constexpr double kSingularPivot = 1e-13;  ///< Below it the hinge depends on those before it.
constexpr double kStiffening = 1e-9;      ///< Added to every pivot in that case.
/// Of the moment scale over the collapse factor: a moment that grows more slowly is constant.
constexpr double kZeroRate = 1e-11;

}  // namespace

void Rates::start(const Structure& structure) {
  structure_ = &structure;
  turning_.clear();
  turns_.assign(structure.locations.size(), 0);
  influences_.assign(structure.locations.size(), {});
}

double Rates::stiffness(std::size_t location) const {
  const Influence& hinge = influences_[location];
  const FlexibilityFactor& left = structure_->factors[hinge.span];
  const double share = hinge.left + left.carry_over * hinge.right;
  return share * share * left.whole_stiffness +
         hinge.right * hinge.right * structure_->factors[hinge.span + 1].stiffness;
}

bool Rates::factorise(double stiffening) {
  const std::vector<FlexibilityFactor>& factors = structure_->factors;
  pivots_.resize(turning_.size());
  // The stiffness against kinks at the two ends of the span before `next`.
  double left = 0;
  double both = 0;
  double right = factors[0].stiffness;
  std::size_t next = 0;
  for (std::size_t i = 0; i < turning_.size(); ++i) {
    const Influence& hinge = influences_[turning_[i]];
    for (; next <= hinge.span; ++next) {
      left = right;
      both = factors[next].carry_over * left;
      right = factors[next].carry_over * both + factors[next + 1].stiffness;
    }
    const double own = stiffness(turning_[i]);
    const double at_left = left * hinge.left + both * hinge.right;
    const double at_right = both * hinge.left + right * hinge.right;
    const double diagonal = at_left * hinge.left + at_right * hinge.right + stiffening * own;
    if (stiffening == 0 && !(diagonal > kSingularPivot * own)) return false;
    Pivot& pivot = pivots_[i];
    pivot.compliance = 1 / diagonal;
    pivot.left = at_left * pivot.compliance;
    pivot.right = at_right * pivot.compliance;
    left -= pivot.left * at_left;
    both -= pivot.left * at_right;
    right -= pivot.right * at_right;
  }
  return true;
}

void Rates::add_correction() {
  const std::vector<FlexibilityFactor>& factors = structure_->factors;
  const std::size_t supports = factors.size();
  // Rightward: the moments that the hinges so far take from the ends of a span.
  double left = 0;
  double right = 0;
  std::size_t next = 0;
  for (std::size_t i = 0; i < turning_.size(); ++i) {
    const Influence& hinge = influences_[turning_[i]];
    for (; next <= hinge.span; ++next) {
      left = right;
      right *= factors[next].carry_over;
    }
    Pivot& pivot = pivots_[i];
    const double excess = hinge.moment(1, values_) - hinge.left * left - hinge.right * right;
    pivot.kink = excess * pivot.compliance;
    left += pivot.left * excess;
    right += pivot.right * excess;
  }
  // Leftward: the kinks at those ends that stand for all later hinges.
  left = right = 0;
  kinks_.assign(supports, 0);
  for (std::size_t i = turning_.size(); i-- > 0;) {
    const Influence& hinge = influences_[turning_[i]];
    for (; next > hinge.span + 1; --next) {
      right = left + factors[next - 1].carry_over * right;
      left = 0;
    }
    const Pivot& pivot = pivots_[i];
    const double kink = pivot.kink - pivot.left * left - pivot.right * right;
    left += hinge.left * kink;
    right += hinge.right * kink;
    kinks_[hinge.span] += hinge.left * kink;
    kinks_[hinge.span + 1] += hinge.right * kink;
    values_[supports + turning_[i]] += kink;
  }
  structure_->moments_from_kinks(kinks_);
  for (std::size_t j = 0; j < supports; ++j) values_[j] -= kinks_[j];
}

void Rates::solve() {
  values_.assign(structure_->supports() + structure_->locations.size(), 0);
  std::ranges::copy(structure_->elastic, values_.begin());
  if (!factorise(0)) factorise(kStiffening);
  // The second pass takes back what stiffening or rounding added to the moments.
  add_correction();
  add_correction();
}

void Rates::follow(double factor, std::span<const double> moments) {
  bool moved = false;
  for (const std::size_t location : turning_) {
    const Influence now = structure_->influence(structure_->locations[location], factor, moments);
    moved = moved || now != influences_[location];
    influences_[location] = now;
  }
  if (moved) solve();
}

void Rates::lock_reversing_hinges() {
  while (true) {
    solve();
    const std::span<const double> wanted = std::span(values_).subspan(structure_->supports());
    double reach = 1;
    auto blocking = turning_.end();
    for (auto location = turning_.begin(); location != turning_.end(); ++location) {
      if (wanted[*location] >= 0) continue;
      const double share =
          feasible_rates_[*location] / (feasible_rates_[*location] - wanted[*location]);
      if (blocking == turning_.end() || share < reach) {
        reach = share;
        blocking = location;
      }
    }
    for (const std::size_t location : turning_) {
      feasible_rates_[location] = std::max(
          feasible_rates_[location] + reach * (wanted[location] - feasible_rates_[location]), 0.0);
    }
    if (blocking == turning_.end()) return;
    feasible_rates_[*blocking] = 0;
    turns_[*blocking] = 0;
    turning_.erase(blocking);
  }
}

// The rates minimise a convex quadratic over rotations that are not negative, so this is Lawson and
// Hanson's method. Locations join all at once, which keeps symmetric pairs together.
void Rates::choose(std::span<const std::size_t> at_capacity, double factor,
                   std::span<const double> moments) {
  const double noise = kZeroRate * structure_->moment_scale / structure_->collapse_factor;
  turning_.clear();
  std::ranges::fill(turns_, 0);
  for (const std::size_t location : at_capacity) {
    influences_[location] = structure_->influence(structure_->locations[location], factor, moments);
    turns_[location] = static_cast<char>(stiffness(location) > 0);
    if (turns(location)) turning_.push_back(location);
  }
  feasible_rates_.assign(structure_->locations.size(), 0);
  const std::size_t most_rounds = 10 + 3 * at_capacity.size();
  for (std::size_t round = 0; round < most_rounds; ++round) {
    lock_reversing_hinges();
    bool joined = false;
    for (const std::size_t location : at_capacity) {
      if (turns(location) || influences_[location].moment(1, values_) <= noise) continue;
      if (stiffness(location) == 0) continue;  // Statics alone gives its moment.
      turning_.insert(std::ranges::lower_bound(turning_, location), location);
      turns_[location] = 1;
      joined = true;
    }
    if (!joined) return;
  }
  lock_reversing_hinges();  // Only rounding errors go on for so long.
}

}  // namespace ductilis::member
