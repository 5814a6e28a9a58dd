#include "bonded/system/segmentation.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/system/cubic.hpp"

namespace ductilis::bonded {
namespace {

/// Between fixed ends the slope is zero at every joint, and largest near the two Gauss points.
constexpr std::array kGaussShares{0.21, 0.79};
/// It changes too little to matter within a segment whose half is below this share of the beam.
constexpr double kShortHalfSegment = 0.02;

/// Puts the bond on the branch that holds just past x, and returns where that ends at the latest.
double choose_branch(const Layer& layer, const PlasticState::Adhesive& plastic_state,
                     const ActiveSet::Adhesive& active_set, double x, Bond& bond) {
  bond.direction = 0;
  bond.zone = kNone;
  bond.modulus = layer.shear_modulus;
  bond.offset = 0;
  bond.collocated = !active_set.mesh.empty();
  if (bond.collocated) return *std::ranges::upper_bound(active_set.mesh, x);

  double limit = layer.end;
  const auto zone = numerics::first_beyond(active_set.zones, x);
  if (zone != active_set.zones.end()) {
    if (zone->start <= x) {
      bond.direction = zone->direction;
      bond.zone = static_cast<int>(zone - active_set.zones.begin());
      bond.modulus *= layer.plasticity().hardening_ratio;
      if (!bond.ideally_plastic()) {
        bond.offset = -zone->direction * layer.yield_stress() / layer.hardening_modulus();
      }
      return zone->end;
    }
    limit = zone->start;
  }
  const auto piece = numerics::first_beyond(plastic_state.plastic_strain, x);
  if (piece == plastic_state.plastic_strain.end()) return limit;
  return std::min(limit, piece->start <= x ? piece->end : piece->start);
}

void load_plastic_strain(const PlasticState::Adhesive& plastic_state, const Segment& segment,
                         Bond& bond) {
  const auto piece = numerics::first_beyond(plastic_state.plastic_strain, segment.start);
  if (piece == plastic_state.plastic_strain.end() || piece->start > segment.start) return;
  bond.strain = piece->part(segment.start, segment.end).polynomial;
  // The constant part has a simpler solution, with no cancellation between modes.
  std::swap(bond.offset, bond.strain.coefficients[0]);
}

void add_rigid_motion(Segment& segment, double deflection_at_start, double slope) {
  segment.polynomial_part[state::kDeflection][0] += deflection_at_start + slope * segment.half();
  segment.polynomial_part[state::kDeflection][1] += slope;
  segment.polynomial_part[state::kSlope][0] += slope;
}

}  // namespace

void Segmentation::cut(const Model& model, const PlasticState& plastic_state,
                       const ActiveSet& active_set, double end, ModeCache& cache) {
  size_ = 0;
  for (int index = 0; index < std::ssize(model.regions); ++index) {
    const Region& region = model.regions[index];
    const double limit = std::min(region.end, end);
    for (double x = region.start; x < limit;) {
      if (size_ == segments_.size()) segments_.emplace_back();
      Segment& segment = segments_[size_++];
      segment.region = index;
      segment.slots = region.slots;
      segment.start = x;
      segment.end = limit;
      for (Bond& bond : segment.bonds) bond.strain.clear();
      for (int slot = 0; slot < region.slots; ++slot) {
        const int layer = region.layer[slot];
        segment.end = std::min(segment.end,
                               choose_branch(model.layers[layer], plastic_state.adhesives[layer],
                                             active_set.adhesives[layer], x, segment.bonds[slot]));
      }
      Moduli moduli{};
      for (int slot = 0; slot < region.slots; ++slot) {
        const int layer = region.layer[slot];
        Bond& bond = segment.bonds[slot];
        if (bond.collocated) {
          start_collocation(model.layers[layer], active_set.adhesives[layer].shear, segment, bond);
        } else if (bond.direction == 0) {
          load_plastic_strain(plastic_state.adhesives[layer], segment, bond);
        }
        moduli[slot] = bond.modulus;
      }
      segment.modes = &cache.find(model, index, moduli);
      for (int m = 0; m < segment.modes->count; ++m) {
        segment.across[m] = numerics::decay(segment.modes->modes[m].rate, segment.end - x);
      }
      x = segment.end;
    }
  }
}

void Segmentation::mirror(const Model& model, const Loading& loading) {
  const std::size_t half = size_;
  size_ *= 2;
  if (segments_.size() < size_) segments_.resize(size_);
  for (std::size_t i = half; i < size_; ++i) {
    const Segment& source = segments_[size_ - 1 - i];
    Segment& image = segments_[i] = source;
    image.region = static_cast<int>(model.regions.size()) - 1 - source.region;
    image.start = segments_[i - 1].end;
    image.end =
        model.regions[image.region].end - (source.start - model.regions[source.region].start);
    image.left.swap(image.right);
    for (Bond& bond : image.bonds) {
      std::ranges::reverse(bond.stresses);
      for (double& stress : bond.stresses) stress = -stress;
      for (int n = 0; n < bond.strain.size; n += 2) bond.strain.coefficients[n] *= -1;
    }
    image.find_polynomial_part(model, &loading.region(image.region), {}, image.polynomial_part);
  }
}

void Segmentation::finish(const Model& model) {
  if (!model.coupled) {
    integrate_deflection(model);
    return;
  }
  largest_slope_ = 0;
  for (const Segment& segment : segments()) {
    const auto [start, end] = segment.beam_ends();
    largest_slope_ = std::max({largest_slope_, std::abs(start.slope), std::abs(end.slope)});
    if (segment.half() < kShortHalfSegment * model.length) continue;
    for (const double share : kGaussShares) {
      const State inside = segment.at(std::lerp(segment.start, segment.end, share));
      largest_slope_ = std::max(largest_slope_, std::abs(inside[state::kSlope]));
    }
  }
}

void Segmentation::integrate_deflection(const Model& model) {
  struct Support {
    double x;
    double deflection;
    double slope;
  };
  std::array<Support, 2> supports{};
  int found = model.joints.front().supported ? 1 : 0;
  double deflection = 0;
  double slope = 0;
  double lowest = 0;
  double highest = 0;
  for (Segment& segment : segments()) {
    const auto [start, end] = segment.beam_ends();
    const double rotation = slope - start.slope;
    add_rigid_motion(segment, deflection - start.deflection, rotation);
    deflection += end.deflection - start.deflection + rotation * (segment.end - segment.start);
    slope = end.slope + rotation;
    lowest = std::min(lowest, slope);
    highest = std::max(highest, slope);
    const Joint& joint = model.joints[segment.region + 1];
    if (joint.supported && joint.x == segment.end) supports[found++] = {joint.x, deflection, slope};
  }
  const auto [one, other] = supports;
  const double rotation =
      found == 1 ? -one.slope : (one.deflection - other.deflection) / (other.x - one.x);
  for (Segment& segment : segments()) {
    add_rigid_motion(segment, rotation * (segment.start - one.x) - one.deflection, rotation);
  }
  largest_slope_ = std::max(highest + rotation, -lowest - rotation);
}

const Segment& Segmentation::find(double x, bool before) const {
  const std::span<const Segment> all = segments();
  return *std::partition_point(all.begin(), all.end() - 1, [&](const Segment& segment) {
    return before ? segment.end < x : segment.end <= x;
  });
}

JointStates::JointStates(const Model& model, const Segmentation& segmentation, int joint) {
  const double x = model.joints[joint].x;
  const bool last = joint == std::ssize(model.regions);
  if (joint > 0) before = segmentation.find(x, true).at(x);
  if (!last) after = segmentation.find(x).at(x);
  beam_moment = model.beam_moment(model.regions[last ? joint - 1 : joint], last ? before : after);
}

}  // namespace ductilis::bonded
