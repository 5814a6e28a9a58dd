#include "strengthened/load_path.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/interrupt.hpp"
#include "schema/checks.hpp"

namespace ductilis::strengthened {
namespace {

using bonded::Stage;
using Outcome = Equilibrium::Outcome;

/// A step adds at least this share of the greatest strain, and more where the curve is straight.
constexpr double kStrainStep = 0.15;
constexpr double kLeastStrainStep = 3e-4;
/// An event has happened once its utilisation is this near to 1.
constexpr double kEventTolerance = 4e-4;
/// Of the load: the step across an event, after which the stiffness is the new one.
constexpr double kStepAcrossEvent = 1e-3;
/// Of the load: how closely a jump into failure is found.
constexpr double kFailurePrecision = 1e-5;
// Of the greatest strain: the error allowed in equilibrium, and in a step that ends on a failure.
constexpr double kTolerance = 3e-3;
constexpr double kLastTolerance = 3e-5;
/// No step adds more than this many times the greatest strain,
constexpr double kMostStrainStep = 2;
/// nor more than this many times the share that the last step added.
constexpr double kMostStepGrowth = 4;
/// The error allowed in the tangent's displacement over a step, times the root of the elements.
constexpr double kTangentError = 0.04;
// Below a utilisation of kNearYield, a step toward yield stops short by kShortOfYield of the way.
constexpr double kNearYield = 0.97;
constexpr double kShortOfYield = 0.1;
// The shares of the way to a level past an event that the next trial may go.
constexpr double kLeastOfBracket = 0.1;
constexpr double kMostOfBracket = 0.999;
/// Lets a step count as no longer than its limit, in spite of rounding.
constexpr double kStepAllowance = 1.001;
/// Of the load: there is no equilibrium to be found if so short a step fails.
constexpr double kShortestStep = 1e-3 * kFailurePrecision;
/// A step that does not converge is cut by this.
constexpr double kStepCut = 4;
// Of trial steps in one stage. Each node may crack and yield in a step of its own.
constexpr std::size_t kMostTries = 2000;
constexpr std::size_t kMostTriesForEachNode = 20;

std::size_t nearest_mode(const Utilisations& utilisations) {
  const auto modes = std::span(utilisations).first(kModes);
  return static_cast<std::size_t>(std::ranges::max_element(modes, {}, &Peak::value) -
                                  modes.begin());
}

[[noreturn]] void throw_not_converged(double level) {
  throw SolveError(Failure::not_converged,
                   "the beam found no equilibrium past a load factor of " + schema::text(level, 6));
}

}  // namespace

void LoadPath::run(const Structure& structure, double until, const std::atomic<bool>* interrupt) {
  structure_ = &structure;
  interrupt_ = interrupt;
  points.clear();
  strip_forces.assign(structure.bonds.size(), {});
  deflections_.clear();
  held_point.reset();
  failure.reset();
  events = {};
  most_adhesive_utilisation = 0;
  beam_.start(structure);
  beam_.find_rate(Stage::scaled, rate_);
  limit_states_.start(structure, rate_);
  record();

  const auto has_loads = [&](Stage stage) {
    return std::ranges::count(structure.input->loads, stage, &bonded::Load::stage) > 0;
  };
  const auto is_prestrained = [](const Bond& bond) { return bond.strip->prestrain != 0; };
  if (has_loads(Stage::before_bonding)) advance(Stage::before_bonding, 1);
  if (failure) return;
  beam_.bond();
  if (has_loads(Stage::after_bonding) || std::ranges::any_of(structure.bonds, is_prestrained)) {
    advance(Stage::after_bonding, 1);
  }
  if (failure) return;
  beam_.start_stage(Stage::scaled);
  const std::size_t held = points.size() - 1;
  advance(Stage::scaled, until);
  if (load_factor() > 0) held_point = held;
}

double LoadPath::next_step(Stage stage, double most, bool& ends_on_failure) {
  const double strain =
      std::max(strain_step_ * beam_.greatest_strain(beam_.state()), kLeastStrainStep);
  const double whole = std::min(most, strain / beam_.greatest_strain(rate_));
  Level level = beam_.level();
  level[index_of(stage)] += whole;
  trial_.move(beam_.state(), whole, rate_);
  const Utilisations predicted = limit_states_.utilisations(beam_, trial_, level);
  double step = whole;
  ends_on_failure = false;
  for (std::size_t i = 0; i < utilisations.size(); ++i) {
    const double now = utilisations[i].value;
    // Past a yield point the utilisations tell little of where it was, so it is neared from below.
    const double goal = i > kCracking && now < kNearYield ? 1 - kShortOfYield * (1 - now) : 1;
    if (events[i] || predicted[i].value <= goal) continue;
    const double to_goal = whole * (goal - now) / (predicted[i].value - now);
    if (to_goal < step) ends_on_failure = i < kModes;
    step = std::min(step, to_goal);
  }
  return step;
}

double LoadPath::step_within(Bracket& bracket, double level, double step) const {
  const double to_bracket = bracket.level - level;
  const auto past = std::exchange(bracket.utilisations, std::nullopt);
  if (step < kMostOfBracket * to_bracket) return step;
  if (!past) return to_bracket / 2;
  double share = kMostOfBracket;
  for (std::size_t i = 0; i < utilisations.size(); ++i) {
    if (events[i] || (*past)[i].value <= 1) continue;
    share =
        std::min(share, (1 - utilisations[i].value) / ((*past)[i].value - utilisations[i].value));
  }
  return std::max(share, kLeastOfBracket) * to_bracket;
}

void LoadPath::advance(Stage stage, double to) {
  const std::size_t index = index_of(stage);
  beam_.find_rate(stage, rate_);
  utilisations = limit_states_.utilisations(beam_, beam_.state(), beam_.level());
  strain_step_ = kStrainStep;
  Bracket bracket;
  bool crosses_event = false;
  double scale = 0;
  double longest = section::kInfinity;
  const std::size_t most_tries = kMostTries + kMostTriesForEachNode * structure_->mesh.nodes.size();
  for (std::size_t tries = 0; beam_.level()[index] < to; ++tries) {
    numerics::throw_if_interrupted(interrupt_);
    Level level = beam_.level();
    const double from = level[index];
    if (tries > most_tries) throw_not_converged(from);
    if (const std::size_t mode = nearest_mode(utilisations);
        utilisations[mode].value >= 1 - kEventTolerance) {
      failure = static_cast<Mode>(mode);
      failure_x = utilisations[mode].x;
      return;
    }
    bool ends_on_failure = false;
    double step = next_step(stage, std::min(to - from, longest), ends_on_failure);
    scale = from > 0 ? from : std::max(scale, step);
    if (crosses_event) step = std::min(step, kStepAcrossEvent * scale);
    const double to_bracket = bracket.level - from;
    step = to_bracket <= kFailurePrecision * scale ? to_bracket : step_within(bracket, from, step);
    level[index] = step == to - from ? to : from + step;

    trial_.move(beam_.state(), step, rate_);
    const Outcome outcome = beam_.solve(level, trial_, events[kCracking].has_value(),
                                        ends_on_failure ? kLastTolerance : kTolerance);
    if (outcome == Outcome::stalled) {
      if (step < kShortestStep * scale) throw_not_converged(from);
      longest = step / kStepCut;
      if (to_bracket <= kFailurePrecision * scale) bracket = {};
      continue;
    }
    const Utilisations found = limit_states_.utilisations(beam_, trial_, level);
    const std::size_t mode = nearest_mode(found);
    const bool has_failed = outcome == Outcome::diverged || found[mode].value > 1 + kEventTolerance;
    if (has_failed && step <= kStepAllowance * kFailurePrecision * scale) {
      failure = outcome == Outcome::diverged ? Mode::collapse : static_cast<Mode>(mode);
      failure_x = found[outcome == Outcome::diverged ? 0 : mode].x;
      return;
    }
    bool has_passed = false;
    for (std::size_t i = kModes; i < found.size(); ++i) {
      has_passed = has_passed || (!events[i] && found[i].value > 1 + kEventTolerance);
    }
    if (has_failed || (has_passed && step > kStepAllowance * kStepAcrossEvent * scale)) {
      bracket = {level[index], outcome == Outcome::converged ? std::optional(found) : std::nullopt};
      continue;
    }
    utilisations = found;
    if (found[mode].value >= 1 - kEventTolerance && level[index] < to)
      move_onto_limit(stage, level);
    crosses_event = accept(stage, level);
    if (crosses_event || step >= to_bracket) bracket = {};
    longest *= 2;
  }
}

bool LoadPath::accept(Stage stage, const Level& level) {
  const double step = level[index_of(stage)] - beam_.level()[index_of(stage)];
  const double share = step * beam_.greatest_strain(rate_) /
                       (beam_.greatest_strain(beam_.state()) + kLeastStrainStep);
  const double predicted = displacement(stage, beam_.state()) + step * displacement(stage, rate_);
  const double error = std::abs(predicted / displacement(stage, trial_) - 1);
  // A chord strays from the curve by a quarter of the tangent's error.
  const double allowed =
      kTangentError / std::sqrt(static_cast<double>(structure_->input->elements));
  strain_step_ = error > 0 ? share * std::sqrt(allowed / error) : 2 * strain_step_;
  strain_step_ =
      std::clamp(strain_step_, kStrainStep,
                 std::max(kStrainStep, std::min(kMostStrainStep, kMostStepGrowth * share)));

  beam_.commit(level, trial_);
  beam_.find_rate(stage, rate_);
  record();
  most_adhesive_utilisation =
      std::max(most_adhesive_utilisation, utilisations[kAdhesiveYield].value);
  bool any = false;
  for (std::size_t i = kModes; i < utilisations.size(); ++i) {
    if (events[i] || utilisations[i].value < 1 - kEventTolerance) continue;
    events[i] = {points.size() - 1, utilisations[i].x, moment_at(utilisations[i].x)};
    any = true;
  }
  return any;
}

/// Goes the last short way along the tangent, which may be backward, before anything is kept.
void LoadPath::move_onto_limit(Stage stage, Level& level) {
  constexpr double kMostProbes = 20;  // The tangent is not trusted further.
  const std::size_t mode = nearest_mode(utilisations);
  beam_.find_rate(stage, limit_rate_);
  const double probe =
      kEventTolerance * beam_.greatest_strain(trial_) / beam_.greatest_strain(limit_rate_);
  Level probed = level;
  probed[index_of(stage)] += probe;
  trial_.move(trial_, probe, limit_rate_);
  const double rise =
      limit_states_.utilisations(beam_, trial_, probed)[mode].value - utilisations[mode].value;
  double step = probe * (1 - utilisations[mode].value) / rise;
  const double taken = level[index_of(stage)] - beam_.level()[index_of(stage)];
  if (!(std::abs(step) < kMostProbes * probe && step > -taken)) step = 0;
  level[index_of(stage)] += step;
  trial_.move(trial_, step - probe, limit_rate_);
  utilisations = limit_states_.utilisations(beam_, trial_, level);
}

void LoadPath::unload() {
  constexpr Stage kStage = Stage::scaled;
  // With no moment at all an open crack could have any width, so the last bit is extrapolated.
  constexpr std::array kShares{0.85, 0.7, 0.55, 0.4, 0.27, 0.15, 0.07, 0.02, 3e-3, 2e-4};
  constexpr double kRounding = 1e-9;
  constexpr double kUnloadingTolerance = kTolerance / 10;  // What is left is a small difference.
  const double top = load_factor();
  beam_.keep_slip_at_fronts();
  beam_.take_unloading_stiffness();
  beam_.find_rate(kStage, rate_);
  Level level = beam_.level();
  for (const double share : kShares) {
    for (double step = share * top - load_factor(); load_factor() > share * top;) {
      numerics::throw_if_interrupted(interrupt_);
      level[index_of(kStage)] = std::max(share * top, load_factor() + step * (1 + kRounding));
      trial_.move(beam_.state(), level[index_of(kStage)] - load_factor(), rate_);
      if (beam_.solve(level, trial_, events[kCracking].has_value(), kUnloadingTolerance) !=
          Outcome::converged) {
        step /= kStepCut;
        if (-step < kFailurePrecision * load_factor()) throw_not_converged(load_factor());
        continue;
      }
      beam_.commit(level, trial_);
      beam_.keep_slip_at_fronts();
      beam_.find_rate(kStage, rate_);
      record();
      step *= 2;
    }
  }
  trial_.move(beam_.state(), -load_factor(), rate_);
  level[index_of(kStage)] = 0;
  beam_.commit(level, trial_);
  points.pop_back();
  record();
}

double LoadPath::displacement(Stage stage, const BeamState& state) const {
  const std::vector<Mesh::Node>& nodes = structure_->mesh.nodes;
  double sum = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    sum += nodes[i].tributary_length * dot(nodes[i].loads[index_of(stage)], state.planes[i]);
  }
  return sum;
}

double LoadPath::moment_at(double x) const {
  const Mesh& mesh = structure_->mesh;
  const auto after =
      std::ranges::upper_bound(mesh.nodes.begin() + 1, mesh.nodes.end() - 1, x, {}, &Mesh::Node::x);
  const auto i = static_cast<std::size_t>(after - mesh.nodes.begin()) - 1;
  const auto at = [&](std::size_t node) {
    return mesh.forces(node, beam_.level(), beam_.state().moments).b;
  };
  return std::lerp(at(i), at(i + 1), (x - mesh.nodes[i].x) / mesh.length(i));
}

void LoadPath::record() {
  const Mesh& mesh = structure_->mesh;
  const BeamState& state = beam_.state();
  Point point{.load_factor = load_factor(), .displacement = displacement(Stage::scaled, state)};
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    point.moment = std::max(point.moment, std::abs(mesh.forces(i, beam_.level(), state.moments).b));
    point.curvature = std::max(point.curvature, std::abs(state.planes[i].b));
  }
  for (std::size_t k = 0; k < strip_forces.size() && beam_.is_bonded(); ++k) {
    const Bond& bond = structure_->bonds[k];
    ForceRange& range = strip_forces[k];
    for (const std::size_t i : bond.force_nodes()) {
      const double force = bond.stiffness * beam_.strip_strain(bond, i, state, beam_.level());
      point.strip_force = std::max(point.strip_force, force);
      range.tension = std::max(range.tension, force);
      range.compression.update(-force, mesh.nodes[i].x);
    }
  }
  points.push_back(point);
  deflections_.resize(points.size() * mesh.nodes.size());
  mesh.deflect(state.planes, std::span(deflections_).last(mesh.nodes.size()));
}

std::span<const double> LoadPath::deflections(std::size_t point) const {
  const std::size_t count = structure_->mesh.nodes.size();
  return std::span(deflections_).subspan(point * count, count);
}

}  // namespace ductilis::strengthened
