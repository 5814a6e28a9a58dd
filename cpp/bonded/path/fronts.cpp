#include "bonded/path/fronts.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::bonded {
namespace {

using namespace state;  // NOLINT(google-build-using-namespace)

/// An interval that must not close keeps at least this share of its length in one step.
constexpr double kLeastShare = 0.2;

/// A step that overshoots to this many times the miss it began with is taken again, shorter.
constexpr double kWildOvershoot = 4;

double& place(ActiveSet& active_set, const Front& front) {
  Zone& zone = active_set.adhesives[front.layer].zones[front.zone];
  return front.outward > 0 ? zone.end : zone.start;
}

/// The next front of the same strip, toward +x or -x.
int neighbour(std::span<const Front> fronts, int i, int way) {
  const int j = i + way;
  return j >= 0 && j < std::ssize(fronts) && fronts[j].layer == fronts[i].layer ? j : kNone;
}

/// The place of that neighbour, or of the strip's end.
double beyond(const Model& model, std::span<const Front> fronts, int i, int way,
              ActiveSet& active_set) {
  const int other = neighbour(fronts, i, way);
  if (other != kNone) return place(active_set, fronts[other]);
  return way > 0 ? model.layers[fronts[i].layer].end : model.layers[fronts[i].layer].start;
}

/// Removes empty zones, and joins those that touch.
void tidy(std::vector<Zone>& zones) {
  std::erase_if(zones, [](const Zone& zone) { return zone.end <= zone.start; });
  std::size_t kept = 0;
  for (const Zone& zone : zones) {
    if (kept > 0 && zone.start <= zones[kept - 1].end &&
        zone.direction == zones[kept - 1].direction) {
      zones[kept - 1].end = zone.end;
    } else {
      zones[kept++] = zone;
    }
  }
  zones.resize(kept);
}

}  // namespace

double FrontSearch::measure(const SystemInput& given, const Segmentation& segmentation,
                            const JointSystem& joint_system) {
  const std::span<const Front> fronts = joint_system.fronts();
  readings_.clear();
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

    Reading reading;
    reading.partner = neighbour(fronts, i, front.outward);
    if (reading.partner == kNone) {
      reading.gap = ends ? layer.end - x : x - layer.start;
      reading.closable = layer.edge == Edge::fillet;
    } else {
      const Zone& next = zones[front.zone + front.outward];
      reading.gap = ends ? next.start - x : x - next.end;
      reading.closable = next.direction == direction;
    }
    // Across a thin gap that cannot close, tau' grows as one over its length. Scaling by that
    // length keeps the miss nearly linear.
    const double share = reading.closable ? 1 : reading.gap / (reading.gap + layer.edge_length);

    const State here = elastic.at(x);
    const double shear = here[of(slot, kShear)];
    const double gradient = here[of(slot, kShearGradient)];
    const double stiffness = 1 / (layer.gradient_compliance * layer.width);
    if (layer.law.is_ideally_plastic()) {
      const double strain = elastic.shear_strain(layer, slot, x, here);
      reading.gauge_slope = direction * share * layer.edge_length / layer.yield_stress();
      reading.miss = reading.gauge_slope * gradient;
      reading.own_slope =
          reading.gauge_slope * stiffness * (layer.thickness * strain - here[of(slot, kSlip)]);
      reading.upset = -front.outward * gradient;
    } else {
      const Bond& bond = elastic.bonds[slot];
      const double t = ends ? -1 : 1;
      const double hardening = layer.hardening_modulus();
      const double excess =
          shear - hardening * (bond.offset + bond.strain(t)) - direction * layer.yield_stress();
      reading.gauge_slope = front.outward * direction * share /
                            (layer.yield_stress() * std::sqrt(layer.plasticity().hardening_ratio));
      reading.miss = reading.gauge_slope * excess;
      reading.own_slope =
          reading.gauge_slope * (gradient - hardening * bond.strain.slope(t) / elastic.half());
      reading.upset = front.outward * stiffness * layer.thickness * excess / hardening;
    }
    reading.gap_slope = reading.miss * (1 - share) / reading.gap;
    if (!(std::abs(reading.miss) <= worst)) worst = std::abs(reading.miss);
    readings_.push_back(reading);
  }
  return worst;
}

bool FrontSearch::move(const Model& model, const PlasticState& plastic_state,
                       JointSystem& joint_system, ActiveSet& active_set) {
  const std::span<const Front> fronts = joint_system.fronts();
  if (!retreat(fronts, active_set)) {
    if (!joint_system.find_influence(influence_)) return false;
    update_reach(model, fronts, active_set);
    find_steps(model, fronts);
    if (!std::ranges::all_of(steps_, [](double step) { return std::isfinite(step); })) return false;
    take_steps(model, fronts, active_set);
  }
  for (int i = 0; i < std::ssize(strides_); ++i)
    try_old_front(model, plastic_state, fronts, i, active_set);
  return true;
}

void FrontSearch::try_old_front(const Model& model, const PlasticState& plastic_state,
                                std::span<const Front> fronts, int i, ActiveSet& active_set) {
  // On reloading, the miss is flat as far as an earlier front and steep beyond it, with the answer
  // almost at the corner. Neither Newton's method nor bisection finds that quickly.
  Stride& stride = strides_[i];
  if (stride.trust == 0) return;
  const Layer& layer = model.layers[fronts[i].layer];
  const double low = std::max(std::min(stride.last_place, stride.opposite),
                              beyond(model, fronts, i, -1, active_set));
  const double high = std::min(std::max(stride.last_place, stride.opposite),
                               beyond(model, fronts, i, 1, active_set));
  const std::optional<double> corner = numerics::sharpest_corner(
      plastic_state.adhesives[fronts[i].layer].plastic_strain, low, high,
      layer.law.is_ideally_plastic() ? 0 : layer.edge_length,
      model.input->tolerance * layer.yield_stress() / layer.shear_modulus);
  if (!corner || corner == stride.tried) return;
  stride.tried = corner;
  place(active_set, fronts[i]) = *corner;
}

bool FrontSearch::retreat(std::span<const Front> fronts, ActiveSet& active_set) {
  if (strides_.size() != fronts.size()) return false;
  double before = 0;
  double overshoot = 0;
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    before = std::max(before, std::abs(strides_[i].last_miss));
    const double taken = place(active_set, fronts[i]) - strides_[i].last_place;
    if (taken * readings_[i].miss < 0) overshoot = std::max(overshoot, std::abs(readings_[i].miss));
  }
  if (overshoot <= kWildOvershoot * before) return false;
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    double& x = place(active_set, fronts[i]);
    const double shorter =
        std::lerp(strides_[i].last_place, x, overshoot > 100 * before ? 0.1 : 0.3);
    if ((x - shorter) * readings_[i].miss < 0 && std::abs(readings_[i].miss) > before) {
      strides_[i].opposite = x;
      strides_[i].trust = 5;
    }
    x = shorter;
  }
  return true;
}

void FrontSearch::update_reach(const Model& model, std::span<const Front> fronts,
                               ActiveSet& active_set) {
  const bool fresh = strides_.size() != fronts.size();
  strides_.resize(fronts.size());
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    Stride& stride = strides_[i];
    const double miss = readings_[i].miss;
    const double x = place(active_set, fronts[i]);
    const bool crossed = miss * stride.last_miss < 0;
    if (fresh) {
      const Zone& zone = active_set.adhesives[fronts[i].layer].zones[fronts[i].zone];
      const double width = zone.end - zone.start;
      const Layer& layer = model.layers[fronts[i].layer];
      const bool sliver = width < 0.05 * layer.edge_length;
      stride.reach = cautious_ ? 0.2 * width
                     : sliver  ? width
                               : 4 * std::max(width, layer.transfer_length);
    } else if (crossed && (stride.trust > 0 || std::abs(miss) > 0.3 * std::abs(stride.last_miss))) {
      // Earlier plastic strain puts kinks in the miss, over which Newton's method can cycle.
      stride.opposite = stride.last_place;
      stride.trust = 4;
    } else if (stride.trust > 0) {
      --stride.trust;
    } else {
      stride.reach = std::max(stride.reach, 4 * std::abs(x - stride.last_place));
    }
    if (stride.trust > 0) stride.reach = 0.7 * std::abs(stride.opposite - x);
    stride.reach = std::max(stride.reach, 1e-7 * model.layers[fronts[i].layer].edge_length);
    stride.last_place = x;
    stride.last_miss = miss;
  }
}

bool FrontSearch::starts_short_gap(const Model& model, std::span<const Front> fronts, int i) const {
  const Layer& layer = model.layers[fronts[i].layer];
  return fronts[i].outward > 0 && readings_[i].partner != kNone &&
         readings_[i].gap < 2 * (layer.transfer_length + layer.edge_length);
}

void FrontSearch::linearise(const Model& model, std::span<const Front> fronts,
                            const Influence::Group& group) {
  // a = -d(miss)/d(place), which has a positive diagonal at the answer.
  const auto a = [&](int i, int j) -> double& {
    return influence_.at(group, i - group.first, j - group.first);
  };
  const int end = group.first + group.fronts;
  const int rows_end = group.first + group.rows();
  const int columns_end = group.first + group.columns();
  for (int i = group.first; i < rows_end; ++i) {
    const double slope = i < end ? readings_[i].gauge_slope : 1;
    for (int j = group.first; j < end; ++j) a(i, j) *= slope * readings_[j].upset;
    for (int j = end; j < columns_end; ++j) a(i, j) *= slope;
  }
  for (int i = group.first; i < end; ++i) {
    const Reading& reading = readings_[i];
    a(i, i) += fronts[i].outward * reading.gap_slope - reading.own_slope;
    if (reading.partner != kNone) a(i, reading.partner) -= fronts[i].outward * reading.gap_slope;
    steps_[i] = reading.miss;
    reach_[i] = strides_[i].reach;
    // Where the load retraces an earlier path the miss is flat, and rounding must not move a front.
    flat_[i] = 0.1 * model.input->tolerance / model.layers[fronts[i].layer].transfer_length;
  }

  // The two fronts of a short gap are so tightly coupled that only its shift and its opening
  // have signs that mean anything.
  const auto mix = [](double& first, double& second) {
    const double sum = first + second;
    second -= first;
    first = sum;
  };
  for (int i = group.first; i < end; ++i) {
    if (!starts_short_gap(model, fronts, i)) continue;
    const int other = readings_[i].partner;
    for (int k = group.first; k < columns_end; ++k) mix(a(i, k), a(other, k));
    for (int k = group.first; k < rows_end; ++k) mix(a(k, i), a(k, other));
    mix(steps_[i], steps_[other]);
    // Equilibrium places a gap between opposite zones. Any other is held only by what is under it.
    reach_[i] = readings_[i].closable ? 0.4 * readings_[i].gap : std::max(reach_[i], reach_[other]);
    reach_[other] = readings_[i].gap;
  }
}

void FrontSearch::find_steps(const Model& model, std::span<const Front> fronts) {
  steps_.resize(fronts.size());
  reach_.resize(fronts.size());
  flat_.resize(fronts.size());
  for (const Influence::Group& group : influence_.groups()) linearise(model, fronts, group);
  influence_.solve_within(reach_, flat_, steps_);

  for (int i = 0; i < std::ssize(fronts); ++i) {
    if (!starts_short_gap(model, fronts, i)) continue;
    const double shift = steps_[i];
    const double opening = steps_[readings_[i].partner];
    const int other = readings_[i].partner;
    steps_[i] = shift - opening;
    steps_[other] = shift + opening;
    double excess = 1;
    for (const int k : {i, other}) {
      if (strides_[k].trust > 0) excess = std::max(excess, std::abs(steps_[k]) / strides_[k].reach);
    }
    steps_[i] /= excess;
    steps_[other] /= excess;
  }
}

void FrontSearch::take_steps(const Model& model, std::span<const Front> fronts,
                             ActiveSet& active_set) {
  // All fronts go the same share of their steps: up to where the first interval closes.
  double share = 1;
  int closing = kNone;
  int closing_way = 0;
  for (int i = 0; i < std::ssize(fronts); ++i) {
    for (const int way : {-1, 1}) {
      const int other = neighbour(fronts, i, way);
      if (way < 0 && other != kNone) continue;
      const double length =
          way * (beyond(model, fronts, i, way, active_set) - place(active_set, fronts[i]));
      const double shrinkage = way * (steps_[i] - (other == kNone ? 0 : steps_[other]));
      const double urge = way * (readings_[i].miss - (other == kNone ? 0 : readings_[other].miss));
      const double size = length / model.layers[fronts[i].layer].edge_length;
      // Where a gap's miss is proportional to its length, Newton's step stops just short of
      // closing it. A zone may truly be far shorter than it is now, so its step must overshoot by
      // far.
      const bool bold = urge > 0 && !cautious_;
      const bool gap = way == fronts[i].outward;
      const bool closes = gap ? readings_[i].closable && (bold || size < 1e-4)
                              : (bold && shrinkage > 20 * length) || size < 1e-7;
      const double room = length * (closes ? 0.97 : 1 - kLeastShare);
      if (share * shrinkage <= room) continue;
      share = room / shrinkage;
      closing = closes ? i : kNone;
      closing_way = way;
    }
  }
  for (std::size_t i = 0; i < fronts.size(); ++i) place(active_set, fronts[i]) += share * steps_[i];
  if (closing == kNone) return;
  place(active_set, fronts[closing]) = beyond(model, fronts, closing, closing_way, active_set);
  tidy(active_set.adhesives[fronts[closing].layer].zones);
  restart(cautious_);
}

}  // namespace ductilis::bonded
