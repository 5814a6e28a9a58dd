// The small kernels, each against an answer that is known by construction.

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "checks.hpp"
#include "numerics/block_lu.hpp"
#include "numerics/extremum_search.hpp"
#include "numerics/linear_program.hpp"
#include "numerics/quartic.hpp"

namespace {

using namespace ductilis::numerics;

class Random {
 public:
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_()) / 0x1p32;
  }
  double decades(double low, double high) { return std::pow(10, between(low, high)); }

 private:
  std::mt19937 engine_{1};  // NOLINT(bugprone-random-generator-seed): tests must repeat.
};

/// Of each joint: the unknowns after it, its rows, and how many of those are local.
using Sizes = std::array<std::array<int, 6>, 3>;
constexpr Sizes kUneven{{{5, 16, 30, 9, 7, 0}, {2, 6, 18, 28, 6, 7}, {0, 0, 8, 3, 1, 2}}};
constexpr Sizes kUnrolled{{{16, 16, 16, 8, 8, 0}, {4, 16, 16, 16, 8, 4}, {0, 8, 8, 8, 0, 0}}};

void block_solves_recover_a_known_solution(Random& random, const Sizes& sizes,
                                           bool zero_local_pivot, Checks& check) {
  const auto& [unknowns, rows, local] = sizes;
  BlockBidiagonal matrix;
  for (std::size_t j = 0; j < rows.size(); ++j) {
    matrix.add_joint(rows[j], unknowns[j], local[j]);
    const auto& joint = matrix.joints().back();
    for (int i = 0; i < joint.rows; ++i) {
      const int width = joint.before + (i < joint.local ? 0 : joint.after);
      std::generate_n(matrix.row(joint, i), width, [&] { return random.between(-1, 1); });
      if (zero_local_pivot && i < joint.local) matrix.row(joint, i)[1] = 0;
    }
  }
  std::vector<double> x(matrix.columns());
  std::ranges::generate(x, [&] { return random.between(-1, 1); });
  std::vector<double> b(x.size());
  matrix.multiply(x, b);

  std::vector<double> rotated(x.size());
  matrix.solve_damped(b, 0, std::vector(x.size(), 1.0), rotated);
  BlockLu factors;
  check.that(factors.factorise(matrix), "a regular matrix factorises");
  factors.solve(b);
  for (std::size_t i = 0; i < x.size(); ++i) {
    check.near(b[i], x[i], 1e-8, "an unknown by elimination");
    check.near(rotated[i], x[i], 1e-8, "an unknown by rotations");
  }
  std::fill_n(matrix.row(matrix.joints()[1], 0), matrix.joints()[1].stride, 0.0);
  check.that(!factors.factorise(matrix), "a zero row is singular");
}

void quartics_keep_their_small_roots(Random& random, Checks& check) {
  const double slow = random.decades(-9, -3);
  const double fast = random.decades(0, 5);
  const double size = random.decades(-2, -1);
  const Quadratic real{slow + fast, slow * fast};
  const Quadratic pair{size * random.between(0, 1.5), size * size};
  const auto factors = factorise_quartic(
      real.sum + pair.sum, real.product + pair.product + real.sum * pair.sum,
      real.sum * pair.product + pair.sum * real.product, real.product * pair.product);
  check.that(factors.has_value(), "a quartic with distinct roots factorises");
  if (!factors) return;
  const Quadratic found = std::ranges::max(*factors, {}, &Quadratic::sum);
  check.near(found.sum, real.sum, 1e-12 * real.sum, "the sum of the real roots");
  check.near(found.product, real.product, 1e-10 * real.product, "the product of the real roots");
}

void exponential_sums_agree_with_dense_sampling(Random& random, Checks& check) {
  ExponentialSum f;
  const double length = random.decades(-1, 4);
  f.smooth.start = 100;
  f.smooth.end = 100 + length;
  for (int n = 0; n < 3; ++n) f.smooth.polynomial.add_term(n, random.between(-1, 1));
  const auto amplitude = [&] { return Complex(random.between(-1, 1), random.between(-1, 1)); };
  f.count = 3;
  f.terms[0] = {random.decades(-3, -1), amplitude(), amplitude()};
  f.terms[1] = {random.decades(-1, 1), amplitude(), amplitude()};
  f.terms[2] = {Complex(1, 1) * random.decades(-2, 0), amplitude(), amplitude()};
  Piecewise pieces;
  f.fit(1e-9, pieces);

  constexpr int kSamples = 20000;
  double highest = -1e9;
  double integral = 0;
  double misfit = 0;
  PointGroup places{};
  PointGroup values{};
  double bunch_error = 0;
  for (int i = 0; i <= kSamples; ++i) {
    // Dense toward both ends, where the trapezoidal rule then loses nothing.
    const double u = static_cast<double>(i) / kSamples;
    const double x = 100 + length * std::min(1.0, u * u * u * (10 - 15 * u + 6 * u * u));
    double value = f.smooth(x);
    for (int k = 0; k < f.count; ++k) {
      const auto& [rate, left, right] = f.terms[k];
      value += (left * std::exp(-rate * (x - 100)) + right * std::exp(-rate * (f.smooth.end - x)))
                   .real();
    }
    places[i % kPointGroup] = x;
    values[i % kPointGroup] = value;
    if (i % kPointGroup == kPointGroup - 1) {
      const PointGroup found = f(places);
      for (int j = 0; j < kPointGroup; ++j)
        bunch_error = std::max(bunch_error, std::abs(found[j] - values[j]));
    }
    highest = std::max(highest, value);
    integral += value * 30 * std::pow(u * (1 - u), 2) * length / kSamples;
    if (x < f.smooth.end) misfit = std::max(misfit, std::abs((*first_beyond(pieces, x))(x)-value));
  }
  check.near(ExtremumSearch(f, 0).highest(1, -1e9), highest, 2e-6, "the maximum");
  check.near(f.integral(), integral, 1e-9 * length, "the integral");
  check.near(bunch_error, 0, 1e-12, "the error of values taken together");
  check.near(misfit, 0, 3e-9, "the error of the fit");
}

void linear_programs(Checks& check) {
  // A propped cantilever of unit span and moment, with a central load P and a support moment M.
  check.near(maximise_first({{{0, 1}, 0, 1}, {{0.25, -0.5}, 0, 1}}).value_or(0), 6, 1e-12,
             "the collapse load");
  check.near(maximise_first({{{1, 1}, -10, 0}, {{0, 1}, -4, 1}}).value_or(0), 7, 1e-12,
             "a maximum away from the origin");
  check.that(!maximise_first({{{1}, 0, 1}, {{1}, -3, 1}}),
             "constraints that do not meet have no answer");
  check.that(std::isinf(maximise_first({{{1, -1}, 0, 1}}).value_or(0)),
             "an open constraint has no limit");
}

}  // namespace

int main() {
  Checks check;
  Random random;
  for (int i = 0; i < 40; ++i) {
    block_solves_recover_a_known_solution(random, i < 20 ? kUneven : kUnrolled, i % 2 == 0, check);
  }
  for (int i = 0; i < 2000; ++i) quartics_keep_their_small_roots(random, check);
  for (int i = 0; i < 200; ++i) exponential_sums_agree_with_dense_sampling(random, check);
  linear_programs(check);
  return check.exit_code();
}
