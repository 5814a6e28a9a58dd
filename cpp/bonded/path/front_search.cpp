#include "bonded/path/front_search.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)

/// Across a gap of fewer decay lengths than this, each front feels the other almost in full.
constexpr double kShortGap = 2;

/// A gap that can close is held only by the plastic strain under it, so in one step it shifts by
/// less than half its length, and stays over what it was over.
constexpr double kGapShift = 0.4;

/// Where the load retraces an earlier path the residual is flat, and rounding must not move a
/// front. So its slope counts as at least this share of the tolerance over a transfer length.
constexpr double kLeastResidualSlope = 0.1;

}  // namespace

double FrontSearch::measure(const SystemInput& given, const Segmentation& segmentation,
                            const JointSystem& joint_system) {
  const std::span<const Front> fronts = joint_system.fronts();
  residuals_.clear();
  derivatives_.clear();
  for (const Front& front : fronts) residuals_.push_back({front.layer, front.zone, front.outward});
  double worst = 0;
  for (int i = 0; i < std::ssize(fronts); ++i) {
    const Front& front = fronts[i];
    const Layer& layer = given.model.layers[front.layer];
    const std::vector<Zone>& zones = given.active_set.adhesives[front.layer].zones;
    const double direction = zones[front.zone].direction;
    const bool ends = front.outward > 0;
    const Segment& elastic = segmentation.segments()[front.joint - (ends ? 0 : 1)];
    const int slot = given.model.slot_of(elastic.region, front.layer);
    const double x = ends ? elastic.start : elastic.end;

    FrontResidual& residual = residuals_[i];
    Derivatives& own = derivatives_.emplace_back();
    own.partner = next_front(residuals_, i, front.outward);
    if (own.partner == kNone) {
      own.gap = ends ? layer.end - x : x - layer.start;
      residual.gap_can_close = layer.edge == Edge::fillet;
    } else {
      const Zone& next = zones[front.zone + front.outward];
      own.gap = ends ? next.start - x : x - next.end;
      residual.gap_can_close = next.direction == direction;
    }
    // Across a thin gap that cannot close, tau' grows as one over its length. Scaling by that
    // length keeps the residual nearly linear.
    const double scale = residual.gap_can_close ? 1 : own.gap / (own.gap + layer.edge_length);

    const State here = elastic.at(x);
    const double shear = here[of(slot, kShear)];
    const double gradient = here[of(slot, kShearGradient)];
    const double stiffness = 1 / (layer.gradient_compliance * layer.width);
    const auto [yield_stress, hardening_ratio, hardening] = layer.plasticity();
    if (layer.law.is_ideally_plastic()) {
      const double strain = elastic.shear_strain(layer, slot, x, here);
      own.by_observed = direction * scale * layer.edge_length / yield_stress;
      residual.value = own.by_observed * gradient;
      own.by_place =
          own.by_observed * stiffness * (layer.thickness * strain - here[of(slot, kSlip)]);
      own.defect_rate = -front.outward * gradient;
    } else {
      const Bond& bond = elastic.bonds[slot];
      const double t = ends ? -1 : 1;
      const double excess =
          shear - hardening * (bond.offset + bond.strain(t)) - direction * yield_stress;
      own.by_observed =
          front.outward * direction * scale / (yield_stress * std::sqrt(hardening_ratio));
      residual.value = own.by_observed * excess;
      own.by_place =
          own.by_observed * (gradient - hardening * bond.strain.slope(t) / elastic.half());
      own.defect_rate = front.outward * stiffness * layer.thickness * excess / hardening;
    }
    own.by_gap = residual.value * (1 - scale) / own.gap;
    if (!(std::abs(residual.value) <= worst)) worst = std::abs(residual.value);
  }
  return worst;
}

bool FrontSearch::move(const Model& model, const PlasticState& plastic_state,
                       JointSystem& joint_system, ActiveSet& active_set) {
  if (!controller_.backtrack(residuals_, active_set)) {
    if (!joint_system.find_influence(influence_)) return false;
    controller_.update_radii(model.layers, residuals_, active_set);
    find_steps(model);
    if (!std::ranges::all_of(steps_, [](double step) { return std::isfinite(step); })) return false;
    controller_.take_steps(model.layers, residuals_, steps_, active_set);
  }
  controller_.try_earlier_fronts(model.layers, residuals_, plastic_state, model.input->tolerance,
                                 active_set);
  return true;
}

bool FrontSearch::starts_short_gap(const Model& model, int i) const {
  const Layer& layer = model.layers[residuals_[i].layer];
  return residuals_[i].outward > 0 && derivatives_[i].partner != kNone &&
         derivatives_[i].gap < kShortGap * (layer.transfer_length + layer.edge_length);
}

void FrontSearch::linearise(const Model& model, const Influence::Group& group) {
  // a = -d(residual)/d(place), which has a positive diagonal at the root.
  const auto a = [&](int i, int j) -> double& {
    return influence_.at(group, i - group.first, j - group.first);
  };
  const int end = group.first + group.fronts;
  const int rows_end = group.first + group.rows();
  const int columns_end = group.first + group.columns();
  for (int i = group.first; i < rows_end; ++i) {
    const double slope = i < end ? derivatives_[i].by_observed : 1;
    for (int j = group.first; j < end; ++j) a(i, j) *= slope * derivatives_[j].defect_rate;
    for (int j = end; j < columns_end; ++j) a(i, j) *= slope;
  }
  for (int i = group.first; i < end; ++i) {
    const FrontResidual& front = residuals_[i];
    const Derivatives& own = derivatives_[i];
    a(i, i) += front.outward * own.by_gap - own.by_place;
    if (own.partner != kNone) a(i, own.partner) -= front.outward * own.by_gap;
    steps_[i] = front.value;
    radii_[i] = controller_.radius(i);
    least_pivots_[i] =
        kLeastResidualSlope * model.input->tolerance / model.layers[front.layer].transfer_length;
  }

  // The two fronts of a short gap are so tightly coupled that only its shift and its opening
  // have signs that mean anything.
  const auto to_sum_and_difference = [](double& first, double& second) {
    const double sum = first + second;
    second -= first;
    first = sum;
  };
  for (int i = group.first; i < end; ++i) {
    if (!starts_short_gap(model, i)) continue;
    const int other = derivatives_[i].partner;
    for (int k = group.first; k < columns_end; ++k) to_sum_and_difference(a(i, k), a(other, k));
    for (int k = group.first; k < rows_end; ++k) to_sum_and_difference(a(k, i), a(k, other));
    to_sum_and_difference(steps_[i], steps_[other]);
    // Equilibrium places a gap between opposite zones, so that one may shift as far as a front.
    radii_[i] = residuals_[i].gap_can_close ? kGapShift * derivatives_[i].gap
                                            : std::max(radii_[i], radii_[other]);
    radii_[other] = derivatives_[i].gap;
  }
}

void FrontSearch::find_steps(const Model& model) {
  steps_.resize(residuals_.size());
  radii_.resize(residuals_.size());
  least_pivots_.resize(residuals_.size());
  for (const Influence::Group& group : influence_.groups()) linearise(model, group);
  influence_.solve_within(radii_, least_pivots_, steps_);

  for (int i = 0; i < std::ssize(residuals_); ++i) {
    if (!starts_short_gap(model, i)) continue;
    const int other = derivatives_[i].partner;
    const double shift = steps_[i];
    const double opening = steps_[other];
    steps_[i] = shift - opening;
    steps_[other] = shift + opening;
    double excess = 1;
    for (const int k : {i, other}) {
      if (!controller_.is_bracketed(k)) continue;
      excess = std::max(excess, std::abs(steps_[k]) / controller_.radius(k));
    }
    steps_[i] /= excess;
    steps_[other] /= excess;
  }
}

}  // namespace ductilis::bonded
