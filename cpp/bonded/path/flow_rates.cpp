#include "bonded/path/flow_rates.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/extremum_search.hpp"

namespace ductilis::bonded {
namespace {

/// Rate times step overstates the flow missed at a smooth turn at least fourfold.
constexpr double kOverstatement = 4;

/// The work grows as one over the tolerance, and beyond this would take hours.
constexpr double kLeastTolerance = 1e-6;

/// Flow below this share of the tolerance cannot decide a step, and is not searched for peaks.
constexpr double kSearchPrecision = 1e-3;

double path_tolerance(const Model& model) {
  return std::max(model.input->tolerance, kLeastTolerance);
}

}  // namespace

void FlowRates::measure(const Model& model, const ActiveSet& active_set, const Segmentation& now,
                        const Segmentation& earlier, double distance) {
  clear();
  allowed_.resize(model.layers.size());
  for (int layer = 0; layer < std::ssize(model.layers); ++layer) {
    if (active_set.adhesives[layer].zones.empty()) continue;
    measure_adhesive(model, layer, active_set.adhesives[layer].zones, now, earlier, distance);
  }
  for (int joint = 0; joint < std::ssize(model.joints); ++joint) {
    const int hinge = model.joints[joint].hinge;
    if (hinge == kNone || active_set.hinges[hinge] == 0) continue;
    const double rotation =
        JointStates(model, now, joint).rotation() - JointStates(model, earlier, joint).rotation();
    const double allowed = path_tolerance(model) * model.yield_rotation(hinge);
    hinges_.push_back({hinge, active_set.hinges[hinge],
                       active_set.hinges[hinge] * rotation / (distance * allowed)});
    backward_ = std::max(backward_, -hinges_.back().rate);
  }
}

void FlowRates::measure_adhesive(const Model& model, int index, const std::vector<Zone>& zones,
                                 const Segmentation& now, const Segmentation& earlier,
                                 double distance) {
  const Layer& layer = model.layers[index];
  const double yield_strain = layer.yield_stress() / layer.shear_modulus;
  const std::size_t first_sample = samples_.size();
  double reverse_flow = 0;
  double largest = yield_strain;
  for (const Segment& segment : now.between(layer.start, layer.end)) {
    const int slot = model.slot_of(segment.region, index);
    const int direction = segment.bonds[slot].direction;
    if (direction == 0) continue;
    numerics::ExponentialSum increment = segment.plastic_strain(layer, slot);
    largest =
        std::max({largest, std::abs(increment(segment.start)), std::abs(increment(segment.end))});
    const numerics::ExponentialSum before = earlier.find(segment.start).plastic_strain(layer, slot);
    increment.smooth.polynomial.add(before.smooth.polynomial, -1);
    for (int m = 0; m < increment.count; ++m) {
      increment.terms[m].left -= before.terms[m].left;
      increment.terms[m].right -= before.terms[m].right;
    }
    // Flow in a zone shorter than the edge length changes the shear only in proportion.
    const Zone& zone = zones[segment.bonds[slot].zone];
    increment.scale(std::min(1.0, (zone.end - zone.start) / layer.edge_length));
    const numerics::ExtremumSearch extrema(
        increment, kSearchPrecision * model.input->tolerance * yield_strain);
    reverse_flow = extrema.highest(-direction, reverse_flow);
    for (int i = 0; i < extrema.size(); ++i) {
      samples_.push_back({index, direction, extrema[i].x, direction * extrema[i].value});
    }
  }
  // The more plastic strain there is, the thinner the elastic layers that an error in it can reach.
  const double allowed = kOverstatement * path_tolerance(model) * std::sqrt(yield_strain * largest);
  allowed_[index] = allowed;
  for (std::size_t i = first_sample; i < samples_.size(); ++i) {
    samples_[i].rate /= distance * allowed;
  }
  backward_ = std::max(backward_, reverse_flow / (distance * allowed));
}

double FlowRates::strain_error(int layer) const { return allowed_[layer] / 2; }

double FlowRates::missed(const Model& model, const FlowRates& before, const ActiveSet& active_set,
                         double distance) const {
  double rate = backward_;
  for (const Sample& sample : before.samples_) {
    // Next to a front, flow missed over less than the edge length barely changes the shear.
    const double edge = model.layers[sample.layer].edge_length;
    double outside = edge;
    for (const Zone& zone : active_set.adhesives[sample.layer].zones) {
      if (zone.direction != sample.direction) continue;
      outside = std::min(outside, std::max({0.0, zone.start - sample.x, sample.x - zone.end}));
    }
    rate = std::max(rate, sample.rate * (outside / edge) * (outside / edge));
  }
  for (const HingeRate& hinge : before.hinges_) {
    if (active_set.hinges[hinge.hinge] != hinge.direction) rate = std::max(rate, hinge.rate);
  }
  return rate * distance;
}

}  // namespace ductilis::bonded
