#include <cmath>
#include <string>
#include <utility>

#include "beam/axis.hpp"
#include "member/input.hpp"
#include "member/keys.hpp"
#include "member/section_hinge.hpp"
#include "member/span.hpp"
#include "schema/checks.hpp"
#include "schema/ranges.hpp"

namespace ductilis::member {
namespace {

constexpr const char* kSupports = "support, the ends included";

[[noreturn]] void refuse_count(const char* name, std::size_t given, std::size_t count,
                               const char* places) {
  schema::refuse(schema::top_level(name),
                 "has " + std::to_string(given) +
                     " items; give one value, or a list with one for each " + places + " (" +
                     std::to_string(count) + ")");
}

template <class Value>
void check_count(const char* name, const std::optional<OneOrEach<Value>>& values, std::size_t count,
                 const char* places) {
  const std::vector<Value>* each = values ? std::get_if<1>(&*values) : nullptr;
  if (each != nullptr && each->size() != count) refuse_count(name, each->size(), count, places);
}

void check_by_span(const char* name, const std::optional<OneOrEach<double>>& values,
                   std::size_t spans, bool needed) {
  if (needed && !values)
    schema::refuse(schema::top_level(name), "is missing; give it, or cross_sections");
  check_count(name, values, spans, "span");
}

bool can_hog(const Beam& beam) { return holds_moment(beam, 0) || holds_moment(beam, 1); }

void check_hogging(const Beam& beam, bool needed) {
  const char* name = "beam.hogging_plastic_moment";
  const std::size_t supports = beam.spans.size() + 1;
  if (needed && !beam.hogging_plastic_moment && can_hog(beam)) {
    schema::refuse(schema::top_level(name),
                   "is missing, and is needed by an inner or fixed support");
  }
  check_count(name, beam.hogging_plastic_moment, supports, kSupports);
  check_count("beam.span_hogging_plastic_moment", beam.span_hogging_plastic_moment,
              beam.spans.size(), "span");
}

void check_section_indices(const char* name, const std::optional<OneOrEach<std::int64_t>>& indices,
                           std::size_t count, const char* places, std::size_t sections,
                           bool needed) {
  const schema::Key whole = schema::top_level(name);
  if (sections == 0) schema::check_given_only_if(whole, indices, false, "cross_sections");
  if (sections > 1 && needed)
    schema::check_given_only_if(whole, indices, true, "several cross_sections");
  check_count(name, indices, count, places);
  for (std::size_t place = 0; indices && place < count; ++place) {
    const std::int64_t index = value_at(*indices, place);
    if (index >= 0 && std::cmp_less(index, sections)) continue;
    const bool is_one_for_all = indices->index() == 0;
    schema::refuse(
        is_one_for_all ? whole : schema::item(name, place), static_cast<double>(index),
        "is not one of the " + std::to_string(sections) + " cross_sections, counted from 0");
  }
}

void check_use_of_sections(const ContinuousBeam& input) {
  const Beam& beam = input.beam;
  const std::size_t sections = input.cross_sections.size();
  if (sections == 0 && !beam.span_sections && !beam.support_sections && !input.ductility.fck)
    return;
  check_section_indices("beam.span_sections", beam.span_sections, beam.spans.size(), "span",
                        sections, true);
  check_section_indices("beam.support_sections", beam.support_sections, beam.spans.size() + 1,
                        kSupports, sections, can_hog(beam));
  if (sections == 0) {
    schema::check_given_only_if(schema::top_level("ductility.fck"), input.ductility.fck, false,
                                "cross_sections");
  }
}

void check_load(const schema::Key& key, const Load& load, const beam::Axis& axis) {
  axis.check_places(key, load);
  const double end = load.end.value_or(axis.length());
  if (load.start.value_or(0) >= end) {
    if (!load.start) schema::refuse(key / "end", end, "must be greater than 0");
    schema::refuse(key / "start", *load.start,
                   "must be before the end (" + schema::text(end) + " mm)");
  }
}

/// False for a load that is zero, or goes straight into a support.
bool bends(const Load& load, const Beam& beam, const beam::Axis& axis) {
  const double length = axis.length();
  const double slack = 2 * axis.tolerance();
  if (std::abs(load.value) < schema::kTiny) return false;
  if (load.kind == LoadKind::uniform) {
    return beam::extent_of(load, axis.whole()).length() > 2 * slack;
  }
  if (*load.at <= slack && beam.ends[0] == End::free) return true;
  if (*load.at >= length - slack && beam.ends[1] == End::free) return true;
  double origin = 0;
  for (const double span : beam.spans) {
    if (*load.at > origin + slack && *load.at < origin + span - slack) return true;
    origin += span;
  }
  return false;
}

}  // namespace

void check_own_keys(const ContinuousBeam& input) {
  schema::check_ranges(input);
  const Beam& beam = input.beam;
  const std::size_t spans = beam.spans.size();
  const beam::Axis axis(beam::check_spans(beam), kPlaceTolerance);
  const bool needed = input.cross_sections.empty();
  const bool can_sag = spans > 1 || !is_overhang(beam, 0) || has_upward_load(input);
  check_by_span("beam.bending_stiffness", beam.bending_stiffness, spans, needed);
  check_by_span("beam.sagging_plastic_moment", beam.sagging_plastic_moment, spans,
                needed && can_sag);
  check_hogging(beam, needed);
  check_use_of_sections(input);

  bool loaded = false;
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    check_load(schema::item("loads", i), input.loads[i], axis);
    loaded = loaded || bends(input.loads[i], beam, axis);
  }
  if (!loaded) schema::refuse(schema::top_level("loads"), "must hold a load that bends the beam");
}

void validate(const ContinuousBeam& input) {
  check_own_keys(input);
  for (std::size_t i = 0; i < input.cross_sections.size(); ++i) {
    validate(input.cross_sections[i], schema::item("cross_sections", i));
  }
}

}  // namespace ductilis::member
