#pragma once

#include <array>

#include "numerics/complex.hpp"
#include "numerics/piecewise.hpp"

namespace ductilis::numerics {

/// Points that are worked on together, in lanes.
inline constexpr int kPointGroup = 8;
using PointGroup = std::array<double, kPointGroup>;

struct ComplexGroup {
  PointGroup real;
  PointGroup imaginary;
};

/// amplitude * decay(rate, distance) at each distance, to about 1e-13 of the amplitude.
[[nodiscard]] ComplexGroup decayed(Complex amplitude, Complex rate, const PointGroup& distances);

/// A polynomial plus boundary layers that decay from each end of its interval:
///
///     f(x) = p(x) + sum of Re[left exp(-rate (x - start)) + right exp(-rate (end - x))]
///
/// No exponential grows, so the interval may be any number of decay lengths long.
struct ExponentialSum {
  struct Term {
    Complex rate;
    Complex left;
    Complex right;
  };
  struct Derivatives {
    double value = 0;
    double slope = 0;
    double curvature = 0;
  };
  static constexpr int kMaxTerms = 8;

  Piece smooth;
  int count = 0;
  std::array<Term, kMaxTerms> terms;

  [[nodiscard]] Derivatives derivatives(double x) const;
  [[nodiscard]] double operator()(double x) const;
  /// At places in rising order, to about 1e-13 of the layers' amplitudes.
  [[nodiscard]] PointGroup operator()(const PointGroup& x) const;
  [[nodiscard]] double integral() const;
  [[nodiscard]] ExponentialSum part(double from, double to) const;
  void scale(double factor);

  /// Appends polynomials of kFitSize coefficients that follow the function within `tolerance`.
  void fit(double tolerance, Piecewise& pieces) const;
};

}  // namespace ductilis::numerics
