#include <cmath>

#include "bonded/segment/eigenproblem.hpp"
#include "numerics/small_matrix.hpp"

namespace ductilis::bonded {

void solve_general(const Eigenproblem& problem, Eigensolution& solution) {
  // The roots can span twenty orders of magnitude, which takes the longer format.
  using Real = long double;
  using numerics::SmallMatrix;
  static_assert(kMostModes <= SmallMatrix::kMostRows);

  const int n = problem.size;
  std::array<Real, kMostFunctions> unit{};
  std::array<Real, kMostFunctions> d2{};
  for (int i = 0; i < n; ++i) unit[i] = 1 / std::sqrt(static_cast<Real>(problem.d4[i]));
  SmallMatrix k{n};
  for (int i = 0; i < n; ++i) {
    d2[i] = problem.d2[i] * unit[i] * unit[i];
    for (int j = 0; j < n; ++j) k[i][j] = problem.k[i][j] * unit[i] * unit[j];
  }
  const SmallMatrix k_inverse = inverted(k);

  // No root is negative, so 1 / (1 + mu / shift) is bounded. With the shift midway between the
  // extreme roots, both lose only half as many digits as the smallest otherwise would.
  const auto trace = [n](auto&& diagonal) {
    Real sum = 0;
    for (int i = 0; i < n; ++i) sum += diagonal(i);
    return sum;
  };
  const Real largest =
      trace([&](int i) { return d2[i]; }) + std::sqrt(trace([&](int i) { return k[i][i]; }));
  const Real smallest = 1 / (trace([&](int i) { return k_inverse[i][i] * d2[i]; }) +
                             std::sqrt(trace([&](int i) { return k_inverse[i][i]; })));
  const Real shift = std::sqrt(largest * smallest);
  SmallMatrix shifted{n};
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) shifted[i][j] = k[i][j] / (shift * shift);
    shifted[i][i] += 1 + d2[i] / shift;
  }
  shifted = inverted(shifted);
  SmallMatrix bounded{2 * n};
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      bounded[i][j] = shifted[i][j] * (1 + d2[j] / shift);
      bounded[i][n + j] = -shifted[i][j];
      bounded[n + i][j] = (i == j ? 1 : 0) - bounded[i][j];
      bounded[n + i][n + j] = shifted[i][j];
    }
  }
  numerics::Spectrum spectrum;
  if (!find_spectrum(bounded, spectrum)) {
    throw SolveError(Failure::not_converged, "the adhesive's decay rates could not be found");
  }

  // Columns of `real_form` are the real and imaginary parts of (v, mu v / shift).
  const SmallMatrix& real_form = spectrum.vectors;
  const SmallMatrix dual = inverted(real_form);
  solution.count = 0;
  for (int column = 0; column < 2 * n; ++column) {
    const std::complex<Real> mu = shift * (Real{1} / spectrum.values[column] - Real{1});
    const bool paired = mu.imag() != 0;
    const bool large = std::abs(mu) > shift;
    Eigenpair& pair = solution.pairs[solution.count++];
    pair.mu = Complex(mu);
    for (int i = 0; i < n; ++i) {
      const int row = large ? n + i : i;
      const std::complex<Real> entry(real_form[row][column],
                                     paired ? real_form[row][column + 1] : 0);
      const std::complex<Real> share(dual[column][n + i], paired ? -dual[column + 1][n + i] : 0);
      pair.v[i] = Complex(unit[i] * (large ? entry * shift / mu : entry));
      pair.residue[i] = Complex(share * unit[i] / shift);
    }
    if (paired) ++column;
  }
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      solution.k_inverse[i][j] = static_cast<double>(k_inverse[i][j] * unit[i] * unit[j]);
    }
  }
}

}  // namespace ductilis::bonded
