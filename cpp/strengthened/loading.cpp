#include "strengthened/loading.hpp"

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
/// An event has happened once its usage is this near to 1.
constexpr double kNear = 4e-4;
/// Of the load: the step across an event, after which the stiffness is the new one.
constexpr double kNudge = 1e-3;
/// Of the load: how closely a jump into failure is found.
constexpr double kFinest = 1e-5;
constexpr double kTolerance = 3e-3;
constexpr double kLastTolerance = 3e-5;

std::size_t nearest_mode(const Readings& readings) {
  const auto modes = std::span(readings).first(kModes);
  return static_cast<std::size_t>(std::ranges::max_element(modes, {}, &Utilisation::usage) -
                                  modes.begin());
}

[[noreturn]] void give_up(double level) {
  throw SolveError(Failure::not_converged,
                   "the beam found no equilibrium past a load factor of " + schema::text(level, 6));
}

}  // namespace

void Loading::run(const Structure& structure, double until, const std::atomic<bool>* interrupt) {
  structure_ = &structure;
  interrupt_ = interrupt;
  points.clear();
  strip_forces.assign(structure.bonds.size(), {});
  deflections_.clear();
  first_growing.reset();
  failure.reset();
  marks = {};
  most_adhesive_usage = 0;
  beam_.start(structure);
  beam_.find_rate(Stage::scaled, rate_);
  limit_states_.start(structure, rate_);
  record();

  const auto has_loads = [&](Stage stage) {
    return std::ranges::count(structure.input->loads, stage, &bonded::Load::stage) > 0;
  };
  const auto is_stretched = [](const Bond& bond) { return bond.strip->prestrain != 0; };
  if (has_loads(Stage::before_bonding)) advance(Stage::before_bonding, 1);
  if (failure) return;
  beam_.bond();
  if (has_loads(Stage::after_bonding) || std::ranges::any_of(structure.bonds, is_stretched)) {
    advance(Stage::after_bonding, 1);
  }
  if (failure) return;
  beam_.turn_to(Stage::scaled);
  const std::size_t held = points.size() - 1;
  advance(Stage::scaled, until);
  if (load_factor() > 0) first_growing = held;
}

double Loading::next_step(Stage stage, double most, bool& ends) {
  const double strain = std::max(strain_step_ * beam_.size_of(beam_.shape()), kLeastStrainStep);
  const double whole = std::min(most, strain / beam_.size_of(rate_));
  Level level = beam_.level();
  level[index_of(stage)] += whole;
  trial_.move(beam_.shape(), whole, rate_);
  const Readings foreseen = limit_states_.read(beam_, trial_, level);
  double step = whole;
  ends = false;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const double now = readings[i].usage;
    // Past a yield point the readings tell little of where it was, so it is neared from below.
    const double goal = i > kCracking && now < 0.97 ? 1 - 0.1 * (1 - now) : 1;
    if (marks[i] || foreseen[i].usage <= goal) continue;
    const double to_goal = whole * (goal - now) / (foreseen[i].usage - now);
    if (to_goal < step) ends = i < kModes;
    step = std::min(step, to_goal);
  }
  return step;
}

double Loading::step_under(Ceiling& ceiling, double level, double step) const {
  const double room = ceiling.level - level;
  const auto past = std::exchange(ceiling.readings, std::nullopt);
  if (step < 0.999 * room) return step;
  if (!past) return room / 2;
  double share = 0.999;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    if (marks[i] || (*past)[i].usage <= 1) continue;
    share = std::min(share, (1 - readings[i].usage) / ((*past)[i].usage - readings[i].usage));
  }
  return std::max(share, 0.1) * room;
}

void Loading::advance(Stage stage, double to) {
  const std::size_t index = index_of(stage);
  beam_.find_rate(stage, rate_);
  readings = limit_states_.read(beam_, beam_.shape(), beam_.level());
  strain_step_ = kStrainStep;
  Ceiling ceiling;
  bool nudges = false;
  double scale = 0;
  double longest = section::kInfinity;
  const std::size_t most_tries = 2000 + 20 * structure_->mesh.nodes.size();
  for (std::size_t tries = 0; beam_.level()[index] < to; ++tries) {
    numerics::throw_if_interrupted(interrupt_);
    Level level = beam_.level();
    const double from = level[index];
    if (tries > most_tries) give_up(from);
    if (const std::size_t mode = nearest_mode(readings); readings[mode].usage >= 1 - kNear) {
      failure = static_cast<Mode>(mode);
      failure_x = readings[mode].x;
      return;
    }
    bool ends = false;
    double step = next_step(stage, std::min(to - from, longest), ends);
    scale = from > 0 ? from : std::max(scale, step);
    if (nudges) step = std::min(step, kNudge * scale);
    const double room = ceiling.level - from;
    step = room <= kFinest * scale ? room : step_under(ceiling, from, step);
    level[index] = step == to - from ? to : from + step;

    trial_.move(beam_.shape(), step, rate_);
    const Outcome outcome = beam_.settle(level, trial_, marks[kCracking].has_value(),
                                         ends ? kLastTolerance : kTolerance);
    if (outcome == Outcome::stuck) {
      if (step < 1e-3 * kFinest * scale) give_up(from);
      longest = step / 4;
      if (room <= kFinest * scale) ceiling = {};
      continue;
    }
    const Readings found = limit_states_.read(beam_, trial_, level);
    const std::size_t mode = nearest_mode(found);
    const bool has_failed = outcome == Outcome::runs_away || found[mode].usage > 1 + kNear;
    if (has_failed && step <= 1.001 * kFinest * scale) {
      failure = outcome == Outcome::runs_away ? Mode::collapse : static_cast<Mode>(mode);
      failure_x = found[outcome == Outcome::runs_away ? 0 : mode].x;
      return;
    }
    bool has_passed = false;
    for (std::size_t i = kModes; i < found.size(); ++i) {
      has_passed = has_passed || (!marks[i] && found[i].usage > 1 + kNear);
    }
    if (has_failed || (has_passed && step > 1.001 * kNudge * scale)) {
      ceiling = {level[index], outcome == Outcome::settled ? std::optional(found) : std::nullopt};
      continue;
    }
    readings = found;
    if (found[mode].usage >= 1 - kNear && level[index] < to) move_onto_limit(stage, level);
    nudges = accept(stage, level);
    if (nudges || step >= room) ceiling = {};
    longest *= 2;
  }
}

bool Loading::accept(Stage stage, const Level& level) {
  const double step = level[index_of(stage)] - beam_.level()[index_of(stage)];
  const double share =
      step * beam_.size_of(rate_) / (beam_.size_of(beam_.shape()) + kLeastStrainStep);
  const double foreseen = displacement(stage, beam_.shape()) + step * displacement(stage, rate_);
  const double miss = std::abs(foreseen / displacement(stage, trial_) - 1);
  // A chord strays from the curve by a quarter of the tangent's miss.
  const double allowed = 0.04 / std::sqrt(static_cast<double>(structure_->input->elements));
  strain_step_ = miss > 0 ? share * std::sqrt(allowed / miss) : 2 * strain_step_;
  strain_step_ =
      std::clamp(strain_step_, kStrainStep, std::max(kStrainStep, std::min(2.0, 4 * share)));

  beam_.commit(level, trial_);
  beam_.find_rate(stage, rate_);
  record();
  most_adhesive_usage = std::max(most_adhesive_usage, readings[kAdhesiveYield].usage);
  bool any = false;
  for (std::size_t i = kModes; i < readings.size(); ++i) {
    if (marks[i] || readings[i].usage < 1 - kNear) continue;
    marks[i] = {points.size() - 1, readings[i].x, moment_at(readings[i].x)};
    any = true;
  }
  return any;
}

/// Goes the last short way along the tangent, which may be backward, before anything is kept.
void Loading::move_onto_limit(Stage stage, Level& level) {
  const std::size_t mode = nearest_mode(readings);
  beam_.find_rate(stage, limit_rate_);
  const double probe = kNear * beam_.size_of(trial_) / beam_.size_of(limit_rate_);
  Level probed = level;
  probed[index_of(stage)] += probe;
  trial_.move(trial_, probe, limit_rate_);
  const double rise = limit_states_.read(beam_, trial_, probed)[mode].usage - readings[mode].usage;
  double step = probe * (1 - readings[mode].usage) / rise;
  const double taken = level[index_of(stage)] - beam_.level()[index_of(stage)];
  if (!(std::abs(step) < 20 * probe && step > -taken)) step = 0;
  level[index_of(stage)] += step;
  trial_.move(trial_, step - probe, limit_rate_);
  readings = limit_states_.read(beam_, trial_, level);
}

void Loading::unload() {
  constexpr Stage kStage = Stage::scaled;
  // With no moment at all an open crack could have any width, so the last bit is extrapolated.
  constexpr std::array kShares{0.85, 0.7, 0.55, 0.4, 0.27, 0.15, 0.07, 0.02, 3e-3, 2e-4};
  const double top = load_factor();
  beam_.keep_slip_at_fronts();
  beam_.turn_back();
  beam_.find_rate(kStage, rate_);
  Level level = beam_.level();
  for (const double share : kShares) {
    for (double step = share * top - load_factor(); load_factor() > share * top;) {
      numerics::throw_if_interrupted(interrupt_);
      level[index_of(kStage)] = std::max(share * top, load_factor() + step * (1 + 1e-9));
      trial_.move(beam_.shape(), level[index_of(kStage)] - load_factor(), rate_);
      if (beam_.settle(level, trial_, marks[kCracking].has_value(), kTolerance / 10) !=
          Outcome::settled) {
        step /= 4;
        if (-step < kFinest * load_factor()) give_up(load_factor());
        continue;
      }
      beam_.commit(level, trial_);
      beam_.keep_slip_at_fronts();
      beam_.find_rate(kStage, rate_);
      record();
      step *= 2;
    }
  }
  trial_.move(beam_.shape(), -load_factor(), rate_);
  level[index_of(kStage)] = 0;
  beam_.commit(level, trial_);
  points.pop_back();
  record();
}

double Loading::displacement(Stage stage, const Shape& shape) const {
  const std::vector<Mesh::Node>& nodes = structure_->mesh.nodes;
  double sum = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    sum += nodes[i].weight * dot(nodes[i].loads[index_of(stage)], shape.planes[i]);
  }
  return sum;
}

double Loading::moment_at(double x) const {
  const Mesh& mesh = structure_->mesh;
  const auto after =
      std::ranges::upper_bound(mesh.nodes.begin() + 1, mesh.nodes.end() - 1, x, {}, &Mesh::Node::x);
  const auto i = static_cast<std::size_t>(after - mesh.nodes.begin()) - 1;
  const auto at = [&](std::size_t node) {
    return mesh.forces(node, beam_.level(), beam_.shape().moments).b;
  };
  return std::lerp(at(i), at(i + 1), (x - mesh.nodes[i].x) / mesh.length(i));
}

void Loading::record() {
  const Mesh& mesh = structure_->mesh;
  const Shape& shape = beam_.shape();
  Point point{.load_factor = load_factor(), .displacement = displacement(Stage::scaled, shape)};
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    point.moment = std::max(point.moment, std::abs(mesh.forces(i, beam_.level(), shape.moments).b));
    point.curvature = std::max(point.curvature, std::abs(shape.planes[i].b));
  }
  for (std::size_t k = 0; k < strip_forces.size() && beam_.is_bonded(); ++k) {
    const Bond& bond = structure_->bonds[k];
    ForceRange& range = strip_forces[k];
    for (const std::size_t i : bond.carrying()) {
      const double force = bond.stiffness * beam_.stretch(bond, i, shape, beam_.level());
      point.strip_force = std::max(point.strip_force, force);
      range.tension = std::max(range.tension, force);
      range.compression.offer(-force, mesh.nodes[i].x);
    }
  }
  points.push_back(point);
  deflections_.resize(points.size() * mesh.nodes.size());
  mesh.deflect(shape.planes, std::span(deflections_).last(mesh.nodes.size()));
}

std::span<const double> Loading::deflections(std::size_t point) const {
  const std::size_t count = structure_->mesh.nodes.size();
  return std::span(deflections_).subspan(point * count, count);
}

}  // namespace ductilis::strengthened
