#pragma once

/// One span of a continuous beam, and the moment m0 that its loads give it if simply supported.
/// Positions are from the span's left support.

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "beam/axis.hpp"
#include "ductilis/member.hpp"

namespace ductilis::member {

/// A length with one line load, and no point load inside.
struct Piece {
  double start = 0;
  double end = 0;
  double moment = 0;  ///< At the start.
  double shear = 0;   ///< Just after the start.
  double load = 0;
  double force = 0;  ///< The point load at its start, unless that is an end of the span.

  [[nodiscard]] double moment_at(double x) const {
    return moment + (x - start) * (shear - 0.5 * load * (x - start));
  }
};

struct Place {
  double x = 0;
  double free_moment = 0;
};

/// The moments at a span's two ends, and the factor on its loads.
struct SpanState {
  double factor;
  double left;
  double right;
};

struct Span {
  double origin = 0;  ///< From the left end of the beam.
  double length = 0;
  std::vector<Piece> pieces;
  bool has_uplift = false;  ///< Whether the net load acts upward anywhere between its ends.
  /// The moment at each end if the other were free.
  std::array<double, 2> cantilever_moments{};

  /// Takes its share of the loads on the whole beam.
  void load(std::span<const Load> loads, const beam::Axis& axis);

  [[nodiscard]] Place place(double x) const;

  [[nodiscard]] double moment(const Place& place, const SpanState& state) const {
    const double share = place.x / length;
    return state.factor * place.free_moment + state.left * (1 - share) + state.right * share;
  }

  /// The first place where `sign` times the moment is greatest, from the start of piece `first` to
  /// that of piece `last`. The moment must have a single peak there. The two may be equal.
  [[nodiscard]] Place extreme(const SpanState& state, double sign, std::size_t first,
                              std::size_t last) const;

  /// The place of greatest moment.
  [[nodiscard]] Place peak(const SpanState& state) const {
    return has_uplift ? highest_peak(state) : extreme(state, 1, 0, pieces.size());
  }

  /// The place of least moment among those where the load acts upward.
  [[nodiscard]] std::optional<Place> trough(const SpanState& state) const {
    return has_uplift ? lowest_trough(state) : std::nullopt;
  }

  /// The slopes of the simply supported span at its two ends, times its stiffness.
  [[nodiscard]] std::array<double, 2> end_slopes() const;

  /// The load factor of its mechanism under downward loads; infinite without any.
  [[nodiscard]] double collapse_factor(double sagging, double left, double right) const;

  /// Appends the points where the moment is zero within `noise`, from the left end of the beam.
  void find_zeros(const SpanState& state, double noise, std::vector<double>& zeros) const;

 private:
  [[nodiscard]] Place highest_peak(const SpanState& state) const;
  [[nodiscard]] std::optional<Place> lowest_trough(const SpanState& state) const;
};

/// Of the beam's length: places that are closer are one place, since sums of spans are rounded.
inline constexpr double kPlaceTolerance = 1e-12;

/// Sets the spans' places and loads.
void lay_out(const ContinuousBeam& input, std::vector<Span>& spans);

}  // namespace ductilis::member
