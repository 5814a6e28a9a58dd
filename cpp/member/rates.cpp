#include "member/rates.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::member {

void Rates::start(const Structure& structure) {
  structure_ = &structure;
  biaxial_.clear();
  turns_.assign(structure.sites.size(), 0);
  influences_.assign(structure.sites.size(), {});
}

double Rates::stiffness(std::size_t site) const {
  const Influence& hinge = influences_[site];
  const Support& left = structure_->chain[hinge.span];
  const double share = hinge.left + left.carry_over * hinge.right;
  return share * share * left.whole_stiffness +
         hinge.right * hinge.right * structure_->chain[hinge.span + 1].stiffness;
}

bool Rates::factorise(double stiffening) {
  const std::vector<Support>& chain = structure_->chain;
  pivots_.resize(biaxial_.size());
  // The stiffness against kinks at the two ends of the span before `next`.
  double left = 0;
  double both = 0;
  double right = chain[0].stiffness;
  std::size_t next = 0;
  for (std::size_t i = 0; i < biaxial_.size(); ++i) {
    const Influence& hinge = influences_[biaxial_[i]];
    for (; next <= hinge.span; ++next) {
      left = right;
      both = chain[next].carry_over * left;
      right = chain[next].carry_over * both + chain[next + 1].stiffness;
    }
    const double own = stiffness(biaxial_[i]);
    const double at_left = left * hinge.left + both * hinge.right;
    const double at_right = both * hinge.left + right * hinge.right;
    const double left_over = at_left * hinge.left + at_right * hinge.right + stiffening * own;
    if (stiffening == 0 && !(left_over > 1e-13 * own)) return false;
    Pivot& pivot = pivots_[i];
    pivot.compliance = 1 / left_over;
    pivot.left = at_left * pivot.compliance;
    pivot.right = at_right * pivot.compliance;
    left -= pivot.left * at_left;
    both -= pivot.left * at_right;
    right -= pivot.right * at_right;
  }
  return true;
}

void Rates::add_correction() {
  const std::vector<Support>& chain = structure_->chain;
  const std::size_t supports = chain.size();
  // Rightward: the moments that the hinges so far take from the ends of a span.
  double left = 0;
  double right = 0;
  std::size_t next = 0;
  for (std::size_t i = 0; i < biaxial_.size(); ++i) {
    const Influence& hinge = influences_[biaxial_[i]];
    for (; next <= hinge.span; ++next) {
      left = right;
      right *= chain[next].carry_over;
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
  for (std::size_t i = biaxial_.size(); i-- > 0;) {
    const Influence& hinge = influences_[biaxial_[i]];
    for (; next > hinge.span + 1; --next) {
      right = left + chain[next - 1].carry_over * right;
      left = 0;
    }
    const Pivot& pivot = pivots_[i];
    const double kink = pivot.kink - pivot.left * left - pivot.right * right;
    left += hinge.left * kink;
    right += hinge.right * kink;
    kinks_[hinge.span] += hinge.left * kink;
    kinks_[hinge.span + 1] += hinge.right * kink;
    values_[supports + biaxial_[i]] += kink;
  }
  structure_->release(kinks_);
  for (std::size_t j = 0; j < supports; ++j) values_[j] -= kinks_[j];
}

void Rates::solve() {
  values_.assign(structure_->supports() + structure_->sites.size(), 0);
  std::ranges::copy(structure_->elastic, values_.begin());
  if (!factorise(0)) factorise(1e-9);
  // The second pass takes back what stiffening or rounding added to the moments.
  add_correction();
  add_correction();
}

void Rates::follow(double factor, std::span<const double> moments) {
  bool moved = false;
  for (const std::size_t site : biaxial_) {
    const Influence now = structure_->influence(structure_->sites[site], factor, moments);
    moved = moved || now != influences_[site];
    influences_[site] = now;
  }
  if (moved) solve();
}

void Rates::lock_those_turning_back() {
  while (true) {
    solve();
    const std::span<const double> wanted = std::span(values_).subspan(structure_->supports());
    double reach = 1;
    auto blocking = biaxial_.end();
    for (auto site = biaxial_.begin(); site != biaxial_.end(); ++site) {
      if (wanted[*site] >= 0) continue;
      const double share = forward_[*site] / (forward_[*site] - wanted[*site]);
      if (blocking == biaxial_.end() || share < reach) {
        reach = share;
        blocking = site;
      }
    }
    for (const std::size_t site : biaxial_) {
      forward_[site] = std::max(forward_[site] + reach * (wanted[site] - forward_[site]), 0.0);
    }
    if (blocking == biaxial_.end()) return;
    forward_[*blocking] = 0;
    turns_[*blocking] = 0;
    biaxial_.erase(blocking);
  }
}

// The rates minimise a convex quadratic over rotations that are not negative, so this is Lawson and
// Hanson's method. Sites join all at once, which keeps twins together.
void Rates::choose(std::span<const std::size_t> at_capacity, double factor,
                   std::span<const double> moments) {
  const double noise = 1e-11 * structure_->moment_scale / structure_->collapse_factor;
  biaxial_.clear();
  std::ranges::fill(turns_, 0);
  for (const std::size_t site : at_capacity) {
    influences_[site] = structure_->influence(structure_->sites[site], factor, moments);
    turns_[site] = static_cast<char>(stiffness(site) > 0);
    if (turns(site)) biaxial_.push_back(site);
  }
  forward_.assign(structure_->sites.size(), 0);
  for (std::size_t round = 0; round < 10 + 3 * at_capacity.size(); ++round) {
    lock_those_turning_back();
    bool joined = false;
    for (const std::size_t site : at_capacity) {
      if (turns(site) || influences_[site].moment(1, values_) <= noise) continue;
      if (stiffness(site) == 0) continue;  // Statics alone gives its moment.
      biaxial_.insert(std::ranges::lower_bound(biaxial_, site), site);
      turns_[site] = 1;
      joined = true;
    }
    if (!joined) return;
  }
  lock_those_turning_back();  // Only rounding errors go on for so long.
}

}  // namespace ductilis::member
