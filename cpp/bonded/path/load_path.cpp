#include "bonded/path/load_path.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "bonded/path/collapse.hpp"
#include "bonded/path/zones.hpp"
#include "materials/adhesive/laws.hpp"
#include "schema/checks.hpp"

namespace ductilis::bonded {
namespace {

constexpr int kMostFailures = 300;
constexpr double kSameLoad = 1e-9;  ///< Load factors that differ by this share differ by rounding.

/// The shortest step that a walk may take, as a share of its length.
///
/// Just after the load turns, wide zones are on the verge of flowing, and very short steps leave
/// their fronts to rounding. So failures raise the limit, and so do far more steps than is usual.
class ShortestStep {
 public:
  explicit ShortestStep(double tolerance) : wear_(std::sqrt(tolerance)) {}

  [[nodiscard]] double operator()() const {
    return std::min(0.02, 1e-7 * std::exp2(trouble_ + worn_));
  }
  [[nodiscard]] int failures() const { return failures_; }

  void succeed() {
    trouble_ *= 0.9;
    worn_ += wear_;
  }
  void fail() {
    ++failures_;
    ++trouble_;
    worn_ += wear_;
  }

 private:
  double wear_;
  double worn_ = 0;
  double trouble_ = 0;
  int failures_ = 0;
};

/// The work that a walk may do, in iterations times segments. A step that succeeds counts a tenth.
///
/// Where rounding swamps the solution, zones and meshes split without end, and each failure is
/// slow. So there is little patience with unreal lengths, or a million times the load at yield.
class WorkBudget {
 public:
  WorkBudget(const Model& model, double first_step)
      : most_wasted_((first_step < 1e-6 || has_unreal_lengths(model) ? 2e4 : 2e6) *
                     (1 + static_cast<double>(model.regions.size()) / 8)) {}

  void spend(double work, bool solved) { wasted_ += solved ? 0.1 * work : work; }
  [[nodiscard]] bool is_lost() const { return wasted_ > most_wasted_; }

 private:
  static bool has_unreal_lengths(const Model& model) {
    return std::ranges::any_of(model.layers, [](const Layer& layer) {
      const auto [least, most] =
          std::minmax({layer.edge_length, layer.peel_length, layer.transfer_length});
      const double length = layer.end - layer.start;
      return least < 1e-7 * length || most > 1e3 * length;
    });
  }

  double most_wasted_;
  double wasted_ = 0;
};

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

[[noreturn]] void give_up(const Level& from, const Level& to, double share) {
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
  most_missed_ = 0;
  turns_.clear();
  has_returned_ = false;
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
    if (can_flow_) travel(released);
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
  heading_ = 0;
  solved_ = false;
}

void LoadPath::preload(const Case& input, const std::atomic<bool>* interrupt) {
  begin_stage(input, false, interrupt);
  travel({1, 0, 0});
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
  if (change * heading_ <= 0) {
    note_turn(change);
    heading_ = 0;
  }
  travel({level_.before_bonding, level_.after_bonding, load_factor});
  heading_ += change;
  look_for_return(change);
}

void LoadPath::note_turn(double change) {
  const ActiveSet& now = has_returned_ ? returned_ : active_set_;
  if (!solved_ || !now.flowing()) return;
  std::erase_if(turns_, [&](const Turn& turn) { return turn.load_factor == level_.scaled; });
  turns_.push_back({level_.scaled, change > 0 ? -1.0 : 1.0, now});
}

void LoadPath::look_for_return(double change) {
  has_returned_ = false;
  for (const Turn& turn : turns_) {
    // A little past the turn, the zones flow by less than the tolerance can tell.
    const double past = turn.arrival * (level_.scaled - turn.load_factor);
    const double size = std::max(std::abs(heading_), std::abs(turn.load_factor));
    if (change * turn.arrival <= 0 || past < -kSameLoad * size ||
        past > std::max(10 * model_.input->tolerance, kSameLoad) * size) {
      continue;
    }
    if (!std::exchange(has_returned_, true)) returned_ = active_set_;
    for (int layer = 0; layer < std::ssize(model_.layers); ++layer) {
      restore_zones(model_, segmentation(), layer, turn.active_set.adhesives[layer].zones,
                    returned_.adhesives[layer].zones);
    }
  }
}

void LoadPath::travel(const Level& to) {
  check_collapse(to);
  if (heading_ == 0) clear_active_set();
  active_set_.clear_meshes();

  if (active_set_.flowing()) {
    walk(to, std::abs(heading_) / distance(level_, to));
  } else {
    const std::optional<double> overload =
        equilibrium_.solve_elastic(to, plastic_state_, active_set_);
    if (overload == 0) {
      ++load_steps_;
    } else {
      // The first step ends soon after the first yield, so that no flow comes and goes unseen.
      clear_active_set();
      walk(to, overload ? 2 / *overload : 0.25);
    }
  }
  equilibrium_.segmentation().finish(model_);
  level_ = to;
  solved_ = true;
}

void LoadPath::walk(const Level& to, double first_step) {
  // An elastic beam can be approached from no load, which always works.
  const Level from = can_flow_ ? level_ : Level{level_.before_bonding, 0, 0};
  if (from == to) give_up(from, to, 0);
  const double length = distance(from, to);
  const bool interacting = active_set_.hinges.size() > 1 || model_.has_yielding_adhesive();
  ShortestStep shortest(model_.input->tolerance);
  numerics::Continuation path(std::max(first_step, 1e-3));
  WorkBudget patience(model_, first_step);
  while (!path.finished()) {
    if (patience.is_lost()) give_up(from, to, path.reached());
    const std::int64_t before = iterations();
    const bool solved = solve_step(between(from, to, path.target()), shortest.failures() > 2);
    const std::int64_t work = (1 + iterations() - before) * std::ssize(segmentation().segments());
    patience.spend(static_cast<double>(work), solved);
    // A hinge that forms can turn other flow round at once, so the step closes in on it.
    const double travelled = path.target() + std::abs(heading_) / length;
    if (solved && interacting && trial_.hinges != active_set_.hinges &&
        path.step() > travelled / 32 && path.retreat(0.5, std::max(shortest(), 1e-3))) {
      continue;
    }
    const std::optional<double> missed =
        solved ? missed_flow(from, to, path.target(), path.step()) : std::nullopt;
    if (!missed) {
      shortest.fail();
      if (shortest.failures() > kMostFailures) give_up(from, to, path.reached());
      // With no room to retreat, another length may step over the trouble.
      if (!path.retreat(0.5, shortest())) {
        path.resize(shortest() * (0.3 + 3 * std::fmod(0.618034 * shortest.failures(), 1.0)));
      }
      continue;
    }
    const double scale = 0.8 / std::sqrt(std::max(*missed, 0.04));
    if (*missed > 1 && path.retreat(std::max(scale, 0.25), shortest())) continue;
    most_missed_ = std::max(most_missed_, *missed);
    std::swap(active_set_, trial_);
    std::swap(rates_, trial_rates_);
    commit_step();
    ++load_steps_;
    shortest.succeed();
    path.accept(std::max(std::min(scale, 2.0), shortest() / path.step()));
  }
}

bool LoadPath::solve_step(const Level& level, bool insist) {
  trial_ = active_set_;
  if (equilibrium_.solve(level, plastic_state_, trial_)) return true;
  if (!insist) return false;
  trial_ = active_set_;
  trial_.clear();
  return equilibrium_.solve(level, plastic_state_, trial_);
}

std::optional<double> LoadPath::missed_flow(const Level& from, const Level& to, double reached,
                                            double step) {
  const double length = distance(from, to);
  // The probe is about to overwrite the chain.
  if (residual_wanted_) residual_ = equilibrium_.residual();
  trial_rates_.clear();
  if (trial_.flowing()) {
    const double back = 0.1 * std::max(step, 0.1 * reached);
    if (!equilibrium_.probe(between(from, to, reached - back), plastic_state_, trial_, nearby_)) {
      return std::nullopt;
    }
    trial_rates_.measure(model_, trial_, segmentation(), nearby_, back * length);
  }
  return trial_rates_.missed(model_, rates_, trial_, step * length);
}

void LoadPath::commit_step() {
  for (int layer = 0; layer < std::ssize(model_.layers); ++layer) {
    if (active_set_.adhesives[layer].zones.empty()) continue;
    commit_flow(model_, segmentation(), layer, trial_.adhesives[layer].zones,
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
