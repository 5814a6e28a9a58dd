#include "member/hinge_history.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/bracket.hpp"
#include "numerics/interrupt.hpp"

namespace ductilis::member {
namespace {

constexpr double kStepError = 1e-10;  ///< Of the moment scale.
constexpr double kFinalError = 1e-5;  ///< Likewise; beyond it there is no result.
constexpr std::size_t kMostSteps = 2'000'000;

constexpr std::array<double, 7> kNodes{0, 0.2, 0.3, 0.8, 8.0 / 9, 1, 1};
constexpr std::array<std::array<double, 6>, 7> kStages{
    {{},
     {0.2},
     {3.0 / 40, 9.0 / 40},
     {44.0 / 45, -56.0 / 15, 32.0 / 9},
     {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
     {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
     {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}}};
constexpr std::array<double, 7> kErrorWeights{
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};

[[noreturn]] void lose_history() {
  throw SolveError(Failure::not_converged,
                   "the hinges could not be followed to collapse; do the stiffnesses, capacities "
                   "or lengths differ by many orders of magnitude?");
}

}  // namespace

double HingeHistory::excess(std::size_t site, double factor, std::span<const double> state) const {
  const Site& place = structure_->sites[site];
  return structure_->influence(place, factor, state).moment(factor, state) - place.capacity;
}

/// Within this of its capacity, a site is at it.
double HingeHistory::margin(std::size_t site) const {
  return 1e-9 * structure_->sites[site].capacity + 1e-11 * structure_->moment_scale;
}

/// Negative at the start of a phase, and positive once the site's event has passed.
double HingeHistory::event(std::size_t site, double factor, std::span<const double> state) const {
  if (!rates_.turns(site)) return excess(site, factor, state) - thresholds_[site];
  const double rate = rates_.values()[structure_->supports() + site];
  return -rate * rates_.stiffness(site) * structure_->collapse_factor - margin(site);
}

void HingeHistory::find_sites_at_capacity(double widening) {
  const std::vector<Site>& sites = structure_->sites;
  at_capacity_.clear();
  // For each sense, the last hinge that stands over a support, and that support.
  std::array<std::optional<std::pair<std::size_t, std::size_t>>, 2> owners;
  for (std::size_t site = 0; site < formed_.size(); ++site) {
    if (!rates_.turns(site) && excess(site, factor_, state_) < -widening * margin(site)) continue;
    // Sites of equal capacity share a hinge there. The support owns it, or else the left span.
    const Influence influence = structure_->influence(sites[site], factor_, state_);
    if (influence.left == 0 || influence.right == 0) {
      const std::size_t support = influence.span + (influence.left == 0 ? 1 : 0);
      auto& owner = owners[static_cast<std::size_t>(sites[site].sense)];
      if (owner && owner->second == support) {
        if (!sites[site].at_support) continue;
        std::erase(at_capacity_, owner->first);
      }
      owner = {site, support};
    }
    at_capacity_.push_back(site);
  }
}

void HingeHistory::note_formations(bool at_collapse) {
  const Structure& beam = *structure_;
  for (const std::size_t site : at_capacity_) {
    if (formed_[site]) continue;
    const Site& place = beam.sites[site];
    const Influence influence = beam.influence(place, factor_, state_);
    if (beam.has_no_capacity(place)) {
      // It is at its capacity whenever it has no moment, but is a hinge only if it turns.
      const std::size_t last = beam.last_collapse_span + (place.at_support ? 1 : 0);
      const bool inside = place.at_support || influence.left * influence.right != 0;
      const bool turns =
          at_collapse ? place.index >= beam.collapse_span && place.index <= last && inside
                      : rates_.turns(site) && event(site, factor_, state_) < -2 * margin(site);
      if (!turns) continue;
    }
    formed_[site] = {factor_, beam.position(influence)};
  }
}

/// The support moments draw a straight line in each span. A hinge that sags keeps it from rising,
/// and one that hogs from falling. In a mechanism a support moment can do neither.
bool HingeHistory::is_mechanism() const {
  const Structure& beam = *structure_;
  if (factor_ < beam.collapse_factor * (1 - kFinalError)) return false;
  constexpr double kNowhere = 2;
  // For each sense, the first and the last such place in the span, as shares of its length.
  std::array<double, 2> first{kNowhere, kNowhere};
  std::array<double, 2> last{-kNowhere, -kNowhere};
  auto site = at_capacity_.begin();
  for (std::size_t span = 0; span < beam.spans.size(); ++span) {
    if (!beam.is_redundant(span)) first = last = {0, 0};
    for (; site != at_capacity_.end(); ++site) {
      const Influence hinge = beam.influence(beam.sites[*site], factor_, state_);
      if (hinge.span != span) break;
      const auto sense = static_cast<std::size_t>(beam.sites[*site].sense);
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
  if (++steps_ > kMostSteps) lose_history();
  rates_.follow(factor_, state_);
  slopes_[0] = rates_.values();
  for (std::size_t site = 0; site < formed_.size(); ++site) {
    events_before_[site] = event(site, factor_, state_);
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
      for (std::size_t k = 0; k < stage; ++k) slope += kStages[stage][k] * slopes_[k][i];
      next_[i] = state_[i] + step * slope;
    }
    rates_.follow(factor_ + kNodes[stage] * step, next_);
    slopes_[stage] = rates_.values();
  }
  double squares = 0;
  for (std::size_t i = 0; i < structure_->supports(); ++i) {
    double part = 0;
    for (std::size_t k = 0; k < slopes_.size(); ++k) part += kErrorWeights[k] * slopes_[k][i];
    squares += part * part;
  }
  double error = step * std::sqrt(squares);
  // That estimate can miss the corner where a hinge stops under a point load. Its moment cannot.
  for (const std::size_t site : at_capacity_) {
    if (!rates_.turns(site)) continue;
    const double drift = excess(site, factor_ + step, next_) - excess(site, factor_, state_);
    error = std::max(error, 0.01 * std::abs(drift));
  }
  return error / (kStepError * structure_->moment_scale);
}

void HingeHistory::shorten_to_event(std::size_t site, double& step, bool straight) {
  const std::size_t near = std::min(structure_->sites[site].index, structure_->spans.size() - 1);
  const auto event_after = [&](double part) {
    if (straight) {
      for (const std::size_t j : {near, near + 1}) next_[j] = state_[j] + part * slopes_[0][j];
    } else {
      try_step(part);
    }
    return event(site, factor_ + part, next_);
  };
  const double width = 1e-14 * structure_->collapse_factor;
  const double root = numerics::root_between(event_after, {0, events_before_[site]},
                                             {step, event(site, factor_ + step, next_)}, width);
  step = std::min(step, root + width);
  try_step(step);
}

bool HingeHistory::stop_at_event(double& step, bool straight) {
  // The event that seems to come first mostly leaves no other to be sought.
  std::optional<std::size_t> first;
  double least_share = 0;
  for (std::size_t site = 0; site < formed_.size(); ++site) {
    const double after = event(site, factor_ + step, next_);
    if (after <= 0) continue;
    const double share = events_before_[site] / (events_before_[site] - after);
    if (first && share >= least_share) continue;
    first = site;
    least_share = share;
  }
  if (!first) return false;
  shorten_to_event(*first, step, straight);
  for (std::size_t site = 0; site < formed_.size(); ++site) {
    if (site != first && event(site, factor_ + step, next_) > 0.1 * margin(site)) {
      shorten_to_event(site, step, straight);
    }
  }
  return true;
}

void HingeHistory::advance_to_event() {
  for (std::size_t site = 0; site < formed_.size(); ++site) {
    const double now = excess(site, factor_, state_);
    thresholds_[site] = now < -margin(site) ? 0 : std::max(now, 0.0) + margin(site);
  }
  const double collapse = structure_->collapse_factor;
  // Short steps on a curved path, so that no event comes and goes within one.
  const double longest = (collapse - structure_->first_hinge_factor) / 16;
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
    const double change = 0.9 * std::pow(error.value_or(0) + 1e-4, -0.2);
    if (error && !(*error <= 1)) {
      step *= change > 0.2 ? change : 0.2;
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
  if (factor_ < beam.collapse_factor * (1 - kFinalError)) lose_history();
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
    if (!(std::abs(state_[support] + beam.hogging[support]) <= allowed)) lose_history();
    state_[support] = 0 - beam.hogging[support];
  }
  for (std::size_t site = 0; site < formed_.size(); ++site) {
    // What is nothing beside a strong span's moments may be much to a weak site.
    const Site& place = beam.sites[site];
    const double most =
        beam.has_no_capacity(place) ? allowed : std::min(allowed, 0.01 * place.capacity);
    if (!(excess(site, factor_, state_) <= most)) lose_history();
  }
  find_sites_at_capacity(diverges_ ? 1e4 : 1e3);
  note_formations(true);
}

void HingeHistory::run(const Structure& structure, const std::atomic<bool>* interrupt) {
  structure_ = &structure;
  interrupt_ = interrupt;
  steps_ = 0;
  diverges_ = false;
  rates_.start(structure);
  state_.resize(structure.supports() + structure.sites.size());
  next_.resize(state_.size());
  formed_.assign(structure.sites.size(), std::nullopt);
  thresholds_.resize(formed_.size());
  events_before_.resize(formed_.size());
  factor_ = support_hinges_.run(structure, state_, formed_);
  // Supports that opened under no load may lock again at once, or else are noted anew.
  for (std::size_t site = 0; factor_ == 0 && site < formed_.size(); ++site) formed_[site].reset();

  while (factor_ < structure.collapse_factor && !diverges_) {
    find_sites_at_capacity(1);
    if (is_mechanism()) break;
    rates_.choose(at_capacity_, factor_, state_);
    note_formations(false);
    advance_to_event();
  }
  finish();
}

}  // namespace ductilis::member
