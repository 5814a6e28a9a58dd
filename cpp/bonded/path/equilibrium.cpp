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

/// Limits on the loops of one solve. Past them, a shorter load step is quicker than going on.
constexpr int kMostFrontSteps = 50;
constexpr int kMostCorrections = 12;
constexpr int kMostRefinements = 25;
constexpr std::size_t kMostMeshPoints = 20000;
/// Each hinge may yield, lock and yield again in one solve, with a few changes to spare.
constexpr int kChangesPerHinge = 3;
constexpr int kSpareHingeChanges = 4;
/// Corrections of the zones after which the search is probably cycling, and turns cautious.
constexpr int kRoundsBeforeCaution = 3;

/// The fronts' residual is to be this share of the tolerance, which costs Newton's method little.
constexpr double kFrontGoal = 0.002;
/// What earlier load steps missed shows as noise in this one. So after this many steps of the
/// fronts, the goal eases by a factor in each, up to a share of the tolerance.
constexpr int kFrontStepsAtFullGoal = 4;
constexpr double kFrontGoalEasing = 1.3;
constexpr double kEasiestFrontGoal = 0.5;

/// The share of the tolerance by which a hinge may pass its moment or turn backward, so that
/// rounding does not switch it on and off.
constexpr double kHingeSlack = 0.01;

/// The same for an adhesive. A zone right on the threshold could come and go for ever, so late
/// rounds raise it, up to the whole tolerance.
double zone_slack(int round) {
  constexpr double kFirst = 0.2;
  constexpr double kRisePerRound = 0.1;
  constexpr int kDelay = 2;
  return std::clamp(kRisePerRound * (round - kDelay), kFirst, 1.0);
}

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
  auto hinge_changes = kSpareHingeChanges + kChangesPerHinge * std::ssize(active_set.hinges);
  for (int round = 0; round < kMostCorrections && hinge_changes > 0;) {
    if (!converge_meshes(plastic_state, round, active_set)) return false;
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
  if (!converge_meshes(plastic_state, 0, active_set)) return std::nullopt;
  if (axis) segmentation_.mirror(*model_, loading_);
  return std::max(correct_hinges(plastic_state, active_set),
                  correct_adhesives(plastic_state, 0, active_set));
}

bool Equilibrium::probe(const Level& level, const PlasticState& plastic_state,
                        const ActiveSet& active_set, Segmentation& probed) {
  probed_loading_.apply(*model_, level);
  probed.cut(*model_, plastic_state, active_set, model_->length, modes_);
  return joint_system_.solve({*model_, probed_loading_, plastic_state, active_set}, by_shooting_,
                             probed);
}

void Equilibrium::solve_separately(const PlasticState& plastic_state, const ActiveSet& active_set) {
  ++joint_system_.iterations;
  segmentation_.cut(*model_, plastic_state, active_set, model_->length, modes_);
  outer_residual_ = solve_separate_strips(*model_, loading_, segmentation_);
}

bool Equilibrium::solve_joints(const PlasticState& plastic_state, ActiveSet& active_set) {
  do {
    numerics::throw_if_interrupted(interrupt_);
    segmentation_.cut(*model_, plastic_state, active_set, end_, modes_);
    if (!joint_system_.solve({*model_, loading_, plastic_state, active_set}, by_shooting_,
                             segmentation_)) {
      return false;
    }
  } while (mesh_cubic_adhesives(*model_, segmentation_, end_, active_set));
  keep_cubic_shear(*model_, segmentation_, active_set);
  return true;
}

bool Equilibrium::converge_fronts(const PlasticState& plastic_state, int round,
                                  ActiveSet& active_set) {
  front_search_.restart(round >= kRoundsBeforeCaution);
  double goal = kFrontGoal * model_->input->tolerance;
  for (int step = 0; step < kMostFrontSteps; ++step) {
    if (step > kFrontStepsAtFullGoal) {
      goal = std::min(kFrontGoalEasing * goal, kEasiestFrontGoal * model_->input->tolerance);
    }
    if (!zones_are_in_order(*model_, active_set) || !solve_joints(plastic_state, active_set)) {
      return false;
    }
    outer_residual_ = front_search_.measure({*model_, loading_, plastic_state, active_set},
                                            segmentation_, joint_system_);
    if (outer_residual_ <= goal) return true;
    if (!front_search_.move(*model_, plastic_state, joint_system_, active_set)) return false;
  }
  return false;
}

bool Equilibrium::converge_meshes(const PlasticState& plastic_state, int round,
                                  ActiveSet& active_set) {
  for (int refinement = 0; refinement < kMostRefinements; ++refinement) {
    if (!converge_fronts(plastic_state, round, active_set)) return false;
    if (!refine_cubic_meshes(*model_, segmentation_, active_set)) return true;
    for (const ActiveSet::Adhesive& adhesive : active_set.adhesives) {
      if (adhesive.mesh.size() > kMostMeshPoints) return false;
    }
  }
  return false;
}

double Equilibrium::correct_hinges(const PlasticState& plastic_state, ActiveSet& active_set) const {
  // One hinge at a time, and one that turns backward first: several at once can make a mechanism.
  const double slack = kHingeSlack * model_->input->tolerance;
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
                            model_->yield_rotation(hinge);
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
  const double tolerance = zone_slack(round) * model_->input->tolerance;
  const bool cautious = round >= kRoundsBeforeCaution && round % 2 != 0;
  double overload = 0;
  for (int layer = 0; layer < std::ssize(model_->layers); ++layer) {
    if (!model_->layers[layer].law.can_yield()) continue;
    overload = std::max(overload,
                        correct_zones(*model_, segmentation_, layer, plastic_state.adhesives[layer],
                                      tolerance, cautious, active_set.adhesives[layer].zones));
  }
  return overload;
}

}  // namespace ductilis::bonded
