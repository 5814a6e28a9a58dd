#pragma once

#include <span>

#include "ductilis/member.hpp"
#include "member/section_hinge.hpp"

namespace ductilis::member {

/// The sections of the spans in sagging, and of the supports and the spans in hogging. All are
/// empty if the case has none, and that of a place with no capacity is unused.
struct PlacedSections {
  std::span<const SectionHinge> spans;
  std::span<const SectionHinge> supports;
  std::span<const SectionHinge> spans_hogging;
};

/// Sets each hinge's rotation against its capacity, and each support's redistribution against its
/// limit. With `listed`, they go into `result.checks` too.
void check_beam(const ContinuousBeam& input, const PlacedSections& sections, bool listed,
                BeamResult& result);

/// Warns if the collapse factor rests on a plastic moment from a mean strength.
void warn_of_strengths(const Beam& beam, const PlacedSections& sections,
                       std::vector<Warning>& warnings);

/// Warns of a beam that the redistribution limit is not meant for.
void warn_of_spans(const ContinuousBeam& input, std::vector<Warning>& warnings);

}  // namespace ductilis::member
