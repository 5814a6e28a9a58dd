#include "bonded/path/front_controller.hpp"

#include <algorithm>
#include <cmath>

namespace ductilis::bonded {
namespace {

/// A step that ends across the root, with this many times the residual that it began with, has left
/// the range of its linear model. It is taken again at a share of its length.
constexpr double kOvershoot = 4;
constexpr double kShareAfterOvershoot = 0.3;
/// One this much worse has met the steep rise beyond an earlier front, and goes further back.
constexpr double kGrossOvershoot = 100;
constexpr double kShareAfterGrossOvershoot = 0.1;

/// A radius is this many times the zone or the last step, so that a distant root takes few steps.
constexpr double kRadiusGrowth = 4;
/// A cautious search starts with this share of the zone, which both fronts together cannot close.
constexpr double kCautiousRadius = 0.2;
/// A zone narrower than this many edge lengths sits on a sharp peak of stress, and its residual is
/// linear only over about its own width.
constexpr double kNarrowZone = 0.05;
/// In edge lengths. A radius of zero would hold a front for good.
constexpr double kLeastRadius = 1e-7;

/// A front that crosses its root and keeps more than this share of its residual is not converging
/// as Newton's method should, and is bracketed.
constexpr double kSlowConvergence = 0.3;
/// A step may cross this share of a bracket: more than bisection, but the bracket must shrink.
constexpr double kBracketShare = 0.7;
/// The root moves with the other fronts, so a bracket lasts only this many steps. After a backtrack
/// it lasts one more, which the step just shortened uses up.
constexpr int kBracketLife = 4;

/// A zone or gap that must not close keeps at least this share of its length in one step.
constexpr double kLeastKeptShare = 0.2;
/// Where a gap's residual is proportional to its length, Newton's step stops just short of closing
/// it. So a step over this share of an interval closes it.
constexpr double kClosingShare = 0.97;
/// A zone may truly be far shorter than it is now, so it closes only to a step of this many
/// lengths.
constexpr double kZoneClosingStep = 20;
/// A gap, and a zone, this many edge lengths long no longer change the shear, and may always close.
constexpr double kVanishedGap = 1e-4;
constexpr double kVanishedZone = 1e-7;

double& place(ActiveSet& active_set, const FrontResidual& front) {
  Zone& zone = active_set.adhesives[front.layer].zones[front.zone];
  return front.outward > 0 ? zone.end : zone.start;
}

/// The place of the next front toward +x or -x, or else of the strip's end.
double next_place(std::span<const Layer> layers, std::span<const FrontResidual> fronts, int i,
                  int way, ActiveSet& active_set) {
  const int other = next_front(fronts, i, way);
  if (other != kNone) return place(active_set, fronts[other]);
  return way > 0 ? layers[fronts[i].layer].end : layers[fronts[i].layer].start;
}

/// Removes empty zones, and joins those that touch.
void merge_zones(std::vector<Zone>& zones) {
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

double first_radius(const Layer& layer, const Zone& zone, bool cautious) {
  const double width = zone.end - zone.start;
  if (cautious) return kCautiousRadius * width;
  if (width < kNarrowZone * layer.edge_length) return width;
  return kRadiusGrowth * std::max(width, layer.transfer_length);
}

}  // namespace

bool FrontController::backtrack(std::span<const FrontResidual> fronts, ActiveSet& active_set) {
  if (regions_.size() != fronts.size()) return false;
  double before = 0;
  double overshoot = 0;
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    before = std::max(before, std::abs(regions_[i].last_residual));
    const double taken = place(active_set, fronts[i]) - regions_[i].last_place;
    if (taken * fronts[i].value < 0) overshoot = std::max(overshoot, std::abs(fronts[i].value));
  }
  if (overshoot <= kOvershoot * before) return false;
  const double share =
      overshoot > kGrossOvershoot * before ? kShareAfterGrossOvershoot : kShareAfterOvershoot;
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    double& x = place(active_set, fronts[i]);
    const double shorter = std::lerp(regions_[i].last_place, x, share);
    if ((x - shorter) * fronts[i].value < 0 && std::abs(fronts[i].value) > before) {
      regions_[i].bracket_end = x;
      regions_[i].bracket_life = kBracketLife + 1;
    }
    x = shorter;
  }
  return true;
}

void FrontController::update_radii(std::span<const Layer> layers,
                                   std::span<const FrontResidual> fronts,
                                   const ActiveSet& active_set) {
  const bool first_step = regions_.size() != fronts.size();
  regions_.resize(fronts.size());
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    TrustRegion& region = regions_[i];
    const Layer& layer = layers[fronts[i].layer];
    const Zone& zone = active_set.adhesives[fronts[i].layer].zones[fronts[i].zone];
    const double residual = fronts[i].value;
    const double x = fronts[i].outward > 0 ? zone.end : zone.start;
    const bool crossed = residual * region.last_residual < 0;
    const bool slow = std::abs(residual) > kSlowConvergence * std::abs(region.last_residual);
    if (first_step) {
      region.radius = first_radius(layer, zone, cautious_);
    } else if (crossed && (region.bracket_life > 0 || slow)) {
      // Earlier plastic strain puts kinks in the residual, over which Newton's method can cycle.
      region.bracket_end = region.last_place;
      region.bracket_life = kBracketLife;
    } else if (region.bracket_life > 0) {
      --region.bracket_life;
    } else {
      region.radius = std::max(region.radius, kRadiusGrowth * std::abs(x - region.last_place));
    }
    if (region.bracket_life > 0) region.radius = kBracketShare * std::abs(region.bracket_end - x);
    region.radius = std::max(region.radius, kLeastRadius * layer.edge_length);
    region.last_place = x;
    region.last_residual = residual;
  }
}

void FrontController::take_steps(std::span<const Layer> layers,
                                 std::span<const FrontResidual> fronts,
                                 std::span<const double> steps, ActiveSet& active_set) {
  double share = 1;
  int closing = kNone;
  int closing_way = 0;
  for (int i = 0; i < std::ssize(fronts); ++i) {
    for (const int way : {-1, 1}) {
      const int other = next_front(fronts, i, way);
      if (way < 0 && other != kNone) continue;
      const double length =
          way * (next_place(layers, fronts, i, way, active_set) - place(active_set, fronts[i]));
      const double shrinkage = way * (steps[i] - (other == kNone ? 0 : steps[other]));
      const bool should_shrink =
          way * (fronts[i].value - (other == kNone ? 0 : fronts[other].value)) > 0;
      const bool may_close_early = should_shrink && !cautious_;
      const double in_edge_lengths = length / layers[fronts[i].layer].edge_length;
      const bool is_gap = way == fronts[i].outward;
      const bool closes =
          is_gap ? fronts[i].gap_can_close && (may_close_early || in_edge_lengths < kVanishedGap)
                 : (may_close_early && shrinkage > kZoneClosingStep * length) ||
                       in_edge_lengths < kVanishedZone;
      const double room = length * (closes ? kClosingShare : 1 - kLeastKeptShare);
      if (share * shrinkage <= room) continue;
      share = room / shrinkage;
      closing = closes ? i : kNone;
      closing_way = way;
    }
  }
  for (std::size_t i = 0; i < fronts.size(); ++i) place(active_set, fronts[i]) += share * steps[i];
  if (closing == kNone) return;
  place(active_set, fronts[closing]) = next_place(layers, fronts, closing, closing_way, active_set);
  merge_zones(active_set.adhesives[fronts[closing].layer].zones);
  restart(cautious_);
}

// On reloading, the residual is flat as far as an earlier front and steep beyond it, with the root
// almost at the corner. Neither Newton's method nor bisection finds that quickly.
void FrontController::try_earlier_fronts(std::span<const Layer> layers,
                                         std::span<const FrontResidual> fronts,
                                         const PlasticState& plastic_state, double tolerance,
                                         ActiveSet& active_set) {
  for (int i = 0; i < std::ssize(regions_); ++i) {
    if (!is_bracketed(i)) continue;
    TrustRegion& region = regions_[i];
    const Layer& layer = layers[fronts[i].layer];
    const double low = std::max(std::min(region.last_place, region.bracket_end),
                                next_place(layers, fronts, i, -1, active_set));
    const double high = std::min(std::max(region.last_place, region.bracket_end),
                                 next_place(layers, fronts, i, 1, active_set));
    const std::optional<double> corner =
        numerics::sharpest_corner(plastic_state.adhesives[fronts[i].layer].plastic_strain, low,
                                  high, layer.law.is_ideally_plastic() ? 0 : layer.edge_length,
                                  tolerance * layer.yield_stress() / layer.shear_modulus);
    if (!corner || corner == region.tried_corner) continue;
    region.tried_corner = corner;
    place(active_set, fronts[i]) = *corner;
  }
}

}  // namespace ductilis::bonded
