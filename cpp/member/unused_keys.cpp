#include "member/unused_keys.hpp"

#include <algorithm>
#include <utility>

#include "codes/en1992/concrete.hpp"
#include "member/input.hpp"

namespace ductilis::member {
namespace {

constexpr const char* kNoHardening =
    "it serves the redistribution limit, which needs the steel's hardening_ratio";

bool is_placed(const Beam& beam, std::size_t section) {
  const auto names_it = [&](const std::optional<OneOrEach<std::int64_t>>& indices, std::size_t at) {
    return std::cmp_equal(indices ? value_at(*indices, at) : 0, section);
  };
  for (std::size_t at = 0; at <= beam.spans.size(); ++at) {
    if (at < beam.spans.size() && names_it(beam.span_sections, at)) return true;
    if (holds_moment(beam, at) && names_it(beam.support_sections, at)) return true;
  }
  return false;
}

void warn_of_unused_hogging(const ContinuousBeam& input, const schema::UnusedKeys& unused) {
  const Beam& beam = input.beam;
  unused("beam.span_hogging_plastic_moment",
         beam.span_hogging_plastic_moment && !has_upward_load(input), "no load acts upward");
  const auto& moments = beam.hogging_plastic_moment;
  if (!holds_moment(beam, 0) && !holds_moment(beam, 1)) {
    const char* why = "no support carries a moment";
    const bool serves_span = !beam.span_hogging_plastic_moment && has_upward_load(input);
    unused("beam.hogging_plastic_moment", moments && !serves_span, why);
    unused("beam.support_sections", beam.support_sections, why);
  } else if (moments && moments->index() == 1) {
    for (const std::size_t end : {std::size_t{0}, beam.spans.size()}) {
      unused(schema::item("beam.hogging_plastic_moment", end),
             !holds_moment(beam, end) && value_at(*moments, end) > 0,
             "that end carries no moment; write 0, or fix it in beam.ends");
    }
  }
}

void warn_of_unused_ductility(const ContinuousBeam& input, const PlacedSections& sections,
                              const schema::UnusedKeys& unused) {
  const Ductility& ductility = input.ductility;
  unused("ductility.length_formula",
         input.cross_sections.empty() && ductility.length_formula != Ductility{}.length_formula,
         "a hinge's rotation capacity needs cross_sections");
  if (!ductility.fck && !ductility.hardening_ratio) return;
  bool redistributes = false;
  for (std::size_t support = 0; support <= input.beam.spans.size(); ++support) {
    redistributes = redistributes || is_redundant(input.beam, support);
  }
  if (!redistributes) {
    const char* why = "statics gives all the moments, so none is redistributed";
    unused("ductility.hardening_ratio", ductility.hardening_ratio, why);
    unused("ductility.fck", ductility.fck, why);
    return;
  }
  const auto hardens = [](const SectionHinge& hinge) { return hinge.hardening_ratio.has_value(); };
  unused("ductility.fck",
         !ductility.hardening_ratio && std::ranges::none_of(sections.supports, hardens) &&
             std::ranges::none_of(sections.spans, hardens),
         kNoHardening);
}

}  // namespace

void warn_of_unused_keys(const PlasticHinge& input, HingeResult& result) {
  const schema::UnusedKeys unused(result.warnings);
  // That of a stronger concrete also checks the ultimate strain.
  const auto& fck = input.concrete.fck;
  unused("concrete.fck",
         fck && *fck <= codes::en1992::kStrongestOrdinary && !result.redistribution_limit,
         kNoHardening);
  unused("section.maximum_mechanical_ratio",
         !result.mechanical_ratio &&
             input.section.maximum_mechanical_ratio != HingeSection{}.maximum_mechanical_ratio,
         "the mechanical ratio needs a width, the steel's area, fcd and fyd");
}

void warn_of_unused_keys(const ContinuousBeam& input, const PlacedSections& sections,
                         const schema::UnusedKeys& unused) {
  for (std::size_t i = 0; i < input.cross_sections.size(); ++i) {
    unused(schema::item("cross_sections", i), !is_placed(input.beam, i),
           "no span has it, and no support that carries a moment");
  }
  warn_of_unused_hogging(input, unused);
  warn_of_unused_ductility(input, sections, unused);
}

}  // namespace ductilis::member
