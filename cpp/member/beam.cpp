#include "member/beam.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "member/beam_checks.hpp"
#include "member/input.hpp"
#include "member/unit_warnings.hpp"
#include "numerics/interrupt.hpp"

namespace ductilis::member {
namespace {

/// Hinges whose load factors are this close form together.
constexpr double kTogether = 1e-6;

void sort_by_formation(std::vector<Hinge>& hinges) {
  std::ranges::sort(hinges, {}, &Hinge::load_factor);
  for (auto first = hinges.begin(); first != hinges.end();) {
    const double latest = first->load_factor * (1 + kTogether);
    const auto end = std::ranges::upper_bound(first, hinges.end(), latest, {}, &Hinge::load_factor);
    std::ranges::sort(first, end, {}, &Hinge::x);
    first = end;
  }
}

}  // namespace

void shape_result(const ContinuousBeam& input, BeamResult& result) {
  const std::size_t spans = input.beam.spans.size();
  result.bending_stiffnesses.assign(spans, 0);
  result.sagging_plastic_moments.assign(spans, 0);
  result.hogging_plastic_moments.assign(spans + 1, 0);
  result.elastic_support_moments.assign(spans + 1, 0);
  result.collapse_support_moments.assign(spans + 1, 0);
  result.redistribution.assign(spans + 1, 0);
  result.support_rotations.assign(spans + 1, 0);
  result.span_rotations.assign(spans, 0);
}

void BeamSolver::read_sections(const ContinuousBeam& input, std::vector<Warning>& warnings,
                               const std::atomic<bool>* interrupt) {
  const Beam& beam = input.beam;
  const bool any = !input.cross_sections.empty();
  span_sections_.assign(any ? beam.spans.size() : 0, {});
  support_sections_.assign(any ? beam.spans.size() + 1 : 0, {});
  for (std::size_t index = 0; index < input.cross_sections.size(); ++index) {
    numerics::heed(interrupt);
    reader_.read(input.cross_sections[index], keys::item("cross_sections", index), warnings);
    for (const Sense sense : {Sense::sagging, Sense::hogging}) {
      const bool hogging = sense == Sense::hogging;
      const auto& indices = hogging ? beam.support_sections : beam.span_sections;
      std::vector<SectionHinge>& places = hogging ? support_sections_ : span_sections_;
      std::optional<SectionHinge> bent;
      for (std::size_t i = 0; i < places.size(); ++i) {
        if (hogging && is_pinned(beam, i)) continue;
        if (std::cmp_not_equal(indices ? value_at(*indices, i) : 0, index)) continue;
        if (!bent) bent = reader_.bend(sense, 0, warnings);
        places[i] = *bent;
      }
    }
  }
}

void BeamSolver::build(const ContinuousBeam& input) {
  const Beam& beam = input.beam;
  lay_out(input, structure_.spans);
  structure_.stiffness.resize(beam.spans.size());
  structure_.sagging.resize(beam.spans.size());
  structure_.hogging.assign(beam.spans.size() + 1, 0);
  for (std::size_t i = 0; i < beam.spans.size(); ++i) {
    structure_.stiffness[i] =
        beam.bending_stiffness ? value_at(*beam.bending_stiffness, i) : span_sections_[i].stiffness;
    structure_.sagging[i] = beam.sagging_plastic_moment ? value_at(*beam.sagging_plastic_moment, i)
                                                        : span_sections_[i].moment;
  }
  for (std::size_t j = 0; j <= beam.spans.size(); ++j) {
    if (is_pinned(beam, j)) continue;
    structure_.hogging[j] = beam.hogging_plastic_moment ? value_at(*beam.hogging_plastic_moment, j)
                                                        : support_sections_[j].moment;
  }
  structure_.analyse();
}

void BeamSolver::report_collapse(BeamResult& result) const {
  const std::span<const double> moments = history_.support_moments();
  for (std::size_t j = 0; j < moments.size(); ++j) {
    result.collapse_support_moments[j] = moments[j];
    const double elastic = structure_.collapse_factor * structure_.elastic[j];
    if (elastic >= -1e-12 * structure_.moment_scale) continue;
    // Rounding must not fail a support that has kept its moment against a limit of zero.
    const double share = 1 - moments[j] / elastic;
    result.redistribution[j] = std::abs(share) < 1e-9 ? 0 : share;
  }
  for (std::size_t k = 0; k < structure_.sites.size(); ++k) {
    const Site& site = structure_.sites[k];
    auto& sums = site.sense == Sense::hogging ? result.support_rotations : result.span_rotations;
    // Likewise for a hinge that has only just formed, against a capacity of zero.
    const auto& formed = history_.formation(k);
    if (formed && formed->factor < structure_.collapse_factor * (1 - 1e-9)) {
      sums[site.index] += std::max(history_.rotation(k), 0.0);
    }
  }
}

void BeamSolver::list_hinges(BeamResult& result) {
  const std::span<const double> moments = history_.support_moments();
  const double factor = structure_.collapse_factor;
  zeros_.clear();
  for (std::size_t i = 0; i < spans().size(); ++i) {
    spans()[i].find_zeros({factor, moments[i], moments[i + 1]}, zeros_);
  }

  for (std::size_t k = 0; k < structure_.sites.size(); ++k) {
    const auto& formed = history_.formation(k);
    if (!formed) continue;
    const Site& site = structure_.sites[k];
    const bool hogging = site.sense == Sense::hogging;
    const auto index = static_cast<std::int64_t>(site.index);
    if (hogging || result.hinges.empty() || result.hinges.back().span != index) {
      Hinge& hinge = result.hinges.emplace_back();
      hinge.sense = site.sense;
      (hogging ? hinge.support : hinge.span) = index;
      hinge.load_factor = hinge.zero_moment_distance = std::numeric_limits<double>::infinity();
      hinge.plastic_rotation = (hogging ? result.support_rotations : result.span_rotations)[index];
    }
    Hinge& hinge = result.hinges.back();
    if (formed->factor * (1 + kTogether) < hinge.load_factor) {
      hinge.load_factor = formed->factor;
      hinge.x = formed->x;
    }
    // A hinge that has unloaded no longer follows the peak.
    const Influence peak = structure_.influence(site, factor, moments);
    const bool unloaded = peak.moment(factor, moments) < site.capacity * (1 - 1e-3);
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
  shape_result(input, result);
  result.hinges.clear();
  result.checks.clear();
  result.warnings.clear();
  result.rotation_ok = result.redistribution_ok = std::nullopt;
  result.rotation_utilisation.reset();
  warn_of_spans(input, result.warnings);

  read_sections(input, result.warnings, interrupt);
  warn_of_strengths(input.beam, {span_sections_, support_sections_}, result.warnings);
  build(input);
  warn_of_units(input, structure_, result.warnings);
  result.bending_stiffnesses = structure_.stiffness;
  result.sagging_plastic_moments = structure_.sagging;
  result.hogging_plastic_moments = structure_.hogging;
  result.elastic_support_moments = structure_.elastic;
  result.first_hinge_load_factor = structure_.first_hinge_factor;
  result.collapse_load_factor = structure_.collapse_factor;
  result.collapse_span = static_cast<std::int64_t>(structure_.collapse_span);
  if (!wanted.history) return;

  history_.run(structure_, interrupt);
  report_collapse(result);
  if (!wanted.hinges) return;
  list_hinges(result);
  check_beam(input, {span_sections_, support_sections_}, wanted.checks, result);
}

BeamResult solve(const ContinuousBeam& input) {
  BeamResult result;
  BeamSolver().solve(input, result, {}, nullptr);
  return result;
}

}  // namespace ductilis::member
