#include "creep/free_member.hpp"

#include <cmath>

#include "creep/keys.hpp"
#include "creep/range_checks.hpp"
#include "creep/strengths.hpp"
#include "creep/unit_warnings.hpp"
#include "creep/unused_keys.hpp"
#include "schema/ranges.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::creep {
namespace {

using Members = CreepSolver::Members;
using Ages = CreepSolver::Ages;

// Short loops let the processor overlap the long chains of several members.
void members_in_lanes(Members& m, std::size_t count, bool any_other_cement) {
  if (any_other_cement) {
    for (std::size_t i = 0; i < count; ++i) {
      m.adjusted_age[i] = en1992::cement_adjusted(m.adjusted_age[i], m.hardening_power[i]);
    }
  }
  for (std::size_t i = 0; i < count; ++i) {
    const en1992::CreepScale scale =
        en1992::creep_scale(m.mean_strength[i], m.humidity[i], m.size[i]);
    m.notional_creep[i] = scale.size;
    m.creep_half_time[i] = scale.half_time;
  }
  for (std::size_t i = 0; i < count; ++i) {
    m.adjusted_age[i] = en1992::floored(m.adjusted_age[i], en1992::kLeastLoadingAge);
    m.notional_creep[i] *= en1992::age_factor(m.adjusted_age[i]);
  }
  for (std::size_t i = 0; i < count; ++i) {
    const en1992::DryingScale scale = en1992::drying_scale(
        m.drying[i], m.drying_decay[i], m.mean_strength[i], m.humidity[i], m.size[i]);
    m.final_drying[i] = scale.final_strain;
    m.drying_half_time[i] = scale.half_time;
  }
}

void ages_in_lanes(const Members& __restrict m, Ages& __restrict at, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    const double elapsed = at.age[i] - m.loading_age[i];
    at.creep[i] = m.notional_creep[i] * en1992::creep_progress(elapsed, m.creep_half_time[i]);
  }
  for (std::size_t i = 0; i < count; ++i) {
    at.autogenous[i] = en1992::autogenous_shrinkage(m.strength[i], at.age[i]);
    at.drying[i] = en1992::drying_shrinkage({m.final_drying[i], m.drying_half_time[i]},
                                            at.age[i] - m.drying_start[i]);
    at.shrinkage[i] = at.autogenous[i] + at.drying[i];
  }
}

[[gnu::noinline]] void check_stress(const Creep& input) {
  const Loading& loading = input.loading;
  if (!input.concrete.modulus) {
    schema::refuse(schema::top_level("concrete.modulus"), "is missing, and is needed by a stress");
  }
  if (loading.age < 28 && !loading.fck_at_loading) {
    schema::refuse(schema::top_level("loading.fck_at_loading"),
                   "is missing, and is needed by a stress before 28 days");
  }
  const Concrete& concrete = input.concrete;
  const double mean = strengths(input.model, concrete.fck, concrete.fcm).mean *
                      loading.fck_at_loading.value_or(concrete.fck) / concrete.fck;
  if (std::abs(*loading.stress) > mean) {
    schema::refuse(
        schema::top_level("loading.stress"), *loading.stress,
        "is beyond the mean cylinder strength at loading (" + schema::text(mean, 4) + " MPa)");
  }
}

[[gnu::always_inline]] inline void check_creep(const Creep& input) {
  schema::check_ranges(input);
  check_member(input.model, input.concrete, input.section, input.environment);
  if (input.loading.stress) check_stress(input);
}

/// (3.7), with the characteristic strength at loading.
[[gnu::noinline]] double nonlinear_factor(const Creep& input, std::vector<Warning>& warnings) {
  const double strength =
      to_cylinder(input.model) * input.loading.fck_at_loading.value_or(input.concrete.fck);
  const double ratio = *input.loading.stress / strength;
  if (ratio > 1) {
    warnings.push_back({"outside-range", "loading.stress = " + schema::text(*input.loading.stress) +
                                             " is above the characteristic strength at loading"});
  }
  if (*input.loading.stress < -en1992::tensile_strength(strength)) {
    warnings.push_back({"cracked", "loading.stress = " + schema::text(*input.loading.stress) +
                                       " is a tension that would crack the concrete"});
  }
  warn_of_units(input, warnings);
  return en1992::nonlinear_creep_factor(ratio);
}

}  // namespace

void evaluate_members(Members& members, std::size_t count, bool any_other_cement) {
  simd::run_widest<members_in_lanes>(members, count, any_other_cement);
}

void evaluate_ages(const Members& members, Ages& at, std::size_t count) {
  simd::run_widest<ages_in_lanes>(members, at, count);
}

void CreepSolver::prepare(std::span<const Creep> cases) {
  Members& m = members_;
  bool any_other_cement = false;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Creep& input = cases[i];
    const en1992::Strengths strength =
        strengths(input.model, input.concrete.fck, input.concrete.fcm);
    const en1992::Cement& cement = en1992::cement_of(input.concrete.cement_class);
    m.strength[i] = strength.characteristic;
    m.mean_strength[i] = strength.mean;
    m.size[i] = en1992::notional_size(input.section);
    m.humidity[i] = input.environment.relative_humidity;
    m.drying_start[i] = input.environment.drying_start;
    m.loading_age[i] = input.loading.age;
    m.drying[i] = cement.drying;
    m.drying_decay[i] = cement.drying_decay;
    m.hardening_power[i] = cement.hardening_power;
    m.adjusted_age[i] = en1992::maturity(input.environment.temperature_history, input.loading.age);
    any_other_cement |= input.concrete.cement_class != CementClass::normal;
  }
  evaluate_members(m, cases.size(), any_other_cement);

  ages_.resize(cases.front().ages.size());
  for (std::size_t k = 0; k < ages_.size(); ++k) {
    for (std::size_t i = 0; i < cases.size(); ++i) ages_[k].age[i] = cases[i].ages[k];
    evaluate_ages(m, ages_[k], cases.size());
  }
}

void CreepSolver::finish(std::size_t slot, const Creep& input, CreepResult& result,
                         const CreepWanted& /*wanted*/) const {
  check_creep(input);
  result.warnings.clear();
  warn_of_unused_keys(input, schema::UnusedKeys(result.warnings));
  warn_of_member(input.model, input.concrete, members_.mean_strength[slot], members_.size[slot],
                 input.environment, result.warnings);
  warn_of_loading_age(schema::top_level("loading.age"), input.loading.age, result.warnings);
  const std::optional<double>& stress = input.loading.stress;
  const double factor = stress ? nonlinear_factor(input, result.warnings) : 1;

  result.notional_size = members_.size[slot];
  result.adjusted_loading_age = members_.adjusted_age[slot];
  result.notional_creep_coefficient = members_.notional_creep[slot];
  result.nonlinear_factor = factor;
  result.ages.resize(input.ages.size());
  auto at = ages_.begin();
  for (CreepAge& age : result.ages) {
    age.age = at->age[slot];
    age.creep_coefficient = factor * at->creep[slot];
    age.autogenous_shrinkage = at->autogenous[slot];
    age.drying_shrinkage = at->drying[slot];
    age.shrinkage_strain = at->shrinkage[slot];
    age.creep_strain.reset();
    if (stress) age.creep_strain = age.creep_coefficient * *stress / *input.concrete.modulus;
    ++at;
  }
}

void validate(const Creep& input) { check_creep(input); }

CreepResult solve(const Creep& input) {
  CreepResult result;
  CreepSolver().solve(input, result, {}, nullptr);
  return result;
}

}  // namespace ductilis::creep
