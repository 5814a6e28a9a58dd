#include "creep/stress_history.hpp"

#include <algorithm>
#include <array>
#include <numbers>

#include "numerics/interrupt.hpp"

namespace ductilis::creep {
namespace {

constexpr double kFirstStep = 1e-3;
constexpr double kStepGrowth = 1.25;
constexpr std::array kGaussPoints{0.5 - 0.5 * std::numbers::inv_sqrt3,
                                  0.5 + 0.5 * std::numbers::inv_sqrt3};

/// The mean of phi(end, tau) over a step. It rises from the step's end as the power 0.3, which
/// Gauss's three points integrate well once the time before the end is written as a cube.
double mean_creep(const en1992::CreepLaw& phi, double start, double end) {
  constexpr double kSpread = 0.3872983346207417;
  constexpr std::array<std::array<double, 2>, 3> kRule{
      {{0.5 - kSpread, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + kSpread, 5.0 / 18}}};
  double mean = 0;
  for (const auto& [u, weight] : kRule) {
    mean += weight * 3 * u * u * phi(end, end - (end - start) * u * u * u);
  }
  return mean;
}

}  // namespace

void StressHistory::start(const Column& column, std::span<const Load> loads) {
  column_ = &column;
  events_.assign(loads.begin(), loads.end());
  events_.insert(std::ranges::upper_bound(events_, column.drying_start, {}, &Load::age),
                 {column.drying_start, 0});
  next_event_ = 0;
  origin_ = age_ = force_ = stress_ = 0;
  elapsed_ = kFirstStep;
  condensed_.clear();
}

StressHistory::Step StressHistory::step_to(double age, double force) const {
  const Column& column = *column_;
  const double creep = condensed_.creep_at(age, column.phi.half_time());
  const double held = (stress_ + creep) / column.concrete_modulus + column.shrinkage(age);
  const double compliance = (1 + mean_creep(column.phi, age_, age)) / column.concrete_modulus;
  const double change = (force - column.concrete_area * stress_ - column.steel_stiffness * held) /
                        (column.concrete_area + column.steel_stiffness * compliance);
  return {change, held + compliance * change};
}

void StressHistory::advance_to(double age, double force) {
  const double change = step_to(age, force).stress_change;
  for (const double place : kGaussPoints) {
    const double loading_age = age_ + place * (age - age_);
    condensed_.add(loading_age, 0.5 * change * column_->phi.notional(loading_age));
  }
  age_ = age;
  force_ = force;
  stress_ += change;
}

double StressHistory::strain_at(double age, const std::atomic<bool>* interrupt) {
  while (true) {
    numerics::throw_if_interrupted(interrupt);
    const double node = origin_ + elapsed_;
    const bool at_event = next_event_ < events_.size() && events_[next_event_].age <= node;
    const double next = at_event ? events_[next_event_].age : node;
    if (next >= age) return step_to(age, force_).strain;
    if (next > age_) advance_to(next, force_);
    elapsed_ *= kStepGrowth;
    if (at_event) {
      advance_to(next, force_ + events_[next_event_++].force);
      origin_ = next;
      elapsed_ = kFirstStep;
    }
  }
}

}  // namespace ductilis::creep
