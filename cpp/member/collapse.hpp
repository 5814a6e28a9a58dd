#pragma once

/// The collapse of a beam whose mechanism may reach over several spans, by the static theorem.
///
/// The moment is limited at a few places in each span. For one load factor, a sweep from the left
/// finds the interval in which each support moment can lie (Fourier-Motzkin elimination). An empty
/// interval is a mechanism, whose lower factor starts the next sweep. Then the places where a safe
/// diagram still exceeds its capacity are added, until there are none.

#include <cstddef>
#include <optional>
#include <vector>

namespace ductilis::member {

struct Structure;

/// The first and the last span with a hinge inside, or else the overhang that fails at its support.
struct Mechanism {
  double factor = 0;
  std::size_t first_span = 0;
  std::size_t last_span = 0;
};

/// Keeps its memory between beams.
class CollapseSearch {
 public:
  /// `static_moment` is the greatest moment that statics alone gives under a factor of 1. Without
  /// `spans_hog`, no span has a hogging capacity of its own. Throws SolveError.
  [[nodiscard]] Mechanism find(const Structure& structure, double static_moment, bool spans_hog);

 private:
  /// A limit on the straight line between a span's support moments, as a function of the factor.
  struct Bound {
    double base = 0;
    double rate = 0;
    std::optional<std::size_t> first_span;  ///< Of the hinges inside spans that it stems from.

    [[nodiscard]] double at(double factor) const { return base + factor * rate; }
  };
  struct Limit {
    double share;  ///< Of the span's length.
    Bound bound;
  };
  struct SpanLimits {
    std::vector<Limit> upper;  ///< From the sagging capacity.
    std::vector<Limit> lower;
  };
  struct Interval {
    Bound low;
    Bound high;
  };

  /// Adds the places where a span's moment most exceeds its capacities by over `slack`.
  bool add_limits(std::size_t span, double factor, double slack);
  [[nodiscard]] Interval right_interval(std::size_t span, double factor) const;
  /// Fills `intervals_`, unless it meets a mechanism below `factor`.
  [[nodiscard]] std::optional<Mechanism> sweep(double factor);
  void choose_moments(double factor);

  const Structure* structure_ = nullptr;
  double static_moment_ = 0;
  bool spans_hog_ = true;
  std::vector<SpanLimits> limits_;
  std::vector<Interval> intervals_;  ///< For each support.
  std::vector<double> moments_;
};

}  // namespace ductilis::member
