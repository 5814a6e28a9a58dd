#include "numerics/exponential_sum.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "numerics/elementary.hpp"
#include "simd/dispatch.hpp"
#include "simd/lanes.hpp"

namespace ductilis::numerics {
namespace {

using simd::Lanes;
using simd::pair_at;
using simd::store;

/// The longest piece, `distance` from one end and short of the middle, that fits within tolerance.
/// On a length h, interpolation misses by at most 4 (h/4)^n max|f^(n)| / n!, with n = kFitSize.
double fit_length(const ExponentialSum& f, bool from_left, double distance, double tolerance) {
  constexpr double kFactorial = 39916800;
  const double half = 0.5 * (f.smooth.end - f.smooth.start);
  const auto length_for = [&](double amplitude, double rate) {
    return 4 / rate * std::pow(tolerance * kFactorial / (4 * amplitude), 1.0 / kFitSize);
  };
  double length = std::numeric_limits<double>::infinity();
  for (int k = 0; k < f.count; ++k) {
    const auto& [rate, left, right] = f.terms[k];
    const double amplitude =
        magnitude(from_left ? left : right) * decay(rate.real(), distance).real() +
        magnitude(from_left ? right : left) * decay(rate.real(), half).real();
    if (amplitude > 0.2 * tolerance) {
      length = std::min(length, length_for(amplitude, magnitude(rate)));
    }
  }
  double tail = 0;
  double falling = kFactorial;
  for (int n = kFitSize; n < f.smooth.polynomial.size; ++n) {
    tail += falling * std::abs(f.smooth.polynomial.coefficients[n]);
    falling *= (n + 1.0) / (n + 1 - kFitSize);
  }
  return tail > 0 ? std::min(length, length_for(tail, 1 / half)) : length;
}

Piece fit_piece(const ExponentialSum& f, double from, double to) {
  std::array<double, kFitSize> values{};
  for (int j = 0; j < kFitSize; ++j) {
    values[j] = f(std::min(to, from + 0.5 * (1 + kChebyshev.nodes[j]) * (to - from)));
  }
  return {from, to, kChebyshev(values.data())};
}

void decay_in_lanes(Complex amplitude, Complex rate, const PointGroup& distances,
                    ComplexGroup& found) {
  PointGroup reached;  // NOLINT(*-member-init)
  PointGroup sizes;    // NOLINT(*-member-init)
  for (int i = 0; i < kPointGroup; i += simd::kLanes) {
    // In pairs, as the caller wrote them: a wider load would wait for those stores to finish.
    const Lanes distance =
        __builtin_shufflevector(pair_at(&distances[i]), pair_at(&distances[i + 2]), 0, 1, 2, 3);
    const auto alive = rate.real() * distance <= kDecayed;
    store(&reached[i], alive ? distance : Lanes{});
    store(&sizes[i], alive ? Lanes{} + 1 : Lanes{});
  }
#pragma GCC unroll 1
  for (int i = 0; i < kPointGroup; ++i) sizes[i] *= decay<true>(rate.real() * reached[i]);
  if (rate.imag() == 0) {
#pragma GCC unroll 1
    for (int i = 0; i < kPointGroup; ++i) {
      found.real[i] = sizes[i] * amplitude.real();
      found.imaginary[i] = sizes[i] * amplitude.imag();
    }
    return;
  }
#pragma GCC unroll 1
  for (int i = 0; i < kPointGroup; ++i) {
    const auto [sine, cosine] = sine_cosine(rate.imag() * reached[i]);
    found.real[i] = sizes[i] * (amplitude.real() * cosine + amplitude.imag() * sine);
    found.imaginary[i] = sizes[i] * (amplitude.imag() * cosine - amplitude.real() * sine);
  }
}

}  // namespace

ComplexGroup decayed(Complex amplitude, Complex rate, const PointGroup& distances) {
  ComplexGroup found;  // NOLINT(*-member-init)
  simd::run<decay_in_lanes>(amplitude, rate, distances, found);
  return found;
}

PointGroup ExponentialSum::operator()(const PointGroup& x) const {
  PointGroup t{};
  PointGroup from_start{};
  PointGroup from_end{};
  const double stretch = 1 / (smooth.end - smooth.start);
  for (int i = 0; i < kPointGroup; ++i) {
    from_start[i] = x[i] - smooth.start;
    from_end[i] = smooth.end - x[i];
    t[i] = (from_start[i] - from_end[i]) * stretch;
  }
  PointGroup sums{};
  for (int n = smooth.polynomial.size - 1; n >= 0; --n) {
    for (int i = 0; i < kPointGroup; i += 2) {
      store(&sums[i], pair_at(&sums[i]) * pair_at(&t[i]) + smooth.polynomial.coefficients[n]);
    }
  }
  const auto add = [&](Complex amplitude, Complex rate, const PointGroup& distances,
                       double nearest) {
    if (rate.real() * nearest > kDecayed) return;
    const ComplexGroup layer = decayed(amplitude, rate, distances);
    for (int i = 0; i < kPointGroup; ++i) sums[i] += layer.real[i];
  };
  for (int k = 0; k < count; ++k) {
    add(terms[k].left, terms[k].rate, from_start, from_start.front());
    add(terms[k].right, terms[k].rate, from_end, from_end.back());
  }
  return sums;
}

ExponentialSum::Derivatives ExponentialSum::derivatives(double x) const {
  const double t = smooth.local(x);
  Derivatives sum;
  for (int n = smooth.polynomial.size - 1; n >= 0; --n) {
    sum.curvature = sum.curvature * t + 2 * sum.slope;
    sum.slope = sum.slope * t + sum.value;
    sum.value = sum.value * t + smooth.polynomial.coefficients[n];
  }
  const double stretch = 2 / (smooth.end - smooth.start);
  sum.slope *= stretch;
  sum.curvature *= stretch * stretch;
  for (int k = 0; k < count; ++k) {
    const Complex rate = terms[k].rate;
    const Complex left = decayed(terms[k].left, rate, x - smooth.start);
    const Complex right = decayed(terms[k].right, rate, smooth.end - x);
    sum.value += (left + right).real();
    sum.slope += real_product(rate, right - left);
    sum.curvature += real_product(times(rate, rate), left + right);
  }
  return sum;
}

double ExponentialSum::operator()(double x) const {
  double sum = smooth(x);
  for (int k = 0; k < count; ++k) {
    const auto& [rate, left, right] = terms[k];
    sum += (decayed(left, rate, x - smooth.start) + decayed(right, rate, smooth.end - x)).real();
  }
  return sum;
}

double ExponentialSum::integral() const {
  const double length = smooth.end - smooth.start;
  double sum = smooth.polynomial.mean() * length;
  for (int k = 0; k < count; ++k) {
    const auto& [rate, left, right] = terms[k];
    sum += real_product(times(left + right, inverse(rate)), 1.0 - decay(rate, length));
  }
  return sum;
}

ExponentialSum ExponentialSum::part(double from, double to) const {
  ExponentialSum narrowed{smooth.part(from, to), count, terms};
  for (int k = 0; k < count; ++k) {
    auto& [rate, left, right] = narrowed.terms[k];
    left = decayed(left, rate, from - smooth.start);
    right = decayed(right, rate, smooth.end - to);
  }
  return narrowed;
}

void ExponentialSum::scale(double factor) {
  for (int n = 0; n < smooth.polynomial.size; ++n) smooth.polynomial.coefficients[n] *= factor;
  for (int k = 0; k < count; ++k) {
    terms[k].left *= factor;
    terms[k].right *= factor;
  }
}

void ExponentialSum::fit(double tolerance, Piecewise& pieces) const {
  const double length = smooth.end - smooth.start;
  const auto first = static_cast<std::ptrdiff_t>(pieces.size());
  // Pieces grow inward from both ends, the shorter side first, until one can join the two sides.
  double from = smooth.start;
  double to = smooth.end;
  const double shortest = 1e-12 * (length + std::abs(from));
  for (;;) {
    const double left = std::max(shortest, fit_length(*this, true, from - smooth.start, tolerance));
    const double right = std::max(shortest, fit_length(*this, false, smooth.end - to, tolerance));
    const double step = std::min(left, right);
    if (!(step < to - from)) break;
    const double taken = std::min(step, 0.5 * (to - from));
    if (left <= right) {
      pieces.push_back(fit_piece(*this, from, from + taken));
      from += taken;
    } else {
      pieces.push_back(fit_piece(*this, to - taken, to));
      to -= taken;
    }
  }
  pieces.push_back(fit_piece(*this, from, to));
  std::sort(pieces.begin() + first, pieces.end(),
            [](const Piece& a, const Piece& b) { return a.start < b.start; });
}

}  // namespace ductilis::numerics
