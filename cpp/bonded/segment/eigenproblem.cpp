#include "bonded/segment/eigenproblem.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/quartic.hpp"

namespace ductilis::bonded {
namespace {

using numerics::inverse;
using numerics::magnitude_bound;
using numerics::times;

/// A double root has only one exponential, so it is moved apart. That changes the equation by this
/// share.
constexpr double kRootSplitting = 1e-11;

void add_root(const Eigenproblem& problem, Complex mu, Eigensolution& solution) {
  const auto& [size, d4, d2, k] = problem;
  const Complex square = times(mu, mu);
  const Complex first = d4[0] * square - d2[0] * mu + k[0][0];
  const Complex second = d4[1] * square + k[1][1];
  const double first_terms =
      d4[0] * magnitude_bound(square) + d2[0] * magnitude_bound(mu) + k[0][0];
  const double second_terms = d4[1] * magnitude_bound(square) + k[1][1];
  Eigenpair& pair = solution.pairs[solution.count++];
  pair.mu = mu;
  // Either row gives the vector. Take the one whose terms cancel less.
  if (magnitude_bound(second) * first_terms >= magnitude_bound(first) * second_terms) {
    pair.v[0] = 1;
    pair.v[1] = -k[0][1] * inverse(second);
  } else {
    pair.v[0] = -k[0][1] * inverse(first);
    pair.v[1] = 1;
  }
  const Complex norm = times(times(pair.v[0], pair.v[0]), 2 * d4[0] * mu - d2[0]) +
                       times(times(pair.v[1], pair.v[1]), 2 * d4[1] * mu);
  pair.residue[0] = times(pair.v[0], inverse(norm)) * (mu.imag() != 0 ? 2.0 : 1.0);
}

}  // namespace

bool solve_one_strip(const Eigenproblem& problem, Eigensolution& solution) {
  const auto& [size, d4, d2, k] = problem;
  solution.count = 0;
  if (size == 1) {
    solution.count = 1;
    solution.pairs[0].mu = {0, std::sqrt(k[0][0] / d4[0])};
    solution.pairs[0].v[0] = 1;
    solution.k_inverse[0][0] = 1 / k[0][0];
    return true;
  }
  const double determinant = k[0][0] * k[1][1] - k[0][1] * k[0][1];
  const double shear = d2[0] / d4[0];
  const double peel = k[1][1] / d4[1];
  const auto factors = numerics::factorise_quartic(shear, k[0][0] / d4[0] + peel, shear * peel,
                                                   determinant / (d4[0] * d4[1]));
  if (!factors) return false;
  for (const auto& [sum, product] : *factors) {
    const double discriminant = 0.25 * sum * sum - product;
    const double spread = std::sqrt(std::max(std::abs(discriminant), kRootSplitting * product));
    if (discriminant < 0) {
      add_root(problem, {0.5 * sum, spread}, solution);
    } else {
      add_root(problem, 0.5 * sum + spread, solution);
      add_root(problem, product / (0.5 * sum + spread), solution);
    }
  }
  const double scale = 1 / determinant;
  solution.k_inverse[0] = {k[1][1] * scale, -k[0][1] * scale};
  solution.k_inverse[1] = {-k[0][1] * scale, k[0][0] * scale};
  return true;
}

}  // namespace ductilis::bonded
