#include "materials/stress_law.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/polynomial.hpp"

namespace ductilis::section {

void StressLaw::begin(double modulus) {
  pieces_.clear();
  pieces_.push_back({-kInfinity, 0, {0, modulus}, modulus != 0});
  pieces_.push_back({.start = kInfinity});
}

void StressLaw::add(double start, const std::array<double, kTerms>& terms) {
  pieces_.back() = {start, start, terms, terms != std::array<double, kTerms>{}};
  pieces_.push_back({.start = kInfinity});
}

void StressLaw::fit(const std::function<double(double)>& stress, double from, double to,
                    double tolerance) {
  // Chebyshev's extreme points include both ends, so neighbouring pieces meet.
  static constexpr numerics::Interpolation<kTerms> kThrough(
      {-1, -0.8090169943749475, -0.3090169943749475, 0.3090169943749475, 0.8090169943749475, 1});
  constexpr std::array kProbes{0.0, -0.59, 0.59, -0.95, 0.95};
  if (!(to > from)) return;
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  std::array<double, kTerms> values{stress(from)};
  for (int i = 1; i < kTerms; ++i) {
    values[i] = stress(i + 1 < kTerms ? middle + half * kThrough.nodes[i] : to);
  }
  const numerics::Polynomial curve = kThrough(values.data());
  const auto strays = [&](double t) {
    return std::abs(curve(t) - stress(middle + half * t)) > tolerance;
  };
  if (half > 1e-9 && std::ranges::any_of(kProbes, strays)) {
    fit(stress, from, middle, tolerance);
    return fit(stress, middle, to, tolerance);
  }
  // About its start, so that a law through zero gives exactly no stress at no strain.
  std::array<double, kTerms> terms{};
  std::copy_n(curve.coefficients.begin(), kTerms, terms.begin());
  for (int i = 0; i + 1 < kTerms; ++i) {
    for (int n = kTerms - 2; n >= i; --n) terms[n] -= terms[n + 1];
  }
  terms[0] = values[0];
  double scale = 1;
  for (double& term : terms) {
    term *= scale;
    scale /= half;
  }
  add(from, terms);
}

void StressLaw::stretch(double factor) {
  for (Piece& piece : pieces_) {
    piece.start *= factor;
    piece.origin *= factor;
    double scale = 1;
    for (double& term : piece.terms) {
      term *= scale;
      scale /= factor;
    }
  }
}

double StressLaw::last_stress(double strain) const {
  double stress = 0;
  double slope = 0;
  pieces_[pieces_.size() - 2].evaluate(strain, stress, slope);
  return stress;
}

}  // namespace ductilis::section
