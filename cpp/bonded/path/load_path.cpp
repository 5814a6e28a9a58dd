#include "bonded/path/load_path.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "bonded/path/collapse.hpp"
#include "bonded/path/step_controller.hpp"
#include "bonded/path/zones.hpp"
#include "materials/adhesive/laws.hpp"
#include "schema/checks.hpp"

namespace ductilis::bonded {
namespace {

constexpr double kSameLoad = 1e-9;  ///< Load factors that differ by this share differ by rounding.
/// Up to this many tolerances past an earlier reversal, its zones flow too little to be found.
constexpr double kJustPastReversal = 10;

/// The first step goes this many times as far as the first yield, so that no flow comes and goes
/// unseen. If not even the elastic solve succeeded, it is a fixed share of the way.
constexpr double kFirstStepOverYield = 2;
constexpr double kBlindFirstStep = 0.25;

/// Flow rates are a difference over this share of the step: short, to give those at its end.
constexpr double kProbeShare = 0.1;
/// For that, a step counts as at least this share of the way gone, to stay clear of rounding.
constexpr double kLeastProbedStep = 0.1;

/// The work allowed between two levels, in iterations times segments. Where rounding swamps the
/// solution, zones and meshes split without end and each failure is slow, so a beam with unreal
/// proportions gets far less.
constexpr double kWorkLimit = 2e6;
constexpr double kWorkLimitIfUnreal = 2e4;
/// A longer beam gets as much again for each this many regions.
constexpr double kRegionsPerWorkLimit = 8;
/// Unreal: a first step this short, which means about a million times the load at yield,
constexpr double kUnrealFirstStep = 1e-6;
/// or a decay length outside these multiples of its strip's length.
constexpr double kShortestRealDecay = 1e-7;
constexpr double kLongestRealDecay = 1e3;

bool has_unreal_lengths(const Layer& layer) {
  const auto [least, most] =
      std::minmax({layer.edge_length, layer.peel_length, layer.transfer_length});
  const double length = layer.end - layer.start;
  return least < kShortestRealDecay * length || most > kLongestRealDecay * length;
}

double work_limit(const Model& model, double first_step) {
  const bool unreal =
      first_step < kUnrealFirstStep || std::ranges::any_of(model.layers, has_unreal_lengths);
  return (unreal ? kWorkLimitIfUnreal : kWorkLimit) *
         (1 + static_cast<double>(model.regions.size()) / kRegionsPerWorkLimit);
}

bool has_stage(const Case& input, Stage stage) {
  return std::ranges::find(input.loads, stage, &Load::stage) != input.loads.end();
}

/// The length of a move. Only one of the factors changes at a time.
double distance(const Level& from, const Level& to) {
  return std::abs(to.before_bonding - from.before_bonding) +
         std::abs(to.after_bonding - from.after_bonding) + std::abs(to.scaled - from.scaled);
}

std::string describe(const Level& from, const Level& to, double share) {
  if (from.scaled != to.scaled) {
    return "at load factor " + schema::text(between(from, to, share).scaled, 6) +
           ", on the way to " + schema::text(to.scaled);
  }
  if (from == to) return "at load factor " + schema::text(to.scaled);
  return "at " + schema::text(100 * share, 4) + "% of " +
         (from.before_bonding != to.before_bonding
              ? "the loads before bonding"
              : "the prestrain and the loads held after bonding");
}

[[noreturn]] void throw_not_converged(const Level& from, const Level& to, double share) {
  throw SolveError(Failure::not_converged,
                   "the solver did not converge " + describe(from, to, share));
}

}  // namespace

void LoadPath::start(const Case& input, const Wanted& wanted, const std::atomic<bool>* interrupt) {
  residual_wanted_ = wanted.residual;
  by_shooting_ =
      input.method == Method::shooting || std::ranges::any_of(input.strips, [](const Strip& strip) {
        return !adhesive::behaviour_of(strip.adhesive).is_linear();
      });
  largest_step_error_ = 0;
  reversals_.clear();
  is_back_at_reversal_ = false;
  level_ = {};
  safe_factors_ = {};
  load_steps_ = 0;
  earlier_iterations_ = 0;
  plastic_state_.hinges.assign(input.hinges.size(), {});
  preloaded_ = has_stage(input, Stage::before_bonding);
  if (preloaded_) {
    preload(input, interrupt);
  } else {
    begin_stage(input, true, interrupt);
  }
  if (has_stage(input, Stage::after_bonding) ||
      std::ranges::any_of(input.strips, [](const Strip& strip) { return strip.prestrain != 0; })) {
    const Level released{level_.before_bonding, 1, 0};
    // With nothing that can yield, the way there does not matter.
    if (can_flow_) advance(released);
    level_ = released;
  }
}

void LoadPath::begin_stage(const Case& input, bool bonded, const std::atomic<bool>* interrupt) {
  model_.build(input, bonded);
  equilibrium_.reset(model_, by_shooting_, interrupt);
  plastic_state_.adhesives.resize(model_.layers.size());
  for (PlasticState::Adhesive& adhesive : plastic_state_.adhesives) {
    adhesive.plastic_strain.clear();
    adhesive.dissipated_energy = 0;
  }
  active_set_.adhesives.resize(model_.layers.size());
  active_set_.hinges.resize(input.hinges.size());
  can_flow_ = !input.hinges.empty() || model_.has_yielding_adhesive();
  since_reversal_ = 0;
  solved_ = false;
}

void LoadPath::preload(const Case& input, const std::atomic<bool>* interrupt) {
  begin_stage(input, false, interrupt);
  advance({1, 0, 0});
  earlier_iterations_ = equilibrium_.iterations();
  at_bonding_.copy(segmentation());
  for (PlasticState::Hinge& hinge : plastic_state_.hinges)
    hinge.rotation_at_bonding = hinge.rotation;

  // The joints are the same with strips as without, and a bare region is a single segment.
  begin_stage(input, true, interrupt);
  for (const Segment& bare : at_bonding_.segments()) {
    Region& region = model_.regions[bare.region];
    const RegionLoads& loads = loading().region(bare.region);
    const Quartic& slope = bare.polynomial_part[state::kSlope];
    region.curvature_at_bonding = shifted({-slope[1], -2 * slope[2], -3 * slope[3]}, -bare.half());
    region.strain_at_bonding = {loads.at_start.force * region.axial_compliance + loads.beam.strain,
                                -loads.total.axial * region.axial_compliance, 0};
  }
}

void LoadPath::go_to(double load_factor) {
  const double change = load_factor - level_.scaled;
  if (change == 0 && solved_) return;
  if (change * since_reversal_ <= 0) {
    record_reversal(change);
    since_reversal_ = 0;
  }
  advance({level_.before_bonding, level_.after_bonding, load_factor});
  since_reversal_ += change;
  restore_zones_of_reversals(change);
}

void LoadPath::record_reversal(double change) {
  const ActiveSet& now = is_back_at_reversal_ ? at_yield_ : active_set_;
  if (!solved_ || !now.flowing()) return;
  std::erase_if(reversals_,
                [&](const Reversal& reversal) { return reversal.load_factor == level_.scaled; });
  reversals_.push_back({level_.scaled, change > 0 ? -1.0 : 1.0, now});
}

void LoadPath::restore_zones_of_reversals(double change) {
  is_back_at_reversal_ = false;
  for (const Reversal& reversal : reversals_) {
    const double past = reversal.arrival * (level_.scaled - reversal.load_factor);
    const double size = std::max(std::abs(since_reversal_), std::abs(reversal.load_factor));
    if (change * reversal.arrival <= 0 || past < -kSameLoad * size ||
        past > std::max(kJustPastReversal * model_.input->tolerance, kSameLoad) * size) {
      continue;
    }
    if (!std::exchange(is_back_at_reversal_, true)) at_yield_ = active_set_;
    for (int layer = 0; layer < std::ssize(model_.layers); ++layer) {
      restore_zones(model_, segmentation(), layer, reversal.active_set.adhesives[layer].zones,
                    at_yield_.adhesives[layer].zones);
    }
  }
}

void LoadPath::advance(const Level& to) {
  check_collapse(to);
  if (since_reversal_ == 0) clear_active_set();
  active_set_.clear_meshes();

  if (active_set_.flowing()) {
    advance_in_steps(to, std::abs(since_reversal_) / distance(level_, to));
  } else {
    const std::optional<double> overload =
        equilibrium_.solve_elastic(to, plastic_state_, active_set_);
    if (overload == 0) {
      ++load_steps_;
    } else {
      clear_active_set();
      advance_in_steps(to, overload ? kFirstStepOverYield / *overload : kBlindFirstStep);
    }
  }
  equilibrium_.segmentation().finish(model_);
  level_ = to;
  solved_ = true;
}

void LoadPath::advance_in_steps(const Level& to, double first_step) {
  // An elastic beam can be approached from no load, which always works.
  const Level from = can_flow_ ? level_ : Level{level_.before_bonding, 0, 0};
  if (from == to) throw_not_converged(from, to, 0);
  const double length = distance(from, to);
  const bool interacting = active_set_.hinges.size() > 1 || model_.has_yielding_adhesive();
  StepController steps({.first_step = first_step,
                        .tolerance = model_.input->tolerance,
                        .work_limit = work_limit(model_, first_step),
                        .lead_in = std::abs(since_reversal_) / length});
  while (!steps.finished()) {
    if (steps.exhausted()) throw_not_converged(from, to, steps.reached());
    const std::int64_t before = iterations();
    const bool solved = solve_step(between(from, to, steps.target()), steps.wants_cold_start());
    const std::int64_t work = (1 + iterations() - before) * std::ssize(segmentation().segments());
    steps.spend(static_cast<double>(work), solved);
    // A hinge that forms can turn other flow round at once.
    if (solved && interacting && trial_.hinges != active_set_.hinges && steps.close_in_on_event()) {
      continue;
    }
    const std::optional<double> error =
        solved ? step_error(from, to, steps.target(), steps.step()) : std::nullopt;
    if (!error) {
      steps.fail();
    } else if (steps.accept(*error)) {
      largest_step_error_ = std::max(largest_step_error_, *error);
      commit_step();
    }
  }
}

bool LoadPath::solve_step(const Level& level, bool cold_start) {
  trial_ = active_set_;
  if (equilibrium_.solve(level, plastic_state_, trial_)) return true;
  if (!cold_start) return false;
  trial_ = active_set_;
  trial_.clear();
  return equilibrium_.solve(level, plastic_state_, trial_);
}

std::optional<double> LoadPath::step_error(const Level& from, const Level& to, double reached,
                                           double step) {
  const double length = distance(from, to);
  // The probe is about to overwrite the joint system.
  if (residual_wanted_) residual_ = equilibrium_.residual();
  trial_rates_.clear();
  if (trial_.flowing()) {
    const double back = kProbeShare * std::max(step, kLeastProbedStep * reached);
    if (!equilibrium_.probe(between(from, to, reached - back), plastic_state_, trial_, probed_)) {
      return std::nullopt;
    }
    trial_rates_.measure(model_, trial_, segmentation(), probed_, back * length);
  }
  return trial_rates_.missed(model_, rates_, trial_, step * length);
}

void LoadPath::commit_step() {
  std::swap(active_set_, trial_);
  std::swap(rates_, trial_rates_);
  ++load_steps_;
  const ActiveSet& previous = trial_;
  for (int layer = 0; layer < std::ssize(model_.layers); ++layer) {
    if (active_set_.adhesives[layer].zones.empty()) continue;
    commit_flow(model_, segmentation(), layer, previous.adhesives[layer].zones,
                rates_.strain_error(layer), plastic_state_.adhesives[layer]);
  }
  for (int joint = 0; joint < std::ssize(model_.joints); ++joint) {
    const int index = model_.joints[joint].hinge;
    if (index == kNone || active_set_.hinges[index] == 0) continue;
    PlasticState::Hinge& hinge = plastic_state_.hinges[index];
    const double rotation = JointStates(model_, segmentation(), joint).rotation();
    hinge.dissipated_energy +=
        model_.input->hinges[index].moment * std::abs(rotation - hinge.rotation);
    hinge.rotation = rotation;
  }
}

void LoadPath::clear_active_set() {
  active_set_.clear();
  rates_.clear();
}

void LoadPath::check_collapse(const Level& to) {
  const bool scaling = to.scaled != level_.scaled;
  if (to == level_ || !can_collapse(model_) ||
      (scaling && to.scaled >= safe_factors_[0] && to.scaled <= safe_factors_[1])) {
    return;
  }
  if (const std::optional<double> share = collapse_between(model_, level_, to)) {
    throw SolveError(Failure::collapse,
                     "the load is beyond collapse: the beam becomes a mechanism " +
                         describe(level_, to, *share));
  }
  safe_factors_ = {std::min(safe_factors_[0], to.scaled), std::max(safe_factors_[1], to.scaled)};
}

}  // namespace ductilis::bonded
