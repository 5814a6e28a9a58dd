#include "bonded/model/loading.hpp"

#include <cmath>

#include "bonded/model/geometry.hpp"

namespace ductilis::bonded {
namespace {

void add_point_load(Resultants& section, const Actions& point) {
  section.force -= point.axial;
  section.shear -= point.transverse;
  section.moment += point.couple;
}

}  // namespace

Level between(const Level& from, const Level& to, double t) {
  return {std::lerp(from.before_bonding, to.before_bonding, t),
          std::lerp(from.after_bonding, to.after_bonding, t), std::lerp(from.scaled, to.scaled, t)};
}

void Loading::apply(const Model& model, const Level& level) {
  const Case& input = *model.input;
  regions_.assign(model.regions.size(), {});
  joints_.assign(model.joints.size(), {});
  strip_points_.clear();
  for (std::size_t i = 0; i < regions_.size(); ++i) {
    for (int slot = 0; slot < model.regions[i].slots; ++slot) {
      const double prestrain = input.strips[model.regions[i].layer[slot]].prestrain;
      regions_[i].strip[slot].strain = -level.after_bonding * prestrain;
    }
  }
  for (const Load& load : input.loads) {
    const double factor = level.factor(load.stage);
    if (factor == 0) continue;
    const auto [start, end] = extent(input, load, model.length);
    const int first = model.nearest_joint(start);
    const int last = model.nearest_joint(end);
    if (load.kind == LoadKind::temperature) {
      add_temperature(model, load, factor, first, last);
    } else {
      add_force(model, load, factor, first, last);
    }
  }
  find_resultants(model);
}

void Loading::add_temperature(const Model& model, const Load& load, double factor, int first,
                              int last) {
  const double change = factor * load.value;
  const double gradient = factor * load.gradient.value_or(0);
  for (int i = first; i < last; ++i) {
    if (!load.strip) {
      regions_[i].beam.strain += model.input->beam.thermal_expansion * change;
      regions_[i].beam.curvature += model.input->beam.thermal_expansion * gradient;
    }
    // A strip is bonded free of stress at whatever temperature the beam then has.
    if (load.stage == Stage::before_bonding) continue;
    for (int slot = 0; slot < model.regions[i].slots; ++slot) {
      const int index = model.regions[i].layer[slot];
      if (load.strip && *load.strip != index) continue;
      const Layer& layer = model.layers[index];
      const double expansion = model.input->strips[index].thermal_expansion.value_or(0);
      const double depth = load.strip ? 0 : layer.side * layer.arm();
      regions_[i].strip[slot].strain += expansion * (change + gradient * depth);
      regions_[i].strip[slot].curvature += expansion * gradient * layer.side;
    }
  }
}

void Loading::add_force(const Model& model, const Load& load, double factor, int first, int last) {
  Actions total = beam::actions_of(load.kind, factor * load.value);
  if (load.strip) {
    const auto index = static_cast<int>(*load.strip);
    const Layer& layer = model.layers[index];
    const Actions own{layer.side * total.transverse, total.axial, layer.side * total.couple};
    total.couple -= layer.side * layer.arm() * total.axial;
    if (is_point(load.kind)) strip_points_.push_back({first, index, own});
    for (int i = first; i < last; ++i) regions_[i].on_strip[model.slot_of(i, index)] += own;
  }
  if (is_point(load.kind)) joints_[first] += total;
  for (int i = first; i < last; ++i) regions_[i].total += total;
}

Actions Loading::on_strip(int joint, int layer) const {
  Actions sum;
  for (const StripPointLoad& load : strip_points_) {
    if (load.joint == joint && load.layer == layer) sum += load.actions;
  }
  return sum;
}

void Loading::sum_from_left(const Model& model, const std::array<Actions, 2>& reactions,
                            const std::array<int, 2>& supports) {
  Resultants section;
  for (int i = 0; i < std::ssize(joints_); ++i) {
    add_point_load(section, joints_[i]);
    for (int k = 0; k < 2; ++k) {
      if (supports[k] == i) add_point_load(section, reactions[k]);
    }
    if (i == std::ssize(regions_)) break;
    regions_[i].at_start = section;
    section = section.after(regions_[i].total, model.regions[i].end - model.regions[i].start);
  }
  unbalanced_ = section;
}

void Loading::find_resultants(const Model& model) {
  std::array<Actions, 2> reactions{};
  std::array<int, 2> supports{model.first_support, kNone};
  sum_from_left(model, reactions, supports);
  axial_reaction_ = reactions[0].axial = unbalanced_.force;
  if (model.determinate) {
    const double first = model.joints[supports[0]].x;
    const double about_first = unbalanced_.moment - unbalanced_.shear * (model.length - first);
    for (int i = supports[0] + 1; i < std::ssize(model.joints); ++i) {
      if (!model.joints[i].supported) continue;
      supports[1] = i;
      reactions[1].transverse = -about_first / (model.joints[i].x - first);
    }
    if (supports[1] == kNone) reactions[0].couple = -about_first;
    reactions[0].transverse = unbalanced_.shear - reactions[1].transverse;
  }
  sum_from_left(model, reactions, supports);
}

}  // namespace ductilis::bonded
