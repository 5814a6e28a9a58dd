#include "member/support_hinges.hpp"

#include <algorithm>

namespace ductilis::member {

double SupportHinges::due(const Site& site) {
  double factor = structure_->collapse_factor;
  if (site.at_support && joints_[site.index].is_free) return factor;
  const std::size_t span = std::min(site.index, structure_->spans.size() - 1);
  const Line& left = joints_[span].moment;
  const Line& right = joints_[span + 1].moment;
  // Newton's method from above, since a peak is convex in the factor.
  while (true) {
    moments_[span] = left.at(factor);
    moments_[span + 1] = right.at(factor);
    const Influence peak = structure_->influence(site, factor, moments_);
    const double excess = peak.moment(factor, moments_) - site.capacity;
    const double rate = peak.left * left.rate + peak.right * right.rate + peak.free_moment;
    // Rounding must not open a support that has no capacity and no moment.
    if (!(excess > (site.capacity > 0 ? 0 : 1e-12 * structure_->moment_scale))) return factor;
    if (!(rate > 0)) return 0;
    if (!(factor - excess / rate < factor)) return factor;
    factor -= excess / rate;
  }
}

std::size_t SupportHinges::spread(std::size_t hinge, int way, double change, double factor) {
  // Of the span beyond a support. Left of the beam the index wraps round.
  const auto coupling = [&](std::size_t j) { return structure_->coupling(way > 0 ? j : j - 1); };
  std::size_t last = hinge;
  while (coupling(last) > 0 && (last == hinge || !joints_[last].is_free)) last += way;
  double beyond = 0;
  for (std::size_t j = last; j != hinge; j -= way) {
    const double near = coupling(j - way);
    beyond = joints_[j].is_free ? 0 : -near / (2 * near + (2 + beyond) * coupling(j));
    joints_[j].carry_over = beyond;
  }
  joints_[hinge].rotation.bend(factor, (2 + beyond) * coupling(hinge) * change);
  for (std::size_t j = hinge; j != last; j += way) {
    Joint& next = joints_[j + way];
    if (next.is_free) next.rotation.bend(factor, coupling(j) * change);
    next.moment.bend(factor, change *= next.carry_over);
  }
  return last;
}

double SupportHinges::run(const Structure& structure, std::span<double> state,
                          std::span<std::optional<Formation>> formed) {
  structure_ = &structure;
  const std::vector<Site>& sites = structure.sites;
  moments_.resize(structure.supports());
  joints_.resize(structure.supports());
  for (std::size_t j = 0; j < joints_.size(); ++j) {
    joints_[j] = {{0, structure.elastic[j]}, {}, !structure.is_redundant(j)};
  }
  due_.resize(sites.size());
  std::ranges::transform(sites, due_.begin(), [&](const Site& site) { return due(site); });

  double factor = structure.first_hinge_factor;
  while (true) {
    const std::size_t site = std::ranges::min_element(due_) - due_.begin();
    if (!sites[site].at_support) break;
    if (due_[site] > structure.collapse_factor * (1 - 1e-6)) break;
    if (due_[site] > factor + 1e-12 * structure.collapse_factor) factor = due_[site];
    const std::size_t hinge = sites[site].index;
    const double change = -joints_[hinge].moment.rate;
    joints_[hinge].moment = {-sites[site].capacity, 0};
    joints_[hinge].is_free = true;
    const std::size_t first = spread(hinge, -1, change, factor);
    const std::size_t last = spread(hinge, 1, change, factor);

    const auto from = std::ranges::lower_bound(sites, first, {}, &Site::index) - sites.begin();
    for (std::size_t k = from; k < sites.size() && sites[k].index <= last; ++k) {
      // A site that is due at the same time has formed, even if this hinge relieves it. One with no
      // capacity has formed only once it turns.
      const bool is_due = due_[k] <= factor * (1 + 1e-9) && !structure.has_no_capacity(sites[k]);
      if (!formed[k] && (k == site || is_due)) {
        const std::size_t span = std::min(sites[k].index, structure.spans.size() - 1);
        for (const std::size_t j : {span, span + 1}) moments_[j] = joints_[j].moment.at(factor);
        formed[k] = {factor, structure.position(structure.influence(sites[k], factor, moments_))};
      }
      due_[k] = due(sites[k]);
    }
    const auto locks = [&](std::size_t j) {
      return structure.is_redundant(j) && joints_[j].rotation.rate < 0;
    };
    if (locks(first) || locks(hinge) || locks(last)) break;
  }

  for (std::size_t j = 0; j < joints_.size(); ++j) state[j] = joints_[j].moment.at(factor);
  for (std::size_t k = 0; k < sites.size(); ++k) {
    const bool turns = sites[k].at_support && structure.is_redundant(sites[k].index);
    state[joints_.size() + k] = turns ? joints_[sites[k].index].rotation.at(factor) : 0;
  }
  return factor;
}

}  // namespace ductilis::member
