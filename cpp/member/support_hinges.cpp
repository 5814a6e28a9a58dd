#include "member/support_hinges.hpp"

#include <algorithm>

namespace ductilis::member {
namespace {

/// Of the moment scale, or the collapse factor: less is rounding.
constexpr double kRoundingShare = 1e-12;
/// Locations whose yield factors are this close yield together.
constexpr double kSameFactor = 1e-9;
/// Of the collapse factor: later events are left to the general history.
constexpr double kNearCollapse = 1e-6;

}  // namespace

double SupportHinges::yield_factor(const HingeLocation& location) {
  double factor = structure_->collapse_factor;
  if (location.at_support && joints_[location.index].is_free) return factor;
  const std::size_t span = std::min(location.index, structure_->spans.size() - 1);
  const Line& left = joints_[span].moment;
  const Line& right = joints_[span + 1].moment;
  // Newton's method from above, since a peak is convex in the factor.
  while (true) {
    moments_[span] = left.at(factor);
    moments_[span + 1] = right.at(factor);
    const Influence peak = structure_->influence(location, factor, moments_);
    const double excess = peak.moment(factor, moments_) - location.capacity;
    const double rate = peak.left * left.rate + peak.right * right.rate + peak.free_moment;
    // Rounding must not open a support that has no capacity and no moment.
    if (!(excess > (location.capacity > 0 ? 0 : kRoundingShare * structure_->moment_scale)))
      return factor;
    if (!(rate > 0)) return 0;
    if (!(factor - excess / rate < factor)) return factor;
    factor -= excess / rate;
  }
}

std::size_t SupportHinges::distribute(std::size_t hinge, int direction, double change,
                                      double factor) {
  // Of the span beyond a support. Left of the beam the index wraps round.
  const auto coupling = [&](std::size_t j) {
    return structure_->coupling(direction > 0 ? j : j - 1);
  };
  std::size_t last = hinge;
  while (coupling(last) > 0 && (last == hinge || !joints_[last].is_free)) last += direction;
  double beyond = 0;
  for (std::size_t j = last; j != hinge; j -= direction) {
    const double near = coupling(j - direction);
    beyond = joints_[j].is_free ? 0 : -near / (2 * near + (2 + beyond) * coupling(j));
    joints_[j].carry_over = beyond;
  }
  joints_[hinge].rotation.change_rate(factor, (2 + beyond) * coupling(hinge) * change);
  for (std::size_t j = hinge; j != last; j += direction) {
    Joint& next = joints_[j + direction];
    if (next.is_free) next.rotation.change_rate(factor, coupling(j) * change);
    next.moment.change_rate(factor, change *= next.carry_over);
  }
  return last;
}

double SupportHinges::run(const Structure& structure, std::span<double> state,
                          std::span<std::optional<Formation>> formed) {
  structure_ = &structure;
  const std::vector<HingeLocation>& locations = structure.locations;
  moments_.resize(structure.supports());
  joints_.resize(structure.supports());
  for (std::size_t j = 0; j < joints_.size(); ++j) {
    joints_[j] = {{0, structure.elastic[j]}, {}, !structure.is_redundant(j)};
  }
  yield_factors_.resize(locations.size());
  std::ranges::transform(locations, yield_factors_.begin(),
                         [&](const HingeLocation& location) { return yield_factor(location); });

  double factor = structure.first_hinge_factor;
  while (true) {
    const std::size_t location = std::ranges::min_element(yield_factors_) - yield_factors_.begin();
    if (!locations[location].at_support) break;
    if (yield_factors_[location] > structure.collapse_factor * (1 - kNearCollapse)) break;
    if (yield_factors_[location] > factor + kRoundingShare * structure.collapse_factor)
      factor = yield_factors_[location];
    const std::size_t hinge = locations[location].index;
    const double change = -joints_[hinge].moment.rate;
    joints_[hinge].moment = {-locations[location].capacity, 0};
    joints_[hinge].is_free = true;
    const std::size_t first = distribute(hinge, -1, change, factor);
    const std::size_t last = distribute(hinge, 1, change, factor);

    const auto from =
        std::ranges::lower_bound(locations, first, {}, &HingeLocation::index) - locations.begin();
    for (std::size_t k = from; k < locations.size() && locations[k].index <= last; ++k) {
      // A location that yields at the same factor has formed, even if this hinge relieves it. One
      // with no capacity has formed only once it turns.
      const bool yields_now = yield_factors_[k] <= factor * (1 + kSameFactor) &&
                              !structure.has_no_capacity(locations[k]);
      if (!formed[k] && (k == location || yields_now)) {
        const std::size_t span = std::min(locations[k].index, structure.spans.size() - 1);
        for (const std::size_t j : {span, span + 1}) moments_[j] = joints_[j].moment.at(factor);
        formed[k] = {factor,
                     structure.position(structure.influence(locations[k], factor, moments_))};
      }
      yield_factors_[k] = yield_factor(locations[k]);
    }
    const auto locks = [&](std::size_t j) {
      return structure.is_redundant(j) && joints_[j].rotation.rate < 0;
    };
    if (locks(first) || locks(hinge) || locks(last)) break;
  }

  for (std::size_t j = 0; j < joints_.size(); ++j) state[j] = joints_[j].moment.at(factor);
  for (std::size_t k = 0; k < locations.size(); ++k) {
    const bool turns = locations[k].at_support && structure.is_redundant(locations[k].index);
    state[joints_.size() + k] = turns ? joints_[locations[k].index].rotation.at(factor) : 0;
  }
  return factor;
}

}  // namespace ductilis::member
