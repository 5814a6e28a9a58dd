#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "numerics/exponential_sum.hpp"
#include "simd/lanes.hpp"

namespace ductilis::numerics {

struct Point {
  double x;
  double value;
};

/// Values and slopes of a function on a grid graded toward both ends, fine enough to show its
/// turning points. Those that matter are then found on the function itself, which must outlive it.
class ExtremumSearch {
 public:
  /// Layers whose amplitude is `negligible` or less are left out.
  ExtremumSearch(const ExponentialSum& function, double negligible);

  [[nodiscard]] int size() const { return 2 * middle_ + 1; }

  [[nodiscard]] Point operator[](int i) const {
    const int side = i > middle_ ? 1 : 0;
    const Sample& sample = samples_[side == 0 ? i : 2 * middle_ - i];
    return {place(side, sample.distance), sample.value[side]};
  }

  /// The maximum of sign * f between points i and i + 1, if it may be above `floor`.
  [[nodiscard]] std::optional<Point> peak(int i, double sign, double floor) const {
    const int side = i >= middle_ ? 1 : 0;
    const int outer = side == 0 ? i : 2 * middle_ - i - 1;
    const auto [one, other] = tangents(outer);
    if (std::max(sign * one[side], sign * other[side]) <= floor) return std::nullopt;
    return golden_section_maximum(side, outer, sign);
  }

  /// The larger of `floor` and the maximum of sign * f.
  [[nodiscard]] double highest(double sign, double floor) const;

  /// The larger of `floor` and the maximum of |f|.
  [[nodiscard]] double largest_magnitude(double floor) const;

  /// At one distance from the start and from the end. Slopes are taken toward the middle.
  struct Sample {
    simd::Pair value;
    simd::Pair slope;
    double distance;
  };

 private:
  static constexpr int kMostOctaves = 40;

  [[nodiscard]] double place(int side, double distance) const {
    return side == 0 ? function_->smooth.start + distance : function_->smooth.end - distance;
  }

  /// The tangents at two neighbouring samples, midway between them. A peak lies below one.
  [[nodiscard]] std::array<simd::Pair, 2> tangents(int outer) const {
    const Sample& one = samples_[outer];
    const Sample& other = samples_[outer + 1];
    const double half = 0.5 * (other.distance - one.distance);
    return {one.value + half * one.slope, other.value - half * other.slope};
  }

  /// `height` is sign * f, or |f| with a `sign` of zero.
  template <class Height>
  [[nodiscard]] double search(Height height, double sign, double floor) const;
  [[nodiscard]] std::optional<Point> golden_section_maximum(int side, int outer, double sign) const;

  const ExponentialSum* function_;
  int middle_ = 0;
  std::array<Sample, 2 * kMostOctaves + 5> samples_;
};

}  // namespace ductilis::numerics
