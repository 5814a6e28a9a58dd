#include "numerics/extremum_search.hpp"

#include <cmath>
#include <limits>
#include <type_traits>

namespace ductilis::numerics {
namespace {

using simd::Pair;

using Sample = ExtremumSearch::Sample;

/// A layer that has decayed by this exponent no longer shows in the samples.
constexpr double kFaded = 25;

Pair larger(Pair a, Pair b) { return a > b ? a : b; }

/// exp(-z) - 1 and exp(z) - 1, for |z| <= 1/2.
template <class Number>
std::array<Number, 2> exp_minus_one(Number z, double squared_size) {
  constexpr std::array<double, 7> kEven{1. / 2,       1. / 24,        1. / 720,        1. / 40320,
                                        1. / 3628800, 1. / 479001600, 1. / 87178291200};
  const Number square = times(z, z);
  Number even = 0;
  Number odd = 0;
  for (int k = squared_size < 1e-3 ? 3 : 6; k >= 0; --k) {
    even = times(even, square) + kEven[k];
    odd = times(odd, square) + kEven[k] * (2 * k + 2);
  }
  even = times(even, square);
  odd = times(odd, z);
  return {even - odd, even + odd};
}

/// Adds a layer of each end, times a factor that is multiplied by 1 + change over the grid's first
/// step. Updating the change, and not the factor, keeps slow layers accurate, with no exponential
/// at any sample.
template <class Number>
void step_layers(Number factor, Number change, Number rate, Number first, Number second,
                 double reach, Sample* sample, const Sample* middle) {
  const Number first_slope = -times(rate, first);
  const Number second_slope = -times(rate, second);
  const Pair value{std::real(first), std::real(second)};
  const Pair slope{std::real(first_slope), std::real(second_slope)};
  const Pair turned_value{std::imag(first), std::imag(second)};
  const Pair turned_slope{std::imag(first_slope), std::imag(second_slope)};
  const auto add = [&] {
    if constexpr (std::is_same_v<Number, double>) {
      sample->value += factor * value;
      sample->slope += factor * slope;
    } else {
      sample->value += factor.real() * value - factor.imag() * turned_value;
      sample->slope += factor.real() * slope - factor.imag() * turned_slope;
    }
  };
  const auto two_steps = [&] {
    for (int i = 0; i < 2; ++i) {
      factor += times(factor, change);
      ++sample;
      add();
    }
  };
  add();
  two_steps();
  two_steps();
  while (sample != middle && sample->distance < reach) {
    change = times(change, change + 2.0);
    two_steps();
  }
}

template <class Number>
void add_layers(Number rate, Number left, Number right, Sample* first, const Sample* middle) {
  const double step = first[1].distance;
  const auto [shrink, grow] =
      exp_minus_one<Number>(rate * step, squared_magnitude(rate) * step * step);
  const double reach = kFaded / std::real(rate);
  step_layers<Number>(1, shrink, rate, left, right, reach, first, middle);
  if (reach < middle->distance) return;
  // Each layer also reaches the far half.
  const double across = -2 * middle->distance;
  step_layers<Number>(std::exp(rate * across), grow, -rate, right, left, reach, first, middle);
}

}  // namespace

// NOLINTNEXTLINE(*-member-init): samples past the middle are never read.
ExtremumSearch::ExtremumSearch(const ExponentialSum& function, double negligible)
    : function_(&function) {
  const Polynomial& smooth = function.smooth.polynomial;
  std::array<bool, ExponentialSum::kMaxTerms> matters{};
  double fastest = 0;
  for (int k = 0; k < function.count; ++k) {
    const auto& [rate, left, right] = function.terms[k];
    matters[k] = magnitude_bound(left) + magnitude_bound(right) > negligible;
    if (matters[k]) fastest = std::max(fastest, squared_magnitude(rate));
  }
  // The distances are 0, 1, 2, 3, 4, 6, 8, 12... times a step of half the fastest layer or less.
  const double half = 0.5 * (function.smooth.end - function.smooth.start);
  int octaves = smooth.size > 5 ? 1 : 0;
  double step = half / (4 << octaves);
  for (; octaves < kMostOctaves && step * step * fastest > 0.25; ++octaves) step *= 0.5;
  middle_ = 2 * octaves + 4;
  for (int i = 0; i <= 4; ++i) samples_[i].distance = i * step;
  for (int i = 5; i <= middle_; ++i) samples_[i].distance = 2 * samples_[i - 2].distance;

  const Pair inward = Pair{1, -1} / half;
  const auto fill = [&](auto degree) {
    for (int i = 0; i <= middle_; ++i) {
      const Pair t = Pair{-1, 1} + samples_[i].distance * inward;
      Pair slope = smooth.coefficients[degree] + Pair{};
      Pair value = slope * t + smooth.coefficients[degree - 1];
      for (int n = degree - 2; n >= 0; --n) {
        slope = slope * t + value;
        value = value * t + smooth.coefficients[n];
      }
      samples_[i].value = value;
      samples_[i].slope = slope * inward;
    }
  };
  if (smooth.size <= 2) {
    fill(std::integral_constant<int, 1>{});
  } else {
    fill(smooth.size - 1);
  }
  for (int k = 0; k < function.count; ++k) {
    const auto& [rate, left, right] = function.terms[k];
    if (!matters[k]) continue;
    if (rate.imag() == 0) {
      add_layers(rate.real(), left.real(), right.real(), samples_.data(), &samples_[middle_]);
    } else {
      add_layers(rate, left, right, samples_.data(), &samples_[middle_]);
    }
  }
}

std::optional<Point> ExtremumSearch::golden_section_maximum(int side, int outer,
                                                            double sign) const {
  // Start at the maximum of the cubic through both samples, whose slope is a + b u + c u^2.
  const Sample& one = samples_[outer];
  const Sample& other = samples_[outer + 1];
  const double length = other.distance - one.distance;
  const double rise = sign * (other.value[side] - one.value[side]);
  const double a = sign * one.slope[side] * length;
  const double last = sign * other.slope[side] * length;
  const double b = 6 * rise - 4 * a - 2 * last;
  const double c = 3 * (a + last) - 6 * rise;
  const double discriminant = b * b - 4 * a * c;
  if (discriminant <= 0) return std::nullopt;
  const double root = std::sqrt(discriminant);
  const double u = b < 0 ? 2 * a / (root - b) : -(b + root) / (2 * c);
  if (!(u > 0 && u < 1)) return std::nullopt;

  double low = place(side, side == 0 ? one.distance : other.distance);
  double high = low + length;
  double x = place(side, one.distance + u * length);
  Point best{x, -std::numeric_limits<double>::infinity()};
  for (int iteration = 0; iteration < 30; ++iteration) {
    const auto [value, slope, curvature] = function_->derivatives(x);
    if (sign * value > best.value) best = {x, sign * value};
    (sign * slope > 0 ? low : high) = x;
    const double next = x - slope / curvature;
    if (sign * curvature < 0 && next >= low && next <= high) {
      // With a gain this small, the error of adding it is smaller again by a few hundred times.
      const double gain = 0.5 * sign * slope * (next - x);
      if (gain <= 1e-6 * std::abs(value)) return Point{next, sign * value + gain};
      x = next;
    } else {
      if (std::abs(slope) * (high - low) <= 1e-12 * std::abs(value)) break;
      x = 0.5 * (low + high);
    }
  }
  return best;
}

template <class Height>
double ExtremumSearch::search(Height height, double sign, double floor) const {
  Pair best{floor, floor};
  for (int i = 0; i <= middle_; ++i) best = larger(height(samples_[i].value), best);
  floor = std::max(best[0], best[1]);
  for (int outer = 0; outer < middle_; ++outer) {
    const auto [one, other] = tangents(outer);
    const Pair bound = larger(height(one), height(other));
    if (std::max(bound[0], bound[1]) <= floor) continue;
    for (int side = 0; side < 2; ++side) {
      if (bound[side] <= floor) continue;
      const double up = sign != 0 ? sign : std::copysign(1.0, one[side] + other[side]);
      if (const auto top = golden_section_maximum(side, outer, up))
        floor = std::max(floor, top->value);
    }
  }
  return floor;
}

double ExtremumSearch::highest(double sign, double floor) const {
  return search([sign](Pair value) { return sign * value; }, sign, floor);
}

double ExtremumSearch::largest_magnitude(double floor) const {
  return search([](Pair value) { return larger(value, -value); }, 0, floor);
}

}  // namespace ductilis::numerics
