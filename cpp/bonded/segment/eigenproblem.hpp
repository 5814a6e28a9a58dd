#pragma once

#include <array>

#include "bonded/model/model.hpp"
#include "numerics/complex.hpp"

namespace ductilis::bonded {

using numerics::Complex;

inline constexpr int kMostFunctions = 2 * kSlots;
inline constexpr int kMostModes = 2 * kMostFunctions;

/// (D4 mu^2 - D2 mu + K) v = 0 over the stress functions that remain, in order.
struct Eigenproblem {
  int size = 0;
  std::array<double, kMostFunctions> d4{};
  std::array<double, kMostFunctions> d2{};
  std::array<std::array<double, kMostFunctions>, kMostFunctions> k{};
};

/// Of two conjugate solutions, only one is listed.
struct Eigenpair {
  Complex mu;
  std::array<Complex, kMostFunctions> v;
  /// The inverse of the matrix at any m is the sum over the list of Re[v residue' / (m - mu)].
  std::array<Complex, kMostFunctions> residue;
};

struct Eigensolution {
  int count = 0;
  std::array<Eigenpair, kMostModes> pairs;
  std::array<std::array<double, kMostFunctions>, kMostFunctions> k_inverse{};
};

/// One strip, in closed form. False in the rare case that the roots are too close to separate.
[[nodiscard]] bool solve_one_strip(const Eigenproblem& problem, Eigensolution& solution);

/// Any size, by the QR algorithm.
void solve_general(const Eigenproblem& problem, Eigensolution& solution);

}  // namespace ductilis::bonded
