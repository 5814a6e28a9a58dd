#pragma once

/// Warnings of spans and loads that were probably written in other units.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include "beam/loads.hpp"
#include "beam/spans.hpp"
#include "schema/unit_warnings.hpp"

namespace ductilis::beam {

class UnitWarnings : public schema::UnitWarnings {
 public:
  /// Checks `beam.spans`. An overhang may be much shorter than the rest.
  template <class Beam>
  UnitWarnings(std::vector<Warning>& warnings, const Beam& beam)
      : schema::UnitWarnings(warnings), span_count_(static_cast<double>(beam.spans.size())) {
    for (const double span : beam.spans) {
      length_ += span;
      longest_ = std::max(longest_, span);
      shortest_ = std::min(shortest_, span);
    }
    for (std::size_t i = 0; i < beam.spans.size(); ++i) {
      const schema::Key key = schema::item("beam.spans", i);
      spans_are_likely_ &= check(key, beam.spans[i], schema::likely::kLength) &&
                           (is_overhang(beam, i) ||
                            check(key, beam.spans[i], schema::likely::kShortSpan.times(longest_)));
    }
  }

  [[nodiscard]] bool spans_are_likely() const { return spans_are_likely_; }
  [[nodiscard]] double length() const { return length_; }

  /// For the keys `start` and `end` of what lies along the beam.
  [[gnu::always_inline]] bool extent(const schema::Key& key, const std::optional<double>& start,
                                     const std::optional<double>& end) const {
    return place(key / "end", end, length_) && place(key / "start", start, end.value_or(length_));
  }

  /// Says whether the length that a load covers is likely, so that its value can be judged.
  template <class Load>
  [[gnu::always_inline]] bool load_places(const schema::Key& key, const Load& load) const {
    place(key / "at", load.at, length_);
    return extent(key, load.start, load.end);
  }

  /// The values that are likely for a transverse load, on a beam that carries `moment`. They lie
  /// about those that collapse a simple span: 4 M/L, and 8 M/L^2.
  template <class Load>
  [[nodiscard]] schema::Likely transverse_load(const Load& load, double moment) const {
    if (is_point(load.kind)) {
      return schema::likely::point_load(4 * moment / longest_, 4 * moment / shortest_);
    }
    // Some span is loaded over at least this length.
    const double loaded = extent_of(load, {0, length_}).length();
    const double covered = std::max(loaded / span_count_, loaded - (length_ - longest_));
    return schema::likely::line_load(8 * moment / (longest_ * longest_),
                                     8 * moment / (covered * std::max(covered, shortest_)), moment);
  }

 private:
  double span_count_;
  double length_ = 0;
  double longest_ = 0;
  double shortest_ = schema::likely::kAny;
  bool spans_are_likely_ = true;
};

/// Whether the loads that grow are alike, and each or all together are 1 N or 1 kN. The load factor
/// is then the load that the beam carries, and the small value is no slip.
template <class Loads, class Grows>
[[nodiscard]] bool are_unit_loads(const Loads& loads, const Grows& grows) {
  double each = 0;
  double sum = 0;
  for (const auto& load : loads) {
    if (!grows(load)) continue;
    if (sum > 0 && std::abs(load.value) != each) return false;
    sum += each = std::abs(load.value);
  }
  return each == 1 || each == 1000 || sum == 1 || sum == 1000;
}

/// `rule` for one of such loads. A value of 500 or 1000 is still a likely slip on a beam that could
/// nearly carry as many kilonewtons.
[[nodiscard]] inline schema::Likely for_unit_load(schema::Likely rule, double value) {
  // The rule's upper bound is 50 times what the beam carries.
  const bool could_be_kilonewtons = std::abs(value) > 1 && 1000 * std::abs(value) < rule.most / 25;
  if (!could_be_kilonewtons) rule.least = 0;
  return rule;
}

}  // namespace ductilis::beam
