#pragma once

/// The Butcher tableau of the Runge-Kutta pair 5(4) of Dormand and Prince (1980).

#include <array>

namespace ductilis::numerics::dormand_prince {

inline constexpr int kStages = 7;
using Weights = std::array<double, kStages>;

/// Where each stage is, as a share of the step.
inline constexpr Weights kNodes{0, 0.2, 0.3, 0.8, 8.0 / 9, 1, 1};

/// The weights of the earlier slopes in each stage. The last stage is the fifth-order result.
inline constexpr std::array<Weights, kStages> kCoefficients{
    {{},
     {0.2},
     {3.0 / 40, 9.0 / 40},
     {44.0 / 45, -56.0 / 15, 32.0 / 9},
     {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
     {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
     {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}}};

/// The fifth-order result less the fourth-order one.
inline constexpr Weights kErrorWeights{71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                                       -17253.0 / 339200, 22.0 / 525, -1.0 / 40};

}  // namespace ductilis::numerics::dormand_prince
