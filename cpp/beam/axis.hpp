#pragma once

/// Checks a beam's spans and ends, and the places of what lies along it. A check that passes builds
/// no text. Each throws InputError.

#include <cmath>
#include <optional>

#include "beam/loads.hpp"
#include "beam/spans.hpp"
#include "schema/checks.hpp"

namespace ductilis::beam {

/// The places along a beam. Those within a tolerance are one place, so that rounding in a sum of
/// spans or in a change of unit moves nothing off the beam or off a support.
class Axis {
 public:
  /// The tolerance is a share of the length. Each solver has its own, to suit its method.
  Axis(double length, double tolerance) : length_(length), tolerance_(tolerance * length) {}

  [[nodiscard]] double length() const { return length_; }
  [[nodiscard]] Extent whole() const { return {0, length_}; }
  [[nodiscard]] double tolerance() const { return tolerance_; }

  [[nodiscard]] bool is_before(double a, double b) const { return a < b - tolerance_; }
  /// Whether a solver moves `x` onto a support or another joint at `joint`. The reach is a little
  /// more than the tolerance, so that every place which `check_point` accepts ends up on the beam.
  [[nodiscard]] bool snaps_to(double joint, double x) const {
    return std::abs(joint - x) <= kSnapReach * tolerance_;
  }
  /// Whether two places could snap to one joint.
  [[nodiscard]] bool may_coincide(double a, double b) const {
    return std::abs(a - b) <= kLeastApart * tolerance_;
  }
  template <class One, class Other>
  [[nodiscard]] bool overlap(const One& one, const Other& other) const {
    return is_before(one.start, other.end) && is_before(other.start, one.end);
  }

  /// The tables' ranges have made sure that places are finite.
  [[gnu::always_inline]] void check_point(const schema::Key& key, double x) const {
    if (is_before(x, 0) || is_before(length_, x)) [[unlikely]] {
      refuse_point(schema::Key(key), x);
    }
  }

  /// For the keys `start` and `end` under `key`.
  void check_order(const schema::Key& key, const Extent& extent) const {
    if (extent.end < extent.start || may_coincide(extent.start, extent.end)) [[unlikely]] {
      refuse_order(key, extent);
    }
  }

  /// For anything with a `start` and an `end`.
  template <class Part>
  void check_extent(const schema::Key& key, const Part& part) const {
    check_point(key / "start", part.start);
    check_point(key / "end", part.end);
    check_order(key, {part.start, part.end});
  }

  template <class Part>
  void check_apart(const schema::Key& key, const Part& part, const schema::Key& other_key,
                   const Part& other) const {
    if (overlap(part, other)) [[unlikely]] {
      refuse_overlap(key, {part.start, part.end}, other_key, {other.start, other.end});
    }
  }

  /// That a load has the places which its kind takes, and that they are on the beam.
  template <class Load>
  void check_places(const schema::Key& key, const Load& load) const {
    const bool point = is_point(load.kind);
    if (point != load.at.has_value() || (point && (load.start || load.end))) [[unlikely]] {
      refuse_places(key, point, load.at, load.start);
    }
    if (load.at) check_point(key / "at", *load.at);
    if (load.start) check_point(key / "start", *load.start);
    if (load.end) check_point(key / "end", *load.end);
  }

 private:
  // In tolerances.
  static constexpr double kSnapReach = 1.5;
  static constexpr double kLeastApart = 4;

  [[noreturn]] void refuse_point(const schema::Key& key, double x) const;
  [[noreturn]] static void refuse_order(const schema::Key& key, const Extent& extent);
  [[noreturn]] static void refuse_overlap(const schema::Key& key, const Extent& extent,
                                          const schema::Key& other_key, const Extent& other);
  [[noreturn]] static void refuse_places(const schema::Key& key, bool point,
                                         const std::optional<double>& at,
                                         const std::optional<double>& start);

  double length_;
  double tolerance_;
};

/// Of the beam's length. It keeps the two ends of every span far more than a tolerance apart.
inline constexpr double kShortestSpan = 1e-6;

[[noreturn]] void refuse_no_spans();
[[noreturn]] void refuse_mechanism();

/// Checks `beam.spans` and `beam.ends` beyond their tables' ranges, and gives the beam's length.
template <class Beam>
[[nodiscard]] double check_spans(const Beam& beam, double shortest_share = kShortestSpan) {
  if (beam.spans.empty()) refuse_no_spans();
  const double length = total_length(beam);
  for (std::size_t i = 0; i < beam.spans.size(); ++i) {
    schema::check_range(schema::item("beam.spans", i), beam.spans[i], shortest_share * length,
                        schema::kHuge);
  }
  if (restraint_count(beam) < 2) refuse_mechanism();
  return length;
}

}  // namespace ductilis::beam
