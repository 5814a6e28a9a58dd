#include "numerics/small_matrix.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdint>
#include <numbers>
#include <string>

#include "checks.hpp"

namespace {

using ductilis::numerics::SmallMatrix;
using ductilis::numerics::Spectrum;
using Value = std::complex<long double>;

/// Checks that vectors^-1 matrix vectors is the block diagonal of the values.
Spectrum check_spectrum(Checks& check, const SmallMatrix& matrix, const std::string& what) {
  const int n = matrix.size;
  Spectrum spectrum;
  check.that(find_spectrum(matrix, spectrum), what + " converges");
  const SmallMatrix dual = inverted(spectrum.vectors);
  long double error = 0;
  for (int i = 0; i < n; ++i) {
    const Value value = spectrum.values[i];
    const int partner = value.imag() > 0 ? i + 1 : i - 1;
    for (int j = 0; j < n; ++j) {
      long double entry = (j == i ? value.real() : 0) + (j == partner ? value.imag() : 0);
      for (int k = 0; k < n * n; ++k) {
        entry -= dual[i][k / n] * matrix[k / n][k % n] * spectrum.vectors[k % n][j];
      }
      error += std::abs(entry);
    }
  }
  check.near(static_cast<double>(error), 0, 1e-10, what);
  return spectrum;
}

/// The ordinary shifts make no progress on a cyclic permutation.
void check_roots_of_unity(Checks& check, int n) {
  SmallMatrix cycle{n};
  for (int i = 0; i < n; ++i) cycle[(i + 1) % n][i] = 1;
  const Spectrum spectrum = check_spectrum(check, cycle, "a cycle");
  for (int k = 0; k < n; ++k) {
    const Value root = std::polar(1.0L, 2 * std::numbers::pi_v<long double> * k / n);
    const auto is_root = [&](Value value) { return std::abs(value - root) < 1e-14L; };
    check.that(std::ranges::any_of(spectrum.values, is_root), "a root of unity is found");
  }
}

}  // namespace

int main() {
  Checks check;
  std::uint32_t seed = 1;
  for (int trial = 0; trial < 400; ++trial) {
    SmallMatrix matrix{1 + trial % SmallMatrix::kMostRows};
    for (int k = 0; k < matrix.size * matrix.size; ++k) {
      seed = seed * 1664525 + 1013904223;
      matrix[k / matrix.size][k % matrix.size] = seed / 2147483648.0L - 1;
    }
    check_spectrum(check, matrix, "a random matrix");
    if (matrix.size > 4) continue;
    SmallMatrix twice{2 * matrix.size};
    for (int i = 0; i < twice.size; ++i) {
      for (int j = 0; j < matrix.size; ++j) {
        twice[i][i / matrix.size * matrix.size + j] = matrix[i % matrix.size][j];
      }
    }
    check_spectrum(check, twice, "repeated eigenvalues");
  }
  for (int n = 2; n <= SmallMatrix::kMostRows; ++n) check_roots_of_unity(check, n);

  SmallMatrix unsound = SmallMatrix::identity(3);
  unsound[2][0] = std::nanl("");
  Spectrum spectrum;
  check.that(!find_spectrum(unsound, spectrum), "NaN is refused");
  return check.exit_code();
}
