#pragma once

/// Complex operations without the standard library's guards against overflow and NaN, which cost
/// more than the arithmetic.

#include <cmath>
#include <complex>

namespace ductilis::numerics {

using Complex = std::complex<double>;

[[nodiscard]] inline double real_product(Complex a, Complex b) {
  return a.real() * b.real() - a.imag() * b.imag();
}

[[nodiscard]] inline Complex times(Complex a, Complex b) {
  return {real_product(a, b), a.real() * b.imag() + a.imag() * b.real()};
}

// For code that is written once for real and complex numbers.
[[nodiscard]] inline double times(double a, double b) { return a * b; }
[[nodiscard]] inline double real_product(Complex a, double b) { return a.real() * b; }

[[nodiscard]] inline double squared_magnitude(Complex a) {
  return a.real() * a.real() + a.imag() * a.imag();
}

[[nodiscard]] inline double magnitude(Complex a) { return std::sqrt(squared_magnitude(a)); }

/// A cheap upper bound on the magnitude, which is at most 1.42 times too large.
[[nodiscard]] inline double magnitude_bound(Complex a) {
  return std::abs(a.real()) + std::abs(a.imag());
}

[[nodiscard]] inline Complex inverse(Complex a) {
  return std::conj(a) * (1 / squared_magnitude(a));
}

/// The square root with a positive real part. `a` must be off the negative real axis.
[[nodiscard]] inline Complex principal_root(Complex a) {
  if (a.imag() == 0) return std::sqrt(a.real());
  const double larger = std::sqrt(0.5 * (magnitude(a) + std::abs(a.real())));
  const double smaller = 0.5 * a.imag() / larger;
  if (a.real() >= 0) return {larger, smaller};
  return {std::abs(smaller), std::copysign(larger, a.imag())};
}

/// Past this exponent a decaying exponential is lost in the rounding of its own amplitude.
inline constexpr double kDecayed = 36;

/// exp(-rate * distance), for a rate with a positive real part.
[[nodiscard]] inline Complex decay(Complex rate, double distance) {
  const double exponent = rate.real() * distance;
  if (exponent > kDecayed) return 0;
  if (exponent == 0) return 1;
  const double size = std::exp(-exponent);
  if (rate.imag() == 0) return size;
  const double angle = rate.imag() * distance;
  return {size * std::cos(angle), -size * std::sin(angle)};
}

[[nodiscard]] inline Complex decayed(Complex amplitude, Complex rate, double distance) {
  return rate.real() * distance > kDecayed ? 0 : times(amplitude, decay(rate, distance));
}

}  // namespace ductilis::numerics
