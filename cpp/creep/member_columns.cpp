#include "creep/member_columns.hpp"

#include <optional>

#include "creep/range_checks.hpp"
#include "creep/strengths.hpp"
#include "creep/unused_keys.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::creep {
namespace {

using Values = CreepSolver::Column;

void mark_in_lanes(const Values& __restrict values, double least, double most,
                   Values& __restrict marks) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double mark = values[i] >= least ? marks[i] : 1;
    marks[i] = values[i] <= most ? mark : 1;
  }
}

void mark_outside(const Values& values, double least, double most, Values& marks) {
  simd::run_widest<mark_in_lanes>(values, least, most, marks);
}

}  // namespace

MemberColumns::MemberColumns(const Creep& base) : base_(&base), ages_(base.ages.size()) {
  const en1992::Cement& cement = en1992::cement_of(base.concrete.cement_class);
  fck_.fill(base.concrete.fck);
  fcm_.fill(base.concrete.fcm.value_or(0));
  area_.fill(base.section.area.value_or(0));
  perimeter_.fill(base.section.exposed_perimeter.value_or(0));
  members_.size.fill(base.section.notional_size.value_or(0));
  members_.humidity.fill(base.environment.relative_humidity);
  members_.drying_start.fill(base.environment.drying_start);
  members_.loading_age.fill(base.loading.age);
  members_.drying.fill(cement.drying);
  members_.drying_decay.fill(cement.drying_decay);
  members_.hardening_power.fill(cement.hardening_power);
  for (std::size_t k = 0; k < ages_.size(); ++k) ages_[k].age.fill(base.ages[k]);
}

bool MemberColumns::usable() const {
  const Creep& base = *base_;
  return !base.loading.stress && !base.loading.fck_at_loading &&
         base.environment.temperature_history.empty() &&
         schema::likely::kConcreteModulus.holds(base.concrete.modulus.value_or(0));
}

std::vector<Warning> MemberColumns::warnings() const {
  std::vector<Warning> warnings;
  warn_of_unused_keys(*base_, schema::UnusedKeys(warnings));
  return warnings;
}

double* MemberColumns::input(const void* place_in_base) {
  const Creep& base = *base_;
  const auto is = [&](const std::optional<double>& key) { return key && &*key == place_in_base; };
  if (&base.concrete.fck == place_in_base) return fck_.data();
  if (is(base.concrete.fcm)) return fcm_.data();
  if (is(base.section.area)) return area_.data();
  if (is(base.section.exposed_perimeter)) return perimeter_.data();
  if (is(base.section.notional_size)) return members_.size.data();
  if (&base.environment.relative_humidity == place_in_base) return members_.humidity.data();
  if (&base.environment.drying_start == place_in_base) return members_.drying_start.data();
  if (&base.loading.age == place_in_base) return members_.loading_age.data();
  for (std::size_t k = 0; k < ages_.size(); ++k) {
    if (&base.ages[k] == place_in_base) return ages_[k].age.data();
  }
  return nullptr;
}

const double* MemberColumns::output(const schema::Path& path) const {
  CreepResult sample;
  sample.ages.resize(ages_.size());
  const void* place = path.find(&sample);
  if (place == &sample.notional_size) return members_.size.data();
  if (place == &sample.adjusted_loading_age) return members_.adjusted_age.data();
  if (place == &sample.notional_creep_coefficient) return members_.notional_creep.data();
  for (std::size_t k = 0; k < ages_.size(); ++k) {
    const CreepAge& at = sample.ages[k];
    if (place == &at.age) return ages_[k].age.data();
    if (place == &at.creep_coefficient) return ages_[k].creep.data();
    if (place == &at.autogenous_shrinkage) return ages_[k].autogenous.data();
    if (place == &at.drying_shrinkage) return ages_[k].drying.data();
    if (place == &at.shrinkage_strain) return ages_[k].shrinkage.data();
  }
  return nullptr;
}

std::span<const double> MemberColumns::solve(std::size_t rows) {
  const Creep& base = *base_;
  CreepSolver::Members& m = members_;
  const double scale = to_cylinder(base.model);
  const double margin = mean_margin(base.model);
  const bool has_fcm = base.concrete.fcm.has_value();
  Column excess;
  for (std::size_t i = 0; i < kRows; ++i) {
    const double fcm = has_fcm ? fcm_[i] : fck_[i] + margin;
    m.strength[i] = scale * fck_[i];
    m.mean_strength[i] = scale * fcm;
    excess[i] = fcm - fck_[i];
  }
  if (!base.section.notional_size) {
    for (std::size_t i = 0; i < kRows; ++i) m.size[i] = 2 * area_[i] / perimeter_[i];
  }
  m.adjusted_age = m.loading_age;
  evaluate_members(m, rows, base.concrete.cement_class != CementClass::normal);
  for (CreepSolver::Ages& at : ages_) evaluate_ages(m, at, rows);

  needs_checks_.fill(0);
  mark_outside(m.strength, kWeakest, kStrongest, needs_checks_);
  mark_outside(excess, 0, kWidestMargin - 1, needs_checks_);
  const auto mark_unlikely = [&](const Column& values, const schema::Likely& likely) {
    mark_outside(values, likely.least, likely.most, needs_checks_);
  };
  mark_unlikely(m.size, schema::likely::kNotionalSize);
  mark_outside(m.humidity, kDriest, 100, needs_checks_);
  mark_unlikely(m.drying_start, schema::likely::kDryingAge);
  mark_unlikely(m.loading_age, schema::likely::kLoadingAge);
  if (base.section.area) mark_outside(area_, schema::kTiny, schema::kHuge, needs_checks_);
  if (base.section.exposed_perimeter)
    mark_outside(perimeter_, schema::kTiny, schema::kHuge, needs_checks_);
  for (const CreepSolver::Ages& at : ages_) mark_outside(at.age, 0, schema::kHuge, needs_checks_);
  return std::span(needs_checks_).first(rows);
}

}  // namespace ductilis::creep
