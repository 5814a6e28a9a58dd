#include "member/beam_checks.hpp"

#include <algorithm>
#include <string>

#include "codes/checks.hpp"
#include "codes/en1992/redistribution.hpp"
#include "codes/pisanty.hpp"
#include "member/input.hpp"
#include "section/input_warnings.hpp"

namespace ductilis::member {
namespace {

namespace en1992 = codes::en1992;
namespace pisanty = codes::pisanty;

std::string name_of(const Hinge& hinge, const std::vector<Hinge>& all) {
  if (hinge.support) return "rotation at support " + std::to_string(*hinge.support);
  std::string name = hinge.sense == Sense::hogging ? "hogging rotation" : "rotation";
  name += " in span " + std::to_string(*hinge.span);
  const auto is_alike = [&](const Hinge& other) {
    return other.span == hinge.span && other.sense == hinge.sense;
  };
  if (std::ranges::count_if(all, is_alike) > 1) name += ", x = " + schema::text(hinge.x, 6);
  return name;
}

void check_rotations(LengthFormula formula, const PlacedSections& sections, bool listed,
                     BeamResult& result) {
  bool all_ok = true;
  std::optional<double> greatest = 0.0;
  for (Hinge& hinge : result.hinges) {
    const bool hogs_in_span = hinge.span && hinge.sense == Sense::hogging;
    const SectionHinge& source = hinge.support  ? sections.supports[*hinge.support]
                                 : hogs_in_span ? sections.spans_hogging[*hinge.span]
                                                : sections.spans[*hinge.span];
    if (source.is_unused()) continue;  // A hinge with no moment has none to lose.
    const pisanty::Curvatures section =
        pisanty::curvatures_of(source.strains, source.effective_depth);
    const double length =
        pisanty::hinge_length(formula, source.effective_depth, hinge.zero_moment_distance);
    const double capacity = pisanty::rotation_capacity(section, length);
    hinge.hinge_length = length;
    hinge.rotation_capacity = capacity;
    hinge.rotation_ok = hinge.plastic_rotation <= capacity;
    all_ok = all_ok && *hinge.rotation_ok;
    if (hinge.plastic_rotation > 0 && capacity <= 0) greatest.reset();
    if (greatest && capacity > 0) greatest = std::max(*greatest, hinge.plastic_rotation / capacity);
    if (!listed) continue;
    codes::at_most(result.checks, name_of(hinge, result.hinges), hinge.plastic_rotation, capacity,
                   "rad", pisanty::kRotationClause, pisanty::kEdition);
  }
  result.rotation_ok = all_ok;
  result.rotation_utilisation = greatest;
}

void check_redistribution(const ContinuousBeam& input, const PlacedSections& sections, bool listed,
                          BeamResult& result) {
  const Ductility& rules = input.ductility;
  bool any_checked = false;
  bool any_unchecked = false;
  bool all_ok = true;
  for (std::size_t j = 0; j < result.redistribution.size(); ++j) {
    if (!is_redundant(input.beam, j)) continue;
    std::optional<double> hardening = rules.hardening_ratio;
    double neutral_axis_ratio = 0;
    if (!sections.supports.empty()) {
      // With no top steel all the moment is shed, which no steel of the span allows.
      const SectionHinge& source = sections.supports[j].is_unused()
                                       ? sections.spans[std::min(j, sections.spans.size() - 1)]
                                       : sections.supports[j];
      if (!hardening) hardening = source.hardening_ratio;
      neutral_axis_ratio =
          pisanty::curvatures_of(source.strains, source.effective_depth).neutral_axis_ratio;
    }
    (hardening ? any_checked : any_unchecked) = true;
    if (!hardening) continue;
    const double limit = en1992::redistribution_limit(*hardening, rules.fck, neutral_axis_ratio);
    all_ok = all_ok && result.redistribution[j] <= limit;
    if (!listed) continue;
    codes::at_most(result.checks, "redistribution at support " + std::to_string(j),
                   result.redistribution[j], limit, "", en1992::redistribution_clause(rules.fck),
                   en1992::kEdition);
  }
  if (!all_ok || (any_checked && !any_unchecked)) result.redistribution_ok = all_ok;
}

}  // namespace

void check_beam(const ContinuousBeam& input, const PlacedSections& sections, bool listed,
                BeamResult& result) {
  if (listed) {
    codes::at_least(result.checks, "collapse load factor", result.collapse_load_factor, 1, "",
                    pisanty::kChapter, pisanty::kEdition);
  }
  if (!sections.spans.empty()) {
    check_rotations(input.ductility.length_formula, sections, listed, result);
  }
  check_redistribution(input, sections, listed, result);
}

void warn_of_strengths(const Beam& beam, const PlacedSections& sections,
                       std::vector<Warning>& warnings) {
  const auto any_mean = [](std::span<const SectionHinge> places) {
    return std::ranges::any_of(places, &SectionHinge::has_mean_strength);
  };
  const bool mean = (!beam.sagging_plastic_moment && any_mean(sections.spans)) ||
                    (!beam.hogging_plastic_moment && any_mean(sections.supports)) ||
                    (!beam.hogging_plastic_moment && !beam.span_hogging_plastic_moment &&
                     any_mean(sections.spans_hogging));
  section::warn_of_mean_strengths({.mean = mean}, warnings);
}

void warn_of_spans(const ContinuousBeam& input, std::vector<Warning>& warnings) {
  const std::vector<double>& spans = input.beam.spans;
  if (!input.ductility.fck) return;
  const auto first = spans.begin() + (input.beam.ends[0] == End::free ? 1 : 0);
  const auto last = spans.end() - (input.beam.ends[1] == End::free ? 1 : 0);
  const auto unequal = std::adjacent_find(first, last, [](double a, double b) {
    return a > en1992::kMostSpanRatio * b || b > en1992::kMostSpanRatio * a;
  });
  if (unequal == last) return;
  warnings.push_back({"outside-range", schema::item("beam.spans", unequal - spans.begin()).path() +
                                           " and the next differ by a factor above 2, which is "
                                           "outside the range of the redistribution limit"});
}

}  // namespace ductilis::member
