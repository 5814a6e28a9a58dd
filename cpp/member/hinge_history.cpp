#include "member/hinge_history.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/bracket.hpp"
#include "numerics/dormand_prince.hpp"
#include "numerics/interrupt.hpp"

namespace ductilis::member {
namespace {

constexpr double kStepError = 1e-10;  ///< Of the moment scale.
constexpr double kFinalError = 1e-5;  ///< Likewise; beyond it there is no result.
constexpr std::size_t kMostSteps = 2'000'000;

// A location is at its capacity within these shares of that and of the moment scale.
constexpr double kCapacityTolerance = 1e-9;
constexpr double kScaleTolerance = 1e-11;
// At collapse the errors of all steps have added up, and the tolerance is this many times wider.
constexpr double kWideningAtCollapse = 1e3;
constexpr double kWideningIfDiverging = 1e4;
/// Of its own capacity: no location may end further above it.
constexpr double kMostOvershoot = 0.01;
/// Of the tolerance: a step is cut for a second event only if it has passed that by more.
constexpr double kEventPassed = 0.1;
/// Of the collapse factor: how closely an event is found.
constexpr double kEventPrecision = 1e-14;

/// The drift of a turning hinge's moment counts as an error of the step, with this weight.
constexpr double kDriftWeight = 0.01;
/// A curved path takes at least this many steps, so that no event comes and goes within one.
constexpr double kLeastCurvedSteps = 16;
// The usual control of a fifth-order step: it changes by kSafety error^(-1/5), within bounds.
constexpr double kSafety = 0.9;
constexpr double kErrorExponent = -0.2;
constexpr double kErrorFloor = 1e-4;  ///< Keeps its growth under six times.
constexpr double kLeastStepRatio = 0.2;

namespace tableau = numerics::dormand_prince;

[[noreturn]] void throw_not_converged() {
  throw SolveError(Failure::not_converged,
                   "the hinges could not be followed to collapse; do the stiffnesses, capacities "
                   "or lengths differ by many orders of magnitude?");
}

}  // namespace

double HingeHistory::excess(std::size_t location, double factor,
                            std::span<const double> state) const {
  const HingeLocation& place = structure_->locations[location];
  return structure_->influence(place, factor, state).moment(factor, state) - place.capacity;
}

/// Within this of its capacity, a location is at it.
double HingeHistory::tolerance(std::size_t location) const {
  return kCapacityTolerance * structure_->locations[location].capacity +
         kScaleTolerance * structure_->moment_scale;
}

/// Negative just after an event, and positive once the location's next event has passed.
double HingeHistory::event_function(std::size_t location, double factor,
                                    std::span<const double> state) const {
  if (!rates_.turns(location)) return excess(location, factor, state) - thresholds_[location];
  const double rate = rates_.values()[structure_->supports() + location];
  return -rate * rates_.stiffness(location) * structure_->collapse_factor - tolerance(location);
}

void HingeHistory::find_locations_at_capacity(double widening) {
  const std::vector<HingeLocation>& locations = structure_->locations;
  at_capacity_.clear();
  // For each sense, the last hinge that stands over a support, and that support.
  std::array<std::optional<std::pair<std::size_t, std::size_t>>, 2> owners;
  for (std::size_t location = 0; location < formed_.size(); ++location) {
    if (!rates_.turns(location) &&
        excess(location, factor_, state_) < -widening * tolerance(location))
      continue;
    // Locations of equal capacity share a hinge there. The support owns it, or else the left span.
    const Influence influence = structure_->influence(locations[location], factor_, state_);
    if (influence.left == 0 || influence.right == 0) {
      const std::size_t support = influence.span + (influence.left == 0 ? 1 : 0);
      auto& owner = owners[static_cast<std::size_t>(locations[location].sense)];
      if (owner && owner->second == support) {
        if (!locations[location].at_support) continue;
        std::erase(at_capacity_, owner->first);
      }
      owner = {location, support};
    }
    at_capacity_.push_back(location);
  }
}

void HingeHistory::note_formations(bool at_collapse) {
  const Structure& beam = *structure_;
  for (const std::size_t location : at_capacity_) {
    if (formed_[location]) continue;
    const HingeLocation& place = beam.locations[location];
    const Influence influence = beam.influence(place, factor_, state_);
    if (beam.has_no_capacity(place)) {
      // It is at its capacity whenever it has no moment, but is a hinge only if it turns.
      const std::size_t last = beam.last_collapse_span + (place.at_support ? 1 : 0);
      const bool inside = place.at_support || influence.left * influence.right != 0;
      const bool turns = at_collapse
                             ? place.index >= beam.collapse_span && place.index <= last && inside
                             : rates_.turns(location) && event_function(location, factor_, state_) <
                                                             -2 * tolerance(location);
      if (!turns) continue;
    }
    formed_[location] = {factor_, beam.position(influence)};
  }
}

/// The support moments draw a straight line in each span. A hinge that sags keeps it from rising,
/// and one that hogs from falling. In a mechanism a support moment can do neither.
bool HingeHistory::is_mechanism() const {
  const Structure& beam = *structure_;
  if (factor_ < beam.collapse_factor * (1 - kFinalError)) return false;
  constexpr double kNowhere = 2;  // A share that is outside every span.
  // For each sense, the first and the last such place in the span, as shares of its length.
  std::array<double, 2> first{kNowhere, kNowhere};
  std::array<double, 2> last{-kNowhere, -kNowhere};
  auto location = at_capacity_.begin();
  for (std::size_t span = 0; span < beam.spans.size(); ++span) {
    if (!beam.is_redundant(span)) first = last = {0, 0};
    for (; location != at_capacity_.end(); ++location) {
      const Influence hinge = beam.influence(beam.locations[*location], factor_, state_);
      if (hinge.span != span) break;
      const auto sense = static_cast<std::size_t>(beam.locations[*location].sense);
      const double share = std::abs(hinge.right);
      if (share == 0 && first[1 - sense] == 0) return true;
      first[sense] = std::min(first[sense], share);
      last[sense] = std::max(last[sense], share);
    }
    const std::array held{first[1] < last[0] || last[0] == 1, first[0] < last[1] || last[1] == 1};
    if (beam.is_redundant(span + 1) ? held[0] && held[1] : held[0] || held[1]) return true;
    for (std::size_t sense = 0; sense < 2; ++sense) {
      first[sense] = held[sense] ? 0 : kNowhere;
      last[sense] = held[sense] ? 0 : -kNowhere;
    }
  }
  return false;
}

void HingeHistory::begin_step() {
  numerics::throw_if_interrupted(interrupt_);
  if (++steps_ > kMostSteps) throw_not_converged();
  rates_.follow(factor_, state_);
  slopes_[0] = rates_.values();
  for (std::size_t location = 0; location < formed_.size(); ++location) {
    events_before_[location] = event_function(location, factor_, state_);
  }
}

std::optional<double> HingeHistory::try_step(double step) {
  // On a straight path a peak moves only one way, so if it is back in place it has not moved.
  for (std::size_t i = 0; i < state_.size(); ++i) next_[i] = state_[i] + step * slopes_[0][i];
  rates_.follow(factor_ + step, next_);
  if (rates_.values() == slopes_[0]) return std::nullopt;

  for (std::size_t stage = 1; stage < slopes_.size(); ++stage) {
    for (std::size_t i = 0; i < state_.size(); ++i) {
      double slope = 0;
      for (std::size_t k = 0; k < stage; ++k)
        slope += tableau::kCoefficients[stage][k] * slopes_[k][i];
      next_[i] = state_[i] + step * slope;
    }
    rates_.follow(factor_ + tableau::kNodes[stage] * step, next_);
    slopes_[stage] = rates_.values();
  }
  double squares = 0;
  for (std::size_t i = 0; i < structure_->supports(); ++i) {
    double part = 0;
    for (std::size_t k = 0; k < slopes_.size(); ++k)
      part += tableau::kErrorWeights[k] * slopes_[k][i];
    squares += part * part;
  }
  double error = step * std::sqrt(squares);
  // That estimate can miss the corner where a hinge stops under a point load, but the hinge's
  // moment then drifts from its capacity.
  for (const std::size_t location : at_capacity_) {
    if (!rates_.turns(location)) continue;
    const double drift =
        excess(location, factor_ + step, next_) - excess(location, factor_, state_);
    error = std::max(error, kDriftWeight * std::abs(drift));
  }
  return error / (kStepError * structure_->moment_scale);
}

void HingeHistory::shorten_to_event(std::size_t location, double& step, bool straight) {
  const std::size_t near =
      std::min(structure_->locations[location].index, structure_->spans.size() - 1);
  const auto event_after = [&](double part) {
    if (straight) {
      for (const std::size_t j : {near, near + 1}) next_[j] = state_[j] + part * slopes_[0][j];
    } else {
      try_step(part);
    }
    return event_function(location, factor_ + part, next_);
  };
  const double width = kEventPrecision * structure_->collapse_factor;
  const double root =
      numerics::root_between(event_after, {0, events_before_[location]},
                             {step, event_function(location, factor_ + step, next_)}, width);
  step = std::min(step, root + width);
  try_step(step);
}

bool HingeHistory::stop_at_event(double& step, bool straight) {
  // Start with the event that interpolation puts first. The shorter step seldom has another.
  std::optional<std::size_t> first;
  double least_share = 0;
  for (std::size_t location = 0; location < formed_.size(); ++location) {
    const double after = event_function(location, factor_ + step, next_);
    if (after <= 0) continue;
    const double share = events_before_[location] / (events_before_[location] - after);
    if (first && share >= least_share) continue;
    first = location;
    least_share = share;
  }
  if (!first) return false;
  shorten_to_event(*first, step, straight);
  for (std::size_t location = 0; location < formed_.size(); ++location) {
    if (location != first &&
        event_function(location, factor_ + step, next_) > kEventPassed * tolerance(location)) {
      shorten_to_event(location, step, straight);
    }
  }
  return true;
}

void HingeHistory::advance_to_event() {
  for (std::size_t location = 0; location < formed_.size(); ++location) {
    const double now = excess(location, factor_, state_);
    thresholds_[location] =
        now < -tolerance(location) ? 0 : std::max(now, 0.0) + tolerance(location);
  }
  const double collapse = structure_->collapse_factor;
  const double longest = (collapse - structure_->first_hinge_factor) / kLeastCurvedSteps;
  double step = collapse;
  while (factor_ < collapse) {
    begin_step();
    const double rest = collapse - factor_;
    step = std::min(step, rest);
    const std::optional<double> error = try_step(step);
    if (error && step > longest) {
      step = longest;
      continue;
    }
    const double change = kSafety * std::pow(error.value_or(0) + kErrorFloor, kErrorExponent);
    if (error && !(*error <= 1)) {
      step *= change > kLeastStepRatio ? change : kLeastStepRatio;
      diverges_ = !structure_->fails_in_one_span() && rest < kLastApproach * collapse;
      if (diverges_) return;
      continue;
    }
    const bool stopped = stop_at_event(step, !error);
    state_.swap(next_);
    factor_ = step == rest ? collapse : std::min(factor_ + step, collapse);
    if (stopped) return;
    step = error ? std::min(step * change, longest) : collapse;
  }
}

void HingeHistory::finish() {
  const Structure& beam = *structure_;
  const double allowed = kFinalError * beam.moment_scale;
  if (factor_ < beam.collapse_factor * (1 - kFinalError)) throw_not_converged();
  // Errors can bring the mechanism a little early, and the other hinges must keep their moments.
  // Rates that diverge are of no use for that, so all moments then grow in proportion.
  for (std::size_t j = 0; steps_ > 0 && j < beam.supports(); ++j) {
    const double rate = diverges_ ? state_[j] / factor_ : rates_.values()[j];
    state_[j] += (beam.collapse_factor - factor_) * rate;
  }
  factor_ = beam.collapse_factor;
  // The history must have arrived at the mechanism, which is known without it.
  for (const std::size_t support : {beam.collapse_span, beam.collapse_span + 1}) {
    if (!beam.fails_in_one_span()) break;
    if (!(std::abs(state_[support] + beam.hogging[support]) <= allowed)) throw_not_converged();
    state_[support] = 0 - beam.hogging[support];
  }
  for (std::size_t location = 0; location < formed_.size(); ++location) {
    // An error that is small beside a strong span's moments may be large for a weak location.
    const HingeLocation& place = beam.locations[location];
    const double most =
        beam.has_no_capacity(place) ? allowed : std::min(allowed, kMostOvershoot * place.capacity);
    if (!(excess(location, factor_, state_) <= most)) throw_not_converged();
  }
  find_locations_at_capacity(diverges_ ? kWideningIfDiverging : kWideningAtCollapse);
  note_formations(true);
}

void HingeHistory::run(const Structure& structure, const std::atomic<bool>* interrupt) {
  structure_ = &structure;
  interrupt_ = interrupt;
  steps_ = 0;
  diverges_ = false;
  rates_.start(structure);
  state_.resize(structure.supports() + structure.locations.size());
  next_.resize(state_.size());
  formed_.assign(structure.locations.size(), std::nullopt);
  thresholds_.resize(formed_.size());
  events_before_.resize(formed_.size());
  factor_ = support_hinges_.run(structure, state_, formed_);
  // Supports that opened under no load may lock again at once, or else are noted anew.
  for (std::size_t location = 0; factor_ == 0 && location < formed_.size(); ++location)
    formed_[location].reset();

  while (factor_ < structure.collapse_factor && !diverges_) {
    find_locations_at_capacity(1);
    if (is_mechanism()) break;
    rates_.choose(at_capacity_, factor_, state_);
    note_formations(false);
    advance_to_event();
  }
  finish();
}

}  // namespace ductilis::member
