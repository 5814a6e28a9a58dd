#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "member/input.hpp"
#include "member/keys.hpp"
#include "member/section_hinge.hpp"
#include "member/span.hpp"
#include "schema/checks.hpp"
#include "schema/lengths.hpp"
#include "schema/ranges.hpp"

namespace ductilis::member {
namespace {

constexpr const char* kSupports = "support, the ends included";

/// Calls `visit(key, place, value)` for each of `count` places. One value for all has no index.
template <class Value, class Visit>
void for_each_place(const char* name, const std::optional<OneOrEach<Value>>& values,
                    std::size_t count, const Visit& visit) {
  for (std::size_t place = 0; values && place < count; ++place) {
    const bool single = values->index() == 0;
    visit(single ? schema::top_level(name) : schema::item(name, place), place,
          value_at(*values, place));
  }
}

template <class Value>
void check_count(const char* name, const std::optional<OneOrEach<Value>>& values, std::size_t count,
                 const char* places) {
  if (!values || values->index() == 0 || std::get<1>(*values).size() == count) return;
  schema::refuse(schema::top_level(name),
                 "has " + std::to_string(std::get<1>(*values).size()) +
                     " items; give one value, or a list with one for each " + places + " (" +
                     std::to_string(count) + ")");
}

void check_by_span(const char* name, const std::optional<OneOrEach<double>>& values,
                   std::size_t spans, bool needed) {
  if (needed && !values)
    schema::refuse(schema::top_level(name), "is missing; give it, or cross_sections");
  check_count(name, values, spans, "span");
  for_each_place(name, values, spans, [](const schema::Key& key, std::size_t, double value) {
    schema::check_positive(key, value);
  });
}

bool can_hog(const Beam& beam) { return holds_moment(beam, 0) || holds_moment(beam, 1); }

void check_ends(const Beam& beam) {
  const auto count = [&](End end) { return std::ranges::count(beam.ends, end); };
  if (count(End::fixed) > 0 || std::ssize(beam.spans) > count(End::free)) return;
  schema::refuse(schema::top_level("beam.ends"),
                 "leave the beam free to fall; it needs two supports, or a fixed end. An overhang "
                 "is a span of its own in beam.spans");
}

void check_hogging(const Beam& beam, bool needed) {
  const char* name = "beam.hogging_plastic_moment";
  const std::size_t supports = beam.spans.size() + 1;
  if (needed && !beam.hogging_plastic_moment && can_hog(beam)) {
    schema::refuse(schema::top_level(name),
                   "is missing, and is needed by an inner or fixed support");
  }
  check_count(name, beam.hogging_plastic_moment, supports, kSupports);
  const auto check = [](const schema::Key& key, std::size_t, double value) {
    schema::check_range(key, value, 0, schema::kHuge);
  };
  for_each_place(name, beam.hogging_plastic_moment, supports, check);
  name = "beam.span_hogging_plastic_moment";
  check_count(name, beam.span_hogging_plastic_moment, beam.spans.size(), "span");
  for_each_place(name, beam.span_hogging_plastic_moment, beam.spans.size(), check);
}

void check_placing(const char* name, const std::optional<OneOrEach<std::int64_t>>& indices,
                   std::size_t count, const char* places, std::size_t sections, bool needed) {
  const schema::Key whole = schema::top_level(name);
  if (sections == 0) schema::check_given_only_if(whole, indices, false, "cross_sections");
  if (sections > 1 && needed)
    schema::check_given_only_if(whole, indices, true, "several cross_sections");
  check_count(name, indices, count, places);
  for_each_place(
      name, indices, count, [&](const schema::Key& key, std::size_t, std::int64_t index) {
        if (index >= 0 && std::cmp_less(index, sections)) return;
        schema::refuse(
            key, static_cast<double>(index),
            "is not one of the " + std::to_string(sections) + " cross_sections, counted from 0");
      });
}

void check_ductility(const ContinuousBeam& input) {
  const Beam& beam = input.beam;
  const std::size_t sections = input.cross_sections.size();
  check_placing("beam.span_sections", beam.span_sections, beam.spans.size(), "span", sections,
                true);
  check_placing("beam.support_sections", beam.support_sections, beam.spans.size() + 1, kSupports,
                sections, can_hog(beam));
  check_materials("ductility", input.ductility.fck, "ductility", input.ductility.hardening_ratio);
  if (sections == 0) {
    schema::check_given_only_if(schema::top_level("ductility.fck"), input.ductility.fck, false,
                                "cross_sections");
  }
}

double length_of(const Beam& beam) {
  return std::accumulate(beam.spans.begin(), beam.spans.end(), 0.0);
}

void check_position(const schema::Key& key, const std::optional<double>& x, double length) {
  if (!x) return;
  schema::check_range(key, *x, 0, schema::kHuge);
  if (*x > length * (1 + kSamePlace)) {
    schema::refuse(key, *x, "lies beyond the beam (" + schema::text(length) + " mm)");
  }
}

void check_load(const schema::Key& key, const Load& load, double length) {
  schema::check_finite(key / "value", load.value);
  const bool point = load.kind == LoadKind::point;
  schema::check_given_only_if(key / "at", load.at, point, "a point load");
  if (point) {
    schema::check_given_only_if(key / "start", load.start, false, "a uniform load");
    schema::check_given_only_if(key / "end", load.end, false, "a uniform load");
  }
  check_position(key / "at", load.at, length);
  check_position(key / "start", load.start, length);
  check_position(key / "end", load.end, length);
  const double end = load.end.value_or(length);
  if (load.start.value_or(0) >= end) {
    if (!load.start) schema::refuse(key / "end", end, "must be greater than 0");
    schema::refuse(key / "start", *load.start,
                   "must be before the end (" + schema::text(end) + " mm)");
  }
}

bool bends(const Load& load, const Beam& beam, double length) {
  const double slack = 2 * kSamePlace * length;
  if (std::abs(load.value) < schema::kTiny) return false;
  if (load.kind == LoadKind::uniform) {
    return load.end.value_or(length) - load.start.value_or(0) > 2 * slack;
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
  if (spans == 0) schema::refuse(schema::top_level("beam.spans"), "must have at least one span");
  schema::check_length(schema::top_level("beam.spans"), spans, 200);
  schema::check_length(schema::top_level("loads"), input.loads.size(), 2000);
  schema::check_length(schema::top_level("cross_sections"), input.cross_sections.size(), 500);
  for (std::size_t i = 0; i < spans; ++i) {
    schema::check_positive(schema::item("beam.spans", i), beam.spans[i]);
  }
  const double length = length_of(beam);
  for (std::size_t i = 0; i < spans; ++i) {
    schema::check_range(schema::item("beam.spans", i), beam.spans[i], 1e-6 * length, schema::kHuge);
  }
  check_ends(beam);
  const bool needed = input.cross_sections.empty();
  const bool can_sag = spans > 1 || !is_overhang(beam, 0) || has_upward_load(input);
  check_by_span("beam.bending_stiffness", beam.bending_stiffness, spans, needed);
  check_by_span("beam.sagging_plastic_moment", beam.sagging_plastic_moment, spans,
                needed && can_sag);
  check_hogging(beam, needed);
  check_ductility(input);

  bool loaded = false;
  for (std::size_t i = 0; i < input.loads.size(); ++i) {
    check_load(schema::item("loads", i), input.loads[i], length);
    loaded = loaded || bends(input.loads[i], beam, length);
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
