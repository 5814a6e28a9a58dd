#include "section/solver.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "numerics/interrupt.hpp"
#include "schema/checks.hpp"
#include "schema/lengths.hpp"
#include "schema/ranges.hpp"
#include "section/input_warnings.hpp"
#include "section/keys.hpp"
#include "section/symmetry.hpp"
#include "section/unit_warnings.hpp"
#include "section/unused_keys.hpp"

namespace ductilis::section {
namespace {

void check_requests(const Case& input) {
  schema::check_ranges(input);
  const auto count = [](const char* name, std::int64_t points, std::int64_t least) {
    const schema::Key key = schema::top_level(name);
    if (points > 0 && points < least) {
      schema::refuse(key, static_cast<double>(points),
                     "must be 0, or at least " + std::to_string(least));
    }
  };
  count("curve_points", input.curve_points, 2);
  count("diagram_points", input.diagram_points, 3);
  count("contour_points", input.contour_points, 3);
  auto points = input.loads.size() * (input.curve_points + input.contour_points);
  for (const Load& load : input.loads) points += load.curvatures.size();
  schema::check_length(schema::top_level("loads"), points, 2'000'000,
                       "curve points, contour points and curvatures in all");
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    const Load& load = input.loads[i];
    const schema::Key key = schema::item("loads", i);
    if ((load.moment_x || load.moment_y) && (load.moment || load.direction)) {
      schema::refuse(key / (load.moment ? "moment" : "direction"),
                     "cannot be given beside moment_x or moment_y");
    }
    if (load.direction && load.moment && *load.moment < 0) {
      schema::refuse(key / "moment", *load.moment, "must be at least 0 where it has a direction");
    }
  }
}

void resize(Curve& curve, std::size_t points) {
  for (auto* values : {&curve.curvature, &curve.moment, &curve.axial_strain})
    values->resize(points);
}

void resize(Diagram& diagram, std::size_t points) {
  diagram.axial_force.resize(points);
  diagram.moment_capacity.resize(points);
  diagram.negative_moment_capacity.resize(points);
}

/// Keeps what is there, and with it its memory.
template <class Value>
Value& engaged(std::optional<Value>& value) {
  return value ? *value : value.emplace();
}

bool is_checked(const Load& load) { return load.axial_force != 0 || Demand::of(load).moment; }

/// Whether the load bends the section in this sense. One that names no sense is taken as positive.
bool asks_for(const Load& load, double sense) {
  const auto asks = [&](double side) {
    return side * Demand::of(load).about_x() > 0 ||
           std::ranges::any_of(load.curvatures, [&](double each) { return side * each > 0; });
  };
  return asks(sense) || (sense > 0 && !asks(-1));
}

}  // namespace

void validate(const Case& input) {
  check_requests(input);
  Model().build(input.section, input.concrete, input.steel);
}

void shape_result(const Case& input, Result& result) {
  resize(result.diagram, input.diagram_points);
  result.loads.resize(input.loads.size());
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    LoadResult& load = result.loads[i];
    load.moments.resize(input.loads[i].curvatures.size());
    resize(engaged(load.curve), input.curve_points);
    resize(engaged(load.negative_curve), input.curve_points);
    const std::vector<double> values(input.contour_points);
    load.contour = {values, values, values};
  }
}

Result solve(const Case& input) {
  Result result;
  Solver().solve(input, result);
  return result;
}

void Solver::solve(const Case& input, Result& result, const Wanted& wanted,
                   const std::atomic<bool>* interrupt) {
  check_requests(input);
  interrupt_ = interrupt;
  model_.build(input.section, input.concrete, input.steel);
  up_.orient(model_, kUp);
  if (wanted.negative || wanted.diagram) down_.orient(model_, kDown);
  range_ = up_.axial_range();
  result.area = model_.gross_area;
  result.centroid_x = model_.centroid.x;
  result.centroid_y = model_.centroid.y;
  result.squash_load = range_.squash;
  result.tension_capacity = range_.tension;
  result.warnings = model_.warnings;
  warn_of_unused_keys(input, model_, schema::UnusedKeys(result.warnings));
  warn_of_units(input, model_, result.warnings);
  if (wanted.verdict && std::ranges::any_of(input.loads, is_checked)) {
    warn_of_mean_strengths(strengths_of(input.section, input.concrete, input.steel),
                           result.warnings);
  }
  result.checks.clear();
  result.loads.resize(input.loads.size());
  known_.assign(input.loads.size(), {});
  for (std::size_t i = 0; i < input.loads.size(); ++i) solve_load(input, i, result, wanted);
  trace_diagram(wanted.diagram ? input.diagram_points : 0, result.diagram);
  if (wanted.verdict) give_verdicts(input, result, wanted);
}

void Solver::give_verdicts(const Case& input, Result& result, const Wanted& wanted) {
  const bool is_cut_back = model_.assume_tabled_strains(input.section, input.concrete);
  if (is_cut_back && std::ranges::any_of(input.loads, is_checked)) {
    result.warnings.push_back(
        {"assumed-strains",
         "the checks give this strong concrete the strains of EN 1992-1-1, "
         "Table 3.1, while the capacities and curves keep those of the case"});
  }
  if (model_.assume_debonding() || is_cut_back) {
    up_.orient(model_, kUp);
    range_ = up_.axial_range();
    known_.assign(input.loads.size(), {});
  }
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    numerics::throw_if_interrupted(interrupt_);
    give_verdict(model_, range_, {input.loads[i], i, input.section.held_sideways, known_[i]},
                 biaxial_, result.loads[i], wanted.checks ? &result.checks : nullptr);
  }
}

void Solver::solve_load(const Case& input, std::size_t index, Result& result,
                        const Wanted& wanted) {
  numerics::throw_if_interrupted(interrupt_);
  const Load& load = input.loads[index];
  const schema::Key key = schema::item("loads", index);
  const double force = load.axial_force;
  LoadResult& found = result.loads[index];
  if (!range_.holds(force)) {
    found = {};
    found.moments.resize(load.curvatures.size());
    result.warnings.push_back(
        {"infeasible-load", (key / "axial_force").path() + " = " + schema::text(force) +
                                " is not between the tension capacity (" +
                                schema::text(range_.tension, 7) + " N) and the squash load (" +
                                schema::text(range_.squash, 7) + " N)"});
    return;
  }

  found.feasible = true;
  found.adequate = std::nullopt;
  found.utilisation = std::nullopt;
  found.moments.assign(load.curvatures.size(), std::nullopt);
  const Demand demand = Demand::of(load);
  for (const double sense : {1, -1}) {
    if (!(sense > 0 ? wanted.positive : wanted.negative)) continue;
    bend(input, load, sense, found, wanted);
    if (!asks_for(load, sense) && !(sense < 0 && wanted.negative_by_name)) continue;
    warn_of_curve(index, sense, result.warnings);
    const auto is_said = [](const Warning& each) { return each.code == "unsymmetric-section"; };
    if (!input.section.held_sideways && !demand.direction &&
        std::ranges::none_of(result.warnings, is_said)) {
      warn_of_level_axis(model_, sense > 0 ? kUp : kDown, bending_.peak(), key, result.warnings);
    }
  }
  KnownMoments& known = known_[index];
  if (wanted.positive && wanted.negative) {
    known.level = {*found.negative_moment_capacity, *found.moment_capacity};
  }

  biaxial_.start(model_, range_, force);
  if (demand.direction && wanted.biaxial) known.along_direction = biaxial_.along(*demand.direction);
  found.biaxial = known.along_direction ? known.along_direction->far : std::nullopt;
  biaxial_.trace(wanted.contour ? input.contour_points : 0, engaged(found.contour));
}

void Solver::warn_of_curve(std::size_t index, double sense, std::vector<Warning>& warnings) const {
  const auto curve = [&] {
    return schema::item("loads", index).path() +
           (sense > 0 ? " has a curve that " : " has a negative curve that ");
  };
  if (bending_.limit() == Limit::none) {
    warnings.push_back({"no-limit", curve() + "reaches no strain limit; give the steel an "
                                              "ultimate_strain, or a core a lower eps_cu"});
  } else if (const auto ending = unreal_ending(sense > 0 ? up_ : down_, bending_.ultimate())) {
    warnings.push_back({"outside-range", curve() + *ending});
  }
  if (bending_.peaks_at_cracking()) {
    warnings.push_back({"brittle-cracking", curve() + "peaks as the concrete cracks, so its "
                                                      "capacity rests on the tensile strength"});
  }
}

void Solver::bend(const Case& input, const Load& load, double sense, LoadResult& result,
                  const Wanted& wanted) {
  const Profile& profile = sense > 0 ? up_ : down_;
  bending_.start(profile, range_, load.axial_force);
  if (sense > 0) {
    result.moment_capacity = bending_.peak().moment;
    result.neutral_axis_depth = depth_of_neutral_axis(profile, bending_.peak());
    result.ultimate_curvature = bending_.ultimate().curvature;
  } else {
    result.negative_moment_capacity = -bending_.peak().moment;
  }
  for (std::size_t i = 0; i < load.curvatures.size(); ++i) {
    const double curvature = sense * load.curvatures[i];
    const double end = bending_.ultimate().curvature;
    if (result.moments[i] || curvature < 0 || curvature > end * (1 + 1e-12)) continue;
    result.moments[i] = sense * bending_.at(std::min(curvature, end)).moment + 0.0;
  }
  Curve& curve = engaged(sense > 0 ? result.curve : result.negative_curve);
  if (wanted.named_points) describe_curve(profile, bending_, sense, curve);
  sample(wanted.curve_points ? input.curve_points : 0, sense, curve);
}

void Solver::sample(std::size_t points, double sense, Curve& curve) const {
  resize(curve, points);
  const double end = bending_.ultimate().curvature;
  const double step = end / static_cast<double>(points - 1);
  State last;
  double bend = 0;  // The last prediction's miss foretells the next one's.
  for (std::size_t i = 0; i < points; ++i) {
    const double curvature = i + 1 < points ? static_cast<double>(i) * step : end;
    const double straight = last.strain_near(curvature);
    last = bending_.at(curvature, straight + bend);
    if (i > 0) bend = last.strain - straight;
    curve.curvature[i] = sense * curvature + 0.0;
    curve.moment[i] = sense * last.moment + 0.0;
    curve.axial_strain[i] = last.strain;
  }
}

void Solver::trace_diagram(std::size_t points, Diagram& diagram) {
  resize(diagram, points);
  if (points == 0) return;
  for (std::size_t i = 0; i < points; ++i) {
    const double share = static_cast<double>(i) / static_cast<double>(points - 1);
    diagram.axial_force[i] = std::lerp(range_.tension, range_.squash, share);
  }
  for (const double sense : {1, -1}) {
    auto& moments = sense > 0 ? diagram.moment_capacity : diagram.negative_moment_capacity;
    moments.front() = range_.tension_moment;
    moments.back() = range_.squash_moment;
    double hint = 0;
    for (std::size_t i = 1; i + 1 < points; ++i) {
      numerics::throw_if_interrupted(interrupt_);
      bending_.start(sense > 0 ? up_ : down_, range_, diagram.axial_force[i], hint);
      hint = bending_.ultimate().curvature;
      moments[i] = sense * bending_.peak().moment;
    }
  }
}

}  // namespace ductilis::section
