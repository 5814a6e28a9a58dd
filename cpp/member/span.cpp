#include "member/span.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "numerics/bracket.hpp"

namespace ductilis::member {
namespace {

/// Of the upward loads: a smaller net load is what rounding leaves where loads cancel.
constexpr double kCancelled = 1e-13;
/// Of the span: how closely a point of zero moment is found.
constexpr double kRootPrecision = 1e-13;

}  // namespace

void Span::load(std::span<const Load> loads, const beam::Axis& axis) {
  const auto local = [&](double x) {
    const double slack = axis.tolerance();
    return x - origin < slack ? 0 : x - origin > length - slack ? length : x - origin;
  };
  const auto extent = [&](const Load& load) -> std::array<double, 2> {
    const auto [start, end] = beam::extent_of(load, axis.whole());
    return {local(start), local(end)};
  };

  pieces.assign(1, {});
  for (const Load& load : loads) {
    for (const double x : extent(load)) {
      const auto next = std::ranges::lower_bound(pieces, x, {}, &Piece::start);
      if (x < length && (next == pieces.end() || next->start > x))
        pieces.insert(next, {.start = x});
    }
  }
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    pieces[i].end = i + 1 < pieces.size() ? pieces[i + 1].start : length;
  }

  // Each load adds its own diagram, so no rounding error is carried along the span.
  cantilever_moments = {};
  std::array<double, 2> upward{};  // The sums of the line loads, and of the forces.
  for (const Load& load : loads) {
    const auto [from, to] = extent(load);
    const bool point = load.kind == LoadKind::point;
    const double force = point ? load.value : load.value * (to - from);
    // Only a span at an end of the beam can be free, so no force from beyond that end is counted.
    cantilever_moments[0] -= force * 0.5 * (from + to);
    cantilever_moments[1] -= force * (length - 0.5 * (from + to));
    if (to == 0 || from == length) continue;
    upward[point ? 1 : 0] -= std::min(load.value, 0.0);
    const double right_reaction = force * (0.5 * (from + to) / length);
    const double left_reaction = force * ((length - 0.5 * (from + to)) / length);
    for (Piece& piece : pieces) {
      if (point && piece.start == to) piece.force += force;
      if (piece.start >= to) {
        piece.moment += right_reaction * (length - piece.start);
        piece.shear -= right_reaction;
        continue;
      }
      const double passed = std::max(piece.start - from, 0.0);
      piece.moment += left_reaction * piece.start - 0.5 * load.value * passed * passed;
      piece.shear += left_reaction - load.value * passed;
      if (piece.start >= from) piece.load += load.value;
    }
  }

  has_uplift = false;
  if (upward[0] + upward[1] == 0) return;
  for (Piece& piece : pieces) {
    // Loads that cancel must not leave an upward rounding error.
    if (std::abs(piece.load) < kCancelled * upward[0]) piece.load = 0;
    if (std::abs(piece.force) < kCancelled * upward[1]) piece.force = 0;
    has_uplift = has_uplift || piece.load < 0 || piece.force < 0;
  }
}

Place Span::place(double x) const {
  if (x >= length) return {length, 0};
  if (x <= 0) return {0, 0};
  return {x, std::ranges::lower_bound(pieces, x, {}, &Piece::end)->moment_at(x)};
}

Place Span::extreme(const SpanState& state, double sign, std::size_t first,
                    std::size_t last) const {
  const double tilt = state.factor > 0 ? (state.right - state.left) / (length * state.factor) : 0;
  for (std::size_t i = first; i < last; ++i) {
    const Piece& piece = pieces[i];
    const double shear = piece.shear + tilt;
    if (sign * shear <= 0) return {piece.start, piece.moment};
    if (sign * shear < sign * piece.load * (piece.end - piece.start)) {
      const double x = piece.start + shear / piece.load;
      return {x, piece.moment_at(x)};
    }
  }
  return last < pieces.size() ? Place{pieces[last].start, pieces[last].moment} : Place{length, 0};
}

Place Span::highest_peak(const SpanState& state) const {
  Place highest{length, 0};
  for (std::size_t i = pieces.size(); i-- > 0;) {
    const Place other = extreme(state, 1, i, pieces[i].load > 0 ? i + 1 : i);
    if (moment(other, state) >= moment(highest, state)) highest = other;
  }
  return highest;
}

std::optional<Place> Span::lowest_trough(const SpanState& state) const {
  std::optional<Place> lowest;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (pieces[i].load >= 0 && pieces[i].force >= 0) continue;
    const Place other = extreme(state, -1, i, pieces[i].load < 0 ? i + 1 : i);
    if (!lowest || moment(other, state) < moment(*lowest, state)) lowest = other;
  }
  return lowest;
}

std::array<double, 2> Span::end_slopes() const {
  std::array<double, 2> slopes{};
  for (const Piece& piece : pieces) {
    // Simpson's rule is exact for the cubic.
    const std::array points{piece.start, 0.5 * (piece.start + piece.end), piece.end};
    for (std::size_t i = 0; i < points.size(); ++i) {
      const double area = (i == 1 ? 4 : 1) * piece.moment_at(points[i]) * (piece.end - piece.start);
      slopes[0] += area * (length - points[i]) / (6 * length);
      slopes[1] += area * points[i] / (6 * length);
    }
  }
  return slopes;
}

double Span::collapse_factor(double sagging, double left, double right) const {
  // A hinge anywhere gives an upper bound, and the peak under that bound gives a better one.
  // This is Newton's method on the greatest moment, which is convex in the factor.
  double factor = std::numeric_limits<double>::infinity();
  for (Place hinge = peak({1, 0, 0}); hinge.free_moment > 0;
       hinge = peak({factor, -left, -right})) {
    const double bound = (sagging + moment(hinge, {0, left, right})) / hinge.free_moment;
    if (!(bound < factor)) break;
    factor = bound;
  }
  return factor;
}

void Span::find_zeros(const SpanState& state, double noise, std::vector<double>& zeros) const {
  const auto moment_at = [&](double x) { return moment(place(x), state); };
  numerics::Sample last{0, 0};
  // The moment is monotonic from one place to the next.
  const auto pass = [&](const Place& next) {
    numerics::Sample sample{next.x, moment(next, state)};
    if (std::abs(sample.value) <= noise) {
      sample.value = 0;
      zeros.push_back(origin + next.x);
    } else if (sample.value * last.value < 0) {
      zeros.push_back(origin +
                      numerics::root_between(moment_at, last, sample, kRootPrecision * length));
    }
    last = sample;
  };
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    pass({pieces[i].start, pieces[i].moment});
    if (pieces[i].load != 0) pass(extreme(state, pieces[i].load > 0 ? 1 : -1, i, i + 1));
  }
  pass({length, 0});
}

void lay_out(const ContinuousBeam& input, std::vector<Span>& spans) {
  const std::vector<double>& lengths = input.beam.spans;
  const beam::Axis axis(beam::total_length(input.beam), kPlaceTolerance);
  spans.resize(lengths.size());
  double origin = 0;
  for (std::size_t i = 0; i < spans.size(); ++i) {
    spans[i].origin = origin;
    spans[i].length = lengths[i];
    spans[i].load(input.loads, axis);
    origin += lengths[i];
  }
}

}  // namespace ductilis::member
