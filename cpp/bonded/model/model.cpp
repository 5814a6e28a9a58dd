#include "bonded/model/model.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/model/geometry.hpp"
#include "materials/adhesive/laws.hpp"

namespace ductilis::bonded {
namespace {

void place_joints(Model& model) {
  const Case& input = *model.input;
  std::vector<Joint>& joints = model.joints;
  joints.clear();
  beam::for_each_support(input.beam, [&](std::size_t /*index*/, const beam::Support& support) {
    joints.push_back({support.x, support.holds_deflection, support.holds_rotation});
  });

  const auto add = [&](double x) {
    auto joint = joints.begin() + model.nearest_joint(x);
    if (axis_of(model.length).snaps_to(joint->x, x)) return joint;
    return joints.insert(joint->x < x ? joint + 1 : joint, {x});
  };
  for (const Strip& strip : input.strips) {
    add(strip.start);
    add(strip.end);
  }
  for (const BeamSegment& segment : input.beam.segments) {
    add(segment.start);
    add(segment.end);
  }
  for (const Load& load : input.loads) {
    const auto [start, end] = extent(input, load, model.length);
    add(start);
    add(end);
  }
  for (int i = 0; i < std::ssize(input.hinges); ++i) add(input.hinges[i].at)->hinge = i;
}

Layer make_layer(const Model& model, const Strip& strip) {
  const Beam& beam = model.input->beam;
  const Adhesive& adhesive = strip.adhesive;
  const double c = adhesive.thickness;
  const bool top = strip.face == Face::top;
  Layer layer;
  layer.start = model.snapped(strip.start);
  layer.end = model.snapped(strip.end);
  layer.side = top ? -1 : 1;
  layer.width = strip.width;
  layer.beam_arm = (top ? beam.to_top : beam.to_bottom).value_or(0) + c / 2;
  layer.strip_arm = (materials::strip_thickness(strip) + c) / 2;
  layer.compliance = materials::strip_compliance(strip);
  layer.law = adhesive::behaviour_of(adhesive);
  layer.edge = adhesive.edge;
  layer.thickness = c;
  layer.modulus = adhesive.modulus;
  layer.shear_modulus = adhesive.shear_modulus;
  layer.peel_compliance = c / (adhesive.modulus * strip.width);
  layer.gradient_compliance = layer.peel_compliance * c * c / 12;

  const double shear_compliance = c / (adhesive.shear_modulus * strip.width);
  const double stretch = layer.compliance.axial + 1 / beam.axial_stiffness +
                         layer.arm() * layer.arm() / beam.bending_stiffness;
  layer.edge_length = std::sqrt(layer.gradient_compliance / shear_compliance);
  layer.peel_length = std::sqrt(std::sqrt(layer.peel_compliance / layer.compliance.bending));
  layer.transfer_length = std::sqrt(shear_compliance / stretch);
  return layer;
}

void fill_flexibility(const std::vector<Layer>& layers, Region& region) {
  auto& k = region.flexibility;
  for (int i = 0; i < region.slots; ++i) {
    const Layer& one = layers[region.layer[i]];
    for (int j = 0; j < region.slots; ++j) {
      const Layer& other = layers[region.layer[j]];
      const double bending = one.side * other.side * region.bending_compliance;
      k[2 * i][2 * j] = region.axial_compliance + one.beam_arm * other.beam_arm * bending;
      k[2 * i][2 * j + 1] = one.beam_arm * bending;
      k[2 * i + 1][2 * j] = other.beam_arm * bending;
      k[2 * i + 1][2 * j + 1] = bending;
    }
    const auto [axial, coupling, bending] = one.compliance;
    const double mixed = coupling - one.strip_arm * bending;
    k[2 * i][2 * i] += axial - one.strip_arm * (coupling + mixed);
    k[2 * i][2 * i + 1] += mixed;
    k[2 * i + 1][2 * i] += mixed;
    k[2 * i + 1][2 * i + 1] += bending;
  }
}

}  // namespace

void Model::build(const Case& source, bool bonded) {
  input = &source;
  const Beam& beam = source.beam;
  length = beam::total_length(beam);
  determinate = beam::restraint_count(beam) == 2;
  coupled = !determinate || !source.hinges.empty();
  place_joints(*this);
  first_support =
      static_cast<int>(std::ranges::find(joints, true, &Joint::supported) - joints.begin());

  regions.resize(joints.size() - 1);
  for (std::size_t i = 0; i < regions.size(); ++i) {
    Region& region = regions[i];
    region.start = joints[i].x;
    region.end = joints[i + 1].x;
    region.axial_compliance = 1 / beam.axial_stiffness;
    region.bending_compliance = 1 / beam.bending_stiffness;
    region.slots = 0;
    region.strain_at_bonding = {};
    region.curvature_at_bonding = {};
  }
  for (const BeamSegment& segment : beam.segments) {
    for (int i = nearest_joint(segment.start), last = nearest_joint(segment.end); i < last; ++i) {
      regions[i].axial_compliance = 1 / segment.axial_stiffness.value_or(beam.axial_stiffness);
      regions[i].bending_compliance =
          1 / segment.bending_stiffness.value_or(beam.bending_stiffness);
    }
  }

  layers.clear();
  if (!bonded) return;
  for (const Strip& strip : source.strips) {
    for (int i = nearest_joint(strip.start), last = nearest_joint(strip.end); i < last; ++i) {
      regions[i].layer.at(regions[i].slots++) = static_cast<int>(layers.size());
    }
    layers.push_back(make_layer(*this, strip));
  }
  for (Region& region : regions) fill_flexibility(layers, region);
}

int Model::nearest_joint(double x) const {
  auto after = joints.begin() + 1;
  if (joints.size() > 8)
    after = std::ranges::lower_bound(after, joints.end() - 1, x, {}, &Joint::x);
  while (after->x < x && after + 1 != joints.end()) ++after;
  const auto index = static_cast<int>(after - joints.begin());
  return x - joints[index - 1].x < after->x - x ? index - 1 : index;
}

double Model::snapped(double x) const {
  const double joint = joints[nearest_joint(x)].x;
  return axis_of(length).snaps_to(joint, x) ? joint : x;
}

double Model::beam_moment(const Region& region, const State& at) const {
  double moment = at[state::kMoment];
  for (int slot = 0; slot < region.slots; ++slot) {
    const Layer& layer = layers[region.layer[slot]];
    moment -= layer.side * (at[state::of(slot, state::kCouple)] +
                            layer.beam_arm * at[state::of(slot, state::kForce)]);
  }
  return moment;
}

}  // namespace ductilis::bonded
