#include "member/beam.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <string>
#include <utility>

#include "member/beam_checks.hpp"
#include "member/input.hpp"
#include "member/unit_warnings.hpp"
#include "member/unused_keys.hpp"
#include "numerics/interrupt.hpp"

namespace ductilis::member {
namespace {

/// Hinges whose load factors are this close form together.
constexpr double kTogether = 1e-6;
/// Of the collapse factor: a hinge with no capacity that forms below it does so at once.
constexpr double kAtOnce = 1e-4;
/// Beyond what the best confined hinges supply, and beyond small displacements.
constexpr double kLargestRotation = 0.3;
/// Of the moment scale: a smaller moment at collapse is rounding, and counts as zero.
constexpr double kZeroMoment = 1e-10;
/// Likewise for an elastic moment, which has less rounding.
constexpr double kZeroElasticMoment = 1e-12;
/// Two moments or load factors this close are equal but for rounding.
constexpr double kEqual = 1e-9;
/// A hinge has unloaded once its moment is this share below its capacity.
constexpr double kUnloaded = 1e-3;

void sort_by_formation(std::vector<Hinge>& hinges) {
  std::ranges::sort(hinges, {}, &Hinge::load_factor);
  for (auto first = hinges.begin(); first != hinges.end();) {
    const double latest = first->load_factor * (1 + kTogether);
    const auto end = std::ranges::upper_bound(first, hinges.end(), latest, {}, &Hinge::load_factor);
    std::ranges::sort(first, end, {}, &Hinge::x);
    first = end;
  }
}

/// The capacity of a span in hogging, unless its cross-section is to give it.
std::optional<double> given_span_hogging(const Beam& beam, std::size_t span) {
  if (beam.span_hogging_plastic_moment) return value_at(*beam.span_hogging_plastic_moment, span);
  if (!beam.hogging_plastic_moment) return std::nullopt;
  const double left = value_at(*beam.hogging_plastic_moment, span);
  const double right = value_at(*beam.hogging_plastic_moment, span + 1);
  if (holds_moment(beam, span) == holds_moment(beam, span + 1)) return std::min(left, right);
  return holds_moment(beam, span) ? left : right;
}

/// Where the rotations of a location's kind are summed.
std::vector<double>& rotations_of(const HingeLocation& location, BeamResult& result) {
  if (location.at_support) return result.support_rotations;
  return location.sense == Sense::sagging ? result.span_rotations : result.span_hogging_rotations;
}

}  // namespace

void shape_result(const ContinuousBeam& input, BeamResult& result) {
  const std::size_t spans = input.beam.spans.size();
  result.bending_stiffnesses.resize(spans);
  result.sagging_plastic_moments.resize(spans);
  result.hogging_plastic_moments.resize(spans + 1);
  result.elastic_support_moments.resize(spans + 1);
  result.collapse_support_moments.assign(spans + 1, 0);
  result.redistribution.assign(spans + 1, 0);
  result.support_rotations.assign(spans + 1, 0);
  result.span_rotations.assign(spans, 0);
  result.span_hogging_plastic_moments.resize(spans);
  result.span_hogging_rotations.assign(spans, 0);
}

void BeamSolver::read_sections(const ContinuousBeam& input, std::vector<Warning>& warnings,
                               const std::atomic<bool>* interrupt) {
  const Beam& beam = input.beam;
  span_sections_.clear();
  support_sections_.clear();
  span_hogging_sections_.clear();
  if (input.cross_sections.empty()) return;
  span_sections_.resize(beam.spans.size());
  support_sections_.resize(beam.spans.size() + 1);
  span_hogging_sections_.resize(beam.spans.size());
  const bool any_upward = has_upward_load(input);
  for (std::size_t index = 0; index < input.cross_sections.size(); ++index) {
    numerics::throw_if_interrupted(interrupt);
    reader_.read(input.cross_sections[index], schema::item("cross_sections", index), warnings);
    std::array<std::optional<SectionHinge>, 2> bent;
    const auto bend = [&](Sense sense) {
      auto& hinge = bent[static_cast<std::size_t>(sense)];
      if (!hinge) hinge = reader_.bend(sense, 0, warnings);
      return *hinge;
    };
    const auto is_here = [&](const auto& indices, std::size_t place) {
      return std::cmp_equal(indices ? value_at(*indices, place) : 0, index);
    };
    for (std::size_t i = 0; i < span_sections_.size(); ++i) {
      if (!is_here(beam.span_sections, i)) continue;
      const Span& span = spans()[i];
      if (any_upward || !is_overhang(beam, i)) span_sections_[i] = bend(Sense::sagging);
      const std::optional<double> given = given_span_hogging(beam, i);
      if (span.has_uplift && (given ? *given > 0 : reader_.has_top_bars())) {
        span_hogging_sections_[i] = bend(Sense::hogging);
      }
    }
    for (std::size_t j = 0; j < support_sections_.size(); ++j) {
      if (!holds_moment(beam, j) || !is_here(beam.support_sections, j)) continue;
      if (beam.hogging_plastic_moment && value_at(*beam.hogging_plastic_moment, j) == 0) continue;
      support_sections_[j] = bend(Sense::hogging);
    }
  }
}

void BeamSolver::build(const ContinuousBeam& input) {
  const Beam& beam = input.beam;
  const std::size_t count = beam.spans.size();
  const bool has_sections = !input.cross_sections.empty();
  structure_.ends = beam.ends;
  if (structure_.supports() != count + 1) structure_.resize(count);
  for (std::size_t i = 0; i < count; ++i) {
    if (beam.bending_stiffness) {
      structure_.stiffness[i] = value_at(*beam.bending_stiffness, i);
    } else if (span_sections_[i].is_unused()) {
      // An overhang that only hogs. Its stiffness changes no moment.
      const SectionHinge& root = support_sections_[holds_moment(beam, i) ? i : i + 1];
      structure_.stiffness[i] = root.is_unused() ? schema::kHuge : root.stiffness;
    } else {
      structure_.stiffness[i] = span_sections_[i].stiffness;
    }
    if (beam.sagging_plastic_moment) {
      structure_.sagging[i] = value_at(*beam.sagging_plastic_moment, i);
    } else {
      structure_.sagging[i] = has_sections ? span_sections_[i].moment : 0;
    }
    structure_.span_hogging[i] = 0;
    if (!spans()[i].has_uplift) continue;
    structure_.span_hogging[i] =
        given_span_hogging(beam, i).value_or(has_sections ? span_hogging_sections_[i].moment : 0);
  }
  for (std::size_t j = 0; j <= count; ++j) {
    structure_.redundant[j] = static_cast<char>(is_redundant(beam, j));
    structure_.hogging[j] = 0;
    if (!holds_moment(beam, j)) continue;
    structure_.hogging[j] = beam.hogging_plastic_moment ? value_at(*beam.hogging_plastic_moment, j)
                                                        : support_sections_[j].moment;
  }
  structure_.analyse();
}

void BeamSolver::require_strength(const Beam& beam) const {
  if (structure_.collapse_factor > 0) return;
  if (span_sections_.empty() && !given_span_hogging(beam, structure_.collapse_span)) {
    schema::refuse(schema::top_level("beam.span_hogging_plastic_moment"),
                   "is missing, and is needed by a span that hogs under its upward load");
  }
  throw SolveError(Failure::collapse,
                   "the beam carries no load: span " + std::to_string(structure_.collapse_span) +
                       " is a mechanism, since the loads need a hogging moment where the "
                       "capacity is 0");
}

void BeamSolver::warn_of_top_steel(const Beam& beam, std::vector<Warning>& warnings) {
  if (beam.span_hogging_plastic_moment || !beam.hogging_plastic_moment) return;
  if (std::ranges::none_of(spans(), &Span::has_uplift)) return;
  const double without = structure_.factor_without_span_hogging();
  if (without > structure_.collapse_factor * (1 - kTogether)) return;
  warnings.push_back(
      {"assumed-top-steel",
       "beam.span_hogging_plastic_moment is not given, so the supports' hogging capacity is taken "
       "to hold under the upward loads too. With no top steel there the collapse factor is " +
           schema::text(without, 4)});
}

void BeamSolver::fill_collapse(BeamResult& result) const {
  const std::span<const double> moments = history_.support_moments();
  for (std::size_t j = 0; j < moments.size(); ++j) {
    const bool is_rounding = std::abs(moments[j]) < kZeroMoment * structure_.moment_scale;
    const double moment = structure_.hogging[j] == 0 && is_rounding ? 0 : moments[j];
    result.collapse_support_moments[j] = moment;
    const double elastic = structure_.collapse_factor * structure_.elastic[j];
    if (elastic >= -kZeroElasticMoment * structure_.moment_scale) continue;
    // Rounding must not fail a support that has kept its moment against a limit of zero.
    const double share = 1 - moment / elastic;
    result.redistribution[j] = std::abs(share) < kEqual ? 0 : share;
  }
  for (std::size_t k = 0; k < structure_.locations.size(); ++k) {
    const HingeLocation& location = structure_.locations[k];
    rotations_of(location, result)[location.index] += rotation(k);
  }
}

double BeamSolver::rotation(std::size_t location) const {
  // Rounding must not fail a hinge that has only just formed against a capacity of zero.
  const auto& formed = history_.formation(location);
  if (!formed || formed->factor >= structure_.collapse_factor * (1 - kEqual)) return 0;
  return std::max(history_.rotation(location), 0.0);
}

void BeamSolver::warn_of_rotations(std::vector<Warning>& warnings) const {
  if (history_.diverges()) {
    warnings.push_back(
        {"large-rotation",
         "a hinge travels toward the place that makes a mechanism, and rotations grow without "
         "bound as it arrives. They are given a millionth below the collapse factor, which real "
         "hinges may not reach"});
    return;
  }
  for (std::size_t k = 0; k < structure_.locations.size(); ++k) {
    if (rotation(k) <= kLargestRotation) continue;
    // A slip of unit is the likelier cause, and has its own warning.
    if (std::ranges::count(warnings, "unlikely-input", &Warning::code) > 0) return;
    warnings.push_back({"large-rotation",
                        "the hinge that forms at x = " + schema::text(history_.formation(k)->x, 6) +
                            " mm must turn by " + schema::text(rotation(k), 3) +
                            " rad, which no real one can, so the collapse "
                            "factor is not reached"});
    return;
  }
}

void BeamSolver::list_hinges(BeamResult& result) {
  const std::span<const double> moments = history_.support_moments();
  const double factor = structure_.collapse_factor;
  zeros_.clear();
  for (std::size_t i = 0; i < spans().size(); ++i) {
    spans()[i].find_zeros({factor, moments[i], moments[i + 1]},
                          kZeroMoment * structure_.moment_scale, zeros_);
  }

  std::optional<std::size_t> last_hinge;
  for (std::size_t k = 0; k < structure_.locations.size(); ++k) {
    const auto& formed = history_.formation(k);
    if (!formed) continue;
    const HingeLocation& location = structure_.locations[k];
    const auto index = static_cast<std::int64_t>(location.index);
    if (std::exchange(last_hinge, location.hinge) != location.hinge) {
      Hinge& hinge = result.hinges.emplace_back();
      hinge.sense = location.sense;
      (location.at_support ? hinge.support : hinge.span) = index;
      hinge.load_factor = hinge.zero_moment_distance = std::numeric_limits<double>::infinity();
    }
    Hinge& hinge = result.hinges.back();
    hinge.plastic_rotation += rotation(k);
    const bool has_no_capacity = structure_.has_no_capacity(location);
    if (formed->factor * (1 + kTogether) < hinge.load_factor) {
      hinge.load_factor = has_no_capacity && formed->factor < kAtOnce * factor ? 0 : formed->factor;
      hinge.x = formed->x;
    }
    if (has_no_capacity) {
      hinge.zero_moment_distance = 0;
      continue;
    }
    // A hinge that has unloaded no longer follows the peak.
    const Influence peak = structure_.influence(location, factor, moments);
    const bool unloaded = peak.moment(factor, moments) < location.capacity * (1 - kUnloaded);
    const double x = unloaded ? formed->x : structure_.position(peak);
    const auto after = std::ranges::lower_bound(zeros_, x);
    double& distance = hinge.zero_moment_distance;
    if (after != zeros_.end()) distance = std::min(distance, *after - x);
    if (after != zeros_.begin()) distance = std::min(distance, x - *(after - 1));
  }
  sort_by_formation(result.hinges);
}

void BeamSolver::solve(const ContinuousBeam& input, BeamResult& result, const BeamWanted& wanted,
                       const std::atomic<bool>* interrupt) {
  check_own_keys(input);
  // Only the history needs its lists cleared.
  if (wanted.history || result.span_rotations.size() != input.beam.spans.size()) {
    shape_result(input, result);
  }
  result.hinges.clear();
  result.checks.clear();
  result.warnings.clear();
  result.rotation_ok = result.redistribution_ok = std::nullopt;
  result.rotation_utilisation.reset();
  warn_of_spans(input, result.warnings);

  lay_out(input, structure_.spans);
  read_sections(input, result.warnings, interrupt);
  const PlacedSections sections{span_sections_, support_sections_, span_hogging_sections_};
  warn_of_strengths(input.beam, sections, result.warnings);
  warn_of_unused_keys(input, sections, schema::UnusedKeys(result.warnings));
  build(input);
  require_strength(input.beam);
  warn_of_top_steel(input.beam, result.warnings);
  warn_of_units(input, structure_, result.warnings);
  if (wanted.lists) {
    result.bending_stiffnesses = structure_.stiffness;
    result.sagging_plastic_moments = structure_.sagging;
    result.hogging_plastic_moments = structure_.hogging;
    result.span_hogging_plastic_moments = structure_.span_hogging;
    result.elastic_support_moments = structure_.elastic;
  }
  result.first_hinge_load_factor = structure_.first_hinge_factor;
  result.collapse_load_factor = structure_.collapse_factor;
  result.collapse_span = static_cast<std::int64_t>(structure_.collapse_span);
  if (!wanted.history) return;

  structure_.find_hinge_locations();
  history_.run(structure_, interrupt);
  fill_collapse(result);
  warn_of_rotations(result.warnings);
  if (!wanted.hinges) return;
  list_hinges(result);
  check_beam(input, sections, wanted.checks, result);
}

BeamResult solve(const ContinuousBeam& input) {
  BeamResult result;
  BeamSolver().solve(input, result, {}, nullptr);
  return result;
}

}  // namespace ductilis::member
