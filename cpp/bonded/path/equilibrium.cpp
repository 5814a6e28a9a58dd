#include "bonded/path/equilibrium.hpp"

#include <algorithm>
#include <cmath>

#include "bonded/model/geometry.hpp"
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
bool zones_are_in_order(const Model& model, const ActiveSet& branches) {
  for (std::size_t index = 0; index < model.layers.size(); ++index) {
    const Layer& layer = model.layers[index];
    const bool square = layer.edge == Edge::square;
    double reached = square ? layer.start : std::nextafter(layer.start, -1.0);
    for (const Zone& zone : branches.adhesives[index].zones) {
      if (!(reached < zone.start && zone.start < zone.end)) return false;
      reached = zone.end;
    }
    if (square ? reached >= layer.end : reached > layer.end) return false;
  }
  return true;
}

bool is_cubic_and_elastic(const Model& model) {
  return std::ranges::find(model.layers, Law::cubic, &Layer::law) != model.layers.end() &&
         std::ranges::none_of(model.layers, can_yield, &Layer::law);
}

}  // namespace

void Equilibrium::reset(const Model& model, bool by_shooting, const std::atomic<bool>* interrupt) {
  model_ = &model;
  by_shooting_ = by_shooting;
  separate_ = !by_shooting && has_separate_strips(model);
  cubic_ = by_shooting && is_cubic_and_elastic(model);
  interrupt_ = interrupt;
  modes_.reset(model);
  chain_.iterations = 0;
}

bool Equilibrium::solve(const Level& level, const PlasticState& memory, ActiveSet& branches) {
  loading_.apply(*model_, level);
  end_ = model_->length;
  auto hinge_changes = 4 + 3 * std::ssize(branches.hinges);
  for (int round = 0; round < kMostCorrections && hinge_changes > 0;) {
    if (!settle_meshes(memory, round, branches)) return false;
    if (correct_hinges(memory, branches) != 0) {
      --hinge_changes;
    } else if (correct_adhesives(memory, round++, branches) == 0) {
      return true;
    }
  }
  return false;
}

std::optional<double> Equilibrium::solve_elastic(const Level& level, const PlasticState& memory,
                                                 ActiveSet& branches) {
  loading_.apply(*model_, level);
  if (separate_) {
    solve_separately(memory, branches);
    return 0;
  }
  const std::optional<double> axis = cubic_ ? axis_of_symmetry(*model_, loading_) : std::nullopt;
  end_ = axis.value_or(model_->length);
  if (cubic_ && has_separate_strips(*model_)) {
    solve_separately(memory, branches);
    mesh_cubic_adhesives(*model_, layout_, end_, branches);
  }
  if (!settle_meshes(memory, 0, branches)) return std::nullopt;
  if (axis) layout_.mirror(*model_, loading_);
  return std::max(correct_hinges(memory, branches), correct_adhesives(memory, 0, branches));
}

bool Equilibrium::probe(const Level& level, const PlasticState& memory, const ActiveSet& branches,
                        Segmentation& nearby) {
  nearby_loading_.apply(*model_, level);
  nearby.cut(*model_, memory, branches, model_->length, modes_);
  return chain_.solve({*model_, nearby_loading_, memory, branches}, by_shooting_, nearby);
}

void Equilibrium::solve_separately(const PlasticState& memory, const ActiveSet& branches) {
  ++chain_.iterations;
  layout_.cut(*model_, memory, branches, model_->length, modes_);
  miss_ = solve_separate_strips(*model_, loading_, layout_);
}

bool Equilibrium::solve_chain(const PlasticState& memory, ActiveSet& branches) {
  do {
    numerics::throw_if_interrupted(interrupt_);
    layout_.cut(*model_, memory, branches, end_, modes_);
    if (!chain_.solve({*model_, loading_, memory, branches}, by_shooting_, layout_)) return false;
  } while (mesh_cubic_adhesives(*model_, layout_, end_, branches));
  keep_cubic_shear(*model_, layout_, branches);
  return true;
}

bool Equilibrium::settle_fronts(const PlasticState& memory, int round, ActiveSet& branches) {
  fronts_.restart(round >= kBoldRounds);
  // What earlier steps missed shows as noise in this one, so the goal eases if it is hard to reach.
  double goal = 0.002 * model_->input->tolerance;
  for (int step = 0; step < kMostFrontSteps; ++step) {
    if (step > 4) goal = std::min(1.3 * goal, 0.5 * model_->input->tolerance);
    if (!zones_are_in_order(*model_, branches) || !solve_chain(memory, branches)) return false;
    miss_ = fronts_.measure({*model_, loading_, memory, branches}, layout_, chain_);
    if (miss_ <= goal) return true;
    if (!fronts_.move(*model_, memory, chain_, branches)) return false;
  }
  return false;
}

bool Equilibrium::settle_meshes(const PlasticState& memory, int round, ActiveSet& branches) {
  for (int refinement = 0; refinement < kMostRefinements; ++refinement) {
    if (!settle_fronts(memory, round, branches)) return false;
    if (!refine_cubic_meshes(*model_, layout_, branches)) return true;
    for (const ActiveSet::Adhesive& adhesive : branches.adhesives) {
      if (adhesive.mesh.size() > kMostMeshPoints) return false;
    }
  }
  return false;
}

double Equilibrium::correct_hinges(const PlasticState& memory, ActiveSet& branches) const {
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
    const JointStates states(*model_, layout_, joint);
    const double reversal = branches.hinges[hinge] *
                            (memory.hinges[hinge].rotation - states.rotation()) /
                            yield_rotation(*model_, hinge);
    const double demand = std::abs(states.beam_moment) / model_->input->hinges[hinge].moment;
    if (reversal > backward) {
      backward = reversal;
      locking = hinge;
    } else if (branches.hinges[hinge] == 0 && demand > overload) {
      overload = demand;
      yielding = hinge;
      direction = states.beam_moment > 0 ? 1 : -1;
    }
  }
  if (locking != kNone) {
    branches.hinges[locking] = 0;
  } else if (yielding != kNone) {
    branches.hinges[yielding] = direction;
  } else {
    return 0;
  }
  // The shear is about to change too much for the last solution to be a useful guess.
  branches.forget_meshes();
  return overload;
}

double Equilibrium::correct_adhesives(const PlasticState& memory, int round,
                                      ActiveSet& branches) const {
  // A zone right on the threshold could come and go for ever, so late rounds raise it.
  const double tolerance = std::clamp(0.1 * (round - 2), 0.2, 1.0) * model_->input->tolerance;
  double overload = 0;
  for (int layer = 0; layer < std::ssize(model_->layers); ++layer) {
    if (model_->layers[layer].yield_stress == 0) continue;
    overload = std::max(overload, correct_zones(*model_, layout_, layer, memory.adhesives[layer],
                                                tolerance, round >= kBoldRounds && round % 2 != 0,
                                                branches.adhesives[layer].zones));
  }
  return overload;
}

}  // namespace ductilis::bonded
