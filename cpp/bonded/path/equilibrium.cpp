#include "bonded/path/equilibrium.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/path/zones.hpp"
#include "bonded/system/cubic.hpp"
#include "bonded/system/separate_strips.hpp"
#include "bonded/system/symmetry.hpp"
#include "numerics/interrupt.hpp"

namespace ductilis::bonded {
namespace {

constexpr int kMostFrontSteps = 50;
/// Corrections of the zones after which the search is probably going in circles, and slows down.
constexpr int kBoldRounds = 3;
constexpr int kMostCorrections = 12;
constexpr int kMostRefinements = 25;
constexpr std::size_t kMostMeshPoints = 20000;

/// Zones that overlapped or left their strip would be solved without complaint, and wrongly.
bool zones_are_in_order(const Model& model, const ActiveSet& active_set) {
  for (std::size_t index = 0; index < model.layers.size(); ++index) {
    const Layer& layer = model.layers[index];
    const bool square = layer.edge == Edge::square;
    double reached = square ? layer.start : std::nextafter(layer.start, -1.0);
    for (const Zone& zone : active_set.adhesives[index].zones) {
      if (!(reached < zone.start && zone.start < zone.end)) return false;
      reached = zone.end;
    }
    if (square ? reached >= layer.end : reached > layer.end) return false;
  }
  return true;
}

bool is_cubic_and_elastic(const Model& model) {
  const auto is_cubic = [](const Layer& layer) { return layer.law.cubic.has_value(); };
  return std::ranges::any_of(model.layers, is_cubic) && !model.has_yielding_adhesive();
}

}  // namespace

void Equilibrium::reset(const Model& model, bool by_shooting, const std::atomic<bool>* interrupt) {
  model_ = &model;
  by_shooting_ = by_shooting;
  separate_ = !by_shooting && has_separate_strips(model);
  cubic_ = by_shooting && is_cubic_and_elastic(model);
  interrupt_ = interrupt;
  modes_.reset(model);
  joint_system_.iterations = 0;
}

bool Equilibrium::solve(const Level& level, const PlasticState& plastic_state,
                        ActiveSet& active_set) {
  loading_.apply(*model_, level);
  end_ = model_->length;
  auto hinge_changes = 4 + 3 * std::ssize(active_set.hinges);
  for (int round = 0; round < kMostCorrections && hinge_changes > 0;) {
    if (!settle_meshes(plastic_state, round, active_set)) return false;
    if (correct_hinges(plastic_state, active_set) != 0) {
      --hinge_changes;
    } else if (correct_adhesives(plastic_state, round++, active_set) == 0) {
      return true;
    }
  }
  return false;
}

std::optional<double> Equilibrium::solve_elastic(const Level& level,
                                                 const PlasticState& plastic_state,
                                                 ActiveSet& active_set) {
  loading_.apply(*model_, level);
  if (separate_) {
    solve_separately(plastic_state, active_set);
    return 0;
  }
  const std::optional<double> axis = cubic_ ? axis_of_symmetry(*model_, loading_) : std::nullopt;
  end_ = axis.value_or(model_->length);
  if (cubic_ && has_separate_strips(*model_)) {
    solve_separately(plastic_state, active_set);
    mesh_cubic_adhesives(*model_, segmentation_, end_, active_set);
  }
  if (!settle_meshes(plastic_state, 0, active_set)) return std::nullopt;
  if (axis) segmentation_.mirror(*model_, loading_);
  return std::max(correct_hinges(plastic_state, active_set),
                  correct_adhesives(plastic_state, 0, active_set));
}

bool Equilibrium::probe(const Level& level, const PlasticState& plastic_state,
                        const ActiveSet& active_set, Segmentation& nearby) {
  nearby_loading_.apply(*model_, level);
  nearby.cut(*model_, plastic_state, active_set, model_->length, modes_);
  return joint_system_.solve({*model_, nearby_loading_, plastic_state, active_set}, by_shooting_,
                             nearby);
}

void Equilibrium::solve_separately(const PlasticState& plastic_state, const ActiveSet& active_set) {
  ++joint_system_.iterations;
  segmentation_.cut(*model_, plastic_state, active_set, model_->length, modes_);
  miss_ = solve_separate_strips(*model_, loading_, segmentation_);
}

bool Equilibrium::solve_joints(const PlasticState& plastic_state, ActiveSet& active_set) {
  do {
    numerics::throw_if_interrupted(interrupt_);
    segmentation_.cut(*model_, plastic_state, active_set, end_, modes_);
    if (!joint_system_.solve({*model_, loading_, plastic_state, active_set}, by_shooting_,
                             segmentation_))
      return false;
  } while (mesh_cubic_adhesives(*model_, segmentation_, end_, active_set));
  keep_cubic_shear(*model_, segmentation_, active_set);
  return true;
}

bool Equilibrium::settle_fronts(const PlasticState& plastic_state, int round,
                                ActiveSet& active_set) {
  fronts_.restart(round >= kBoldRounds);
  // What earlier steps missed shows as noise in this one, so the goal eases if it is hard to reach.
  double goal = 0.002 * model_->input->tolerance;
  for (int step = 0; step < kMostFrontSteps; ++step) {
    if (step > 4) goal = std::min(1.3 * goal, 0.5 * model_->input->tolerance);
    if (!zones_are_in_order(*model_, active_set) || !solve_joints(plastic_state, active_set))
      return false;
    miss_ = fronts_.measure({*model_, loading_, plastic_state, active_set}, segmentation_,
                            joint_system_);
    if (miss_ <= goal) return true;
    if (!fronts_.move(*model_, plastic_state, joint_system_, active_set)) return false;
  }
  return false;
}

bool Equilibrium::settle_meshes(const PlasticState& plastic_state, int round,
                                ActiveSet& active_set) {
  for (int refinement = 0; refinement < kMostRefinements; ++refinement) {
    if (!settle_fronts(plastic_state, round, active_set)) return false;
    if (!refine_cubic_meshes(*model_, segmentation_, active_set)) return true;
    for (const ActiveSet::Adhesive& adhesive : active_set.adhesives) {
      if (adhesive.mesh.size() > kMostMeshPoints) return false;
    }
  }
  return false;
}

double Equilibrium::correct_hinges(const PlasticState& plastic_state, ActiveSet& active_set) const {
  // One hinge at a time, and one that turns backward first: several at once can make a mechanism.
  const double slack = 0.01 * model_->input->tolerance;
  double backward = slack;
  double overload = 1 + slack;
  int locking = kNone;
  int yielding = kNone;
  int direction = 0;
  for (int joint = 0; joint < std::ssize(model_->joints); ++joint) {
    const int hinge = model_->joints[joint].hinge;
    if (hinge == kNone) continue;
    const JointStates states(*model_, segmentation_, joint);
    const double reversal = active_set.hinges[hinge] *
                            (plastic_state.hinges[hinge].rotation - states.rotation()) /
                            yield_rotation(*model_, hinge);
    const double demand = std::abs(states.beam_moment) / model_->input->hinges[hinge].moment;
    if (reversal > backward) {
      backward = reversal;
      locking = hinge;
    } else if (active_set.hinges[hinge] == 0 && demand > overload) {
      overload = demand;
      yielding = hinge;
      direction = states.beam_moment > 0 ? 1 : -1;
    }
  }
  if (locking != kNone) {
    active_set.hinges[locking] = 0;
  } else if (yielding != kNone) {
    active_set.hinges[yielding] = direction;
  } else {
    return 0;
  }
  // The shear is about to change too much for the last solution to be a useful guess.
  active_set.clear_meshes();
  return overload;
}

double Equilibrium::correct_adhesives(const PlasticState& plastic_state, int round,
                                      ActiveSet& active_set) const {
  // A zone right on the threshold could come and go for ever, so late rounds raise it.
  const double tolerance = std::clamp(0.1 * (round - 2), 0.2, 1.0) * model_->input->tolerance;
  double overload = 0;
  for (int layer = 0; layer < std::ssize(model_->layers); ++layer) {
    if (!model_->layers[layer].law.can_yield()) continue;
    overload = std::max(
        overload,
        correct_zones(*model_, segmentation_, layer, plastic_state.adhesives[layer], tolerance,
                      round >= kBoldRounds && round % 2 != 0, active_set.adhesives[layer].zones));
  }
  return overload;
}

}  // namespace ductilis::bonded
