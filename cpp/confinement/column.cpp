#include "confinement/column.hpp"

#include <algorithm>
#include <utility>

#include "confinement/design.hpp"
#include "confinement/input.hpp"
#include "confinement/unused_keys.hpp"
#include "materials/confined/geometry.hpp"
#include "materials/confined/models.hpp"
#include "materials/plasticity/constants.hpp"
#include "schema/checks.hpp"

namespace ductilis::confinement {
namespace {

/// `law` is used only if the model has one.
ColumnLoad load_of(const ConfinedColumn& input, const Law& law) {
  if (is_closed_form(input.model)) return {input, law.modulus, law.unconfined_strain};
  if (!input.cover) return {input, 0, 0};
  const detail::Constants concrete = plasticity::constants_of(input.concrete);
  return {input, concrete.modulus, input.concrete.peak_strain.value_or(concrete.peak_strain)};
}

/// Empties a result, but keeps its memory.
void reset(ColumnResult& result) {
  ColumnResult empty;
  empty.points = std::move(result.points);
  empty.warnings = std::move(result.warnings);
  empty.points.clear();
  empty.warnings.clear();
  result = std::move(empty);
}

}  // namespace

void validate(const ConfinedColumn& input) {
  check_keys(input);
  if (input.design) return;
  const Law law = is_closed_form(input.model) ? law_of(input) : Law{};
  if (input.cover) load_of(input, law);
}

void ColumnSolver::solve(const ConfinedColumn& input, ColumnResult& result,
                         const ColumnWanted& wanted, const std::atomic<bool>* /*interrupt*/) {
  check_keys(input);
  if (!input.design) {
    find_curve(input);
    return complete(input, input, result, wanted);
  }

  ConfinedColumn sized = input;
  sized.design.reset();
  const Sizing sizing = find_size(*input.design, sized, [&]() -> const ColumnResult& {
    check_keys(sized);
    find_curve(sized);
    summarise(sized, result);
    return result;
  });
  find_curve(sized);
  complete(input, sized, result, wanted);
  result.design_value = sizing.value;
  if (sizing.is_lightest) {
    result.warnings.push_back(
        {"design-at-limit", "the lightest confinement tried already meets the design's targets"});
  }
}

void ColumnSolver::prepare(std::span<const ConfinedColumn> inputs) {
  group_.resize(std::max(group_.size(), inputs.size()));
  prepared_.assign(inputs.size(), false);
  running_.clear();
  for (std::size_t slot = 0; slot < inputs.size(); ++slot) {
    if (inputs[slot].model != Model::plasticity || inputs[slot].design) continue;
    try {
      check_keys(inputs[slot]);
    } catch (const InputError&) {
      continue;  // `finish` meets the fault again, and reports it.
    }
    group_[slot].start(inputs[slot]);
    running_.push_back(&group_[slot]);
    prepared_[slot] = true;
  }
  PlasticityIntegrator::run_together(running_);
}

void ColumnSolver::finish(std::size_t slot, const ConfinedColumn& input, ColumnResult& result,
                          const ColumnWanted& wanted) {
  if (!prepared_[slot]) return solve(input, result, wanted);
  curve_ = &group_[slot].curve();
  complete(input, input, result, wanted);
}

void ColumnSolver::find_curve(const ConfinedColumn& input) {
  if (input.model == Model::plasticity) {
    integrator_.start(input);
    integrator_.run();
    curve_ = &integrator_.curve();
  } else if (input.model == Model::drucker_prager) {
    drucker_prager_curve(input, drucker_prager_);
    curve_ = &drucker_prager_;
  } else {
    law_ = law_of(input);
    curve_ = nullptr;
  }
}

void ColumnSolver::summarise(const ConfinedColumn& input, ColumnResult& result) const {
  reset(result);
  if (input.hoops) result.volumetric_ratio = Geometry(input).volumetric_ratio();
  if (curve_ == nullptr) {
    result.peak_stress = law_.peak_stress;
    result.peak_strain = law_.peak_strain;
    result.strain_85 = law_.strain_85;
    result.ultimate_strain = law_.ultimate_strain;
    result.end_strain = law_.ultimate_strain.value_or(std::max(input.max_strain, law_.peak_strain));
    result.ruptured = law_.ultimate_strain && input.model != Model::en1992;
    result.lateral_pressure_at_peak = law_.lateral_pressure;
    result.hoop_stress = law_.hoop_stress;
    result.effectiveness = law_.effectiveness;
    return;
  }
  const PiecewiseCurve::KeyPoints found = curve_->key_points();
  result.peak_stress = found.peak.stress;
  result.peak_strain = found.peak.strain;
  result.strain_85 = found.strain_85;
  result.end_strain = curve_->end_strain();
  result.ruptured = curve_->ruptured();
  if (result.ruptured) result.ultimate_strain = result.end_strain;
  result.lateral_pressure_at_peak = found.peak.pressure;
  result.hoop_stress = point_of(found.peak).hoop_stress;
  if (found.hoop_yield) result.hoop_yield = {found.hoop_yield->strain, found.hoop_yield->stress};
  result.sleeve_thickness = curve_->sleeve().thickness;
}

void ColumnSolver::complete(const ConfinedColumn& given, const ConfinedColumn& input,
                            ColumnResult& result, const ColumnWanted& wanted) {
  summarise(input, result);
  add_warnings(input, result);
  if (wanted.use != Use::region) warn_of_unused_keys(given, wanted.use == Use::fibre, result);
  load_.reset();
  if (input.core) load_ = load_of(input, law_);
  if (load_ && wanted.peak_load && input.model != Model::richart) {
    const auto core_stress = [&](double strain) {
      return curve_ != nullptr ? curve_->at(strain).stress : law_.stress(strain);
    };
    const numerics::Sample peak = load_->peak(core_stress, result.peak_strain, result.end_strain);
    result.peak_load = peak.value;
    result.strain_at_peak_load = peak.at;
  }
  if (wanted.points) follow_strains(input, result);
}

void ColumnSolver::follow_strains(const ConfinedColumn& input, ColumnResult& result) {
  double greatest = 0;
  for (const double strain : input.strains) {
    greatest = std::max(greatest, strain);
    ColumnPoint& next = result.points.emplace_back();
    if (curve_ == nullptr) {
      next = point(input, strain);
    } else if (greatest > result.end_strain) {
      next.strain = strain;
    } else {
      next = point_of(strain < greatest ? curve_->unloaded(greatest, strain) : curve_->at(strain));
      if (load_) next.load = load_->follow(strain, greatest, *next.stress);
      if (input.length) next.shortening = strain * *input.length;
    }
  }
}

ColumnPoint ColumnSolver::point_of(const CoreState& state) const {
  ColumnPoint point;
  point.strain = state.strain;
  point.stress = state.stress;
  point.lateral_pressure = state.pressure;
  point.hoop_strain = state.hoop_strain;
  const double ratio = curve_->sleeve().thickness_ratio;
  if (ratio > 0) point.hoop_stress = state.pressure / ratio;
  point.volume_strain = state.strain - 2 * state.hoop_strain;
  return point;
}

ColumnPoint ColumnSolver::point(const ConfinedColumn& input, double strain) const {
  ColumnPoint point;
  if (curve_ != nullptr) {
    point = point_of(curve_->at(strain));
  } else {
    point.strain = strain;
    point.stress = law_.stress(strain);
  }
  if (load_) point.load = load_->at(strain, *point.stress);
  if (input.length) point.shortening = strain * *input.length;
  return point;
}

double ColumnSolver::stress_after(double greatest, double strain, double& slope) const {
  if (curve_ != nullptr) {
    return (strain > greatest ? curve_->at(strain, &slope)
                              : curve_->unloaded(greatest, strain, &slope))
        .stress;
  }
  if (strain > greatest) {
    slope = law_.slope(strain);
    return law_.stress(strain);
  }
  // The laws say nothing of unloading. It takes their first slope, and ends by zero strain.
  const double top = law_.stress(greatest);
  const double elastic = std::max(law_.slope(0), greatest > 0 ? top / greatest : 0);
  const double stress = top - elastic * (greatest - strain);
  slope = stress >= 0 ? elastic : 0;
  return std::max(stress, 0.0);
}

ColumnResult solve(const ConfinedColumn& input) {
  ColumnResult result;
  ColumnSolver().solve(input, result);
  return result;
}

struct ColumnSolution::Data {
  ConfinedColumn input;
  ColumnSolver solver;
  ColumnResult result;
};

ColumnSolution::ColumnSolution(const ConfinedColumn& input) {
  auto data = std::make_shared<Data>();
  data->input = input;
  data->solver.solve(input, data->result);
  data_ = std::move(data);
}

const ColumnResult& ColumnSolution::result() const { return data_->result; }

ColumnPoint ColumnSolution::at(double strain) const {
  const Model model = data_->input.model;
  if (model == Model::richart)
    schema::refuse(schema::top_level("model"), "= \"richart\" has no curve");
  const double end = data_->result.end_strain;
  const bool closed = is_closed_form(model);
  schema::check_range(schema::top_level("strain"), strain, closed ? -1 : 0,
                      closed ? std::max(1.0, end) : end);
  return data_->solver.point(data_->input, strain);
}

}  // namespace ductilis::confinement
