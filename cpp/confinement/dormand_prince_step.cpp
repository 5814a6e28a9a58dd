#include "confinement/dormand_prince_step.hpp"

#include <cmath>

#include "materials/plasticity/constants.hpp"
#include "numerics/elementary.hpp"
#include "simd/dispatch.hpp"

namespace ductilis::confinement {
namespace {

using namespace plasticity;

constexpr int kStages = 7;
using Weights = std::array<double, kStages>;

constexpr Weights kResult{35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84};
constexpr Weights kError{71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                         -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
/// The quartic term of the method's own interpolant.
constexpr Weights kBulge{-12715105075.0 / 11282082432,  0,
                         87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                         701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                         69997945.0 / 29380423};
constexpr Weights kMiddle = [] {
  Weights weights{};
  for (int n = 0; n < kStages; ++n) weights[n] = kResult[n] / 2 + kBulge[n] / 16;
  weights.front() += 1.0 / 8;
  weights.back() -= 1.0 / 8;
  return weights;
}();

// The method's stages, and one more at the middle of the step.
constexpr std::array<double, kStages + 1> kTimes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1, 0.5};
constexpr std::array<Weights, kStages + 1> kMixes{{
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    kResult,
    kMiddle,
}};

template <int Width>
struct alignas(32) Stage {
  std::array<std::array<double, Width>, kQuantities> values;
  std::array<std::array<double, Width>, kQuantities> slopes;  ///< By t.
};

/// Fills lane `i` of a stage whose hoop strain is set. A subscript is a partial derivative.
template <int Width>
[[gnu::always_inline]] inline void evaluate(const Steps<Width>& s, int i, double t,
                                            Stage<Width>& stage) {
  detail::Constants c{};
  c.inverse_fc = s.inverse_fc[i];
  c.inverse_modulus = s.inverse_modulus[i];
  c.poisson_ratio = s.poisson_ratio[i];
  c.flow_gain = s.flow_gain[i];
  c.peak_strain = s.peak_strain[i];
  c.cracking_strain = s.cracking_strain[i];
  c.cracking_slope = s.cracking_slope[i];
  const double nu = c.poisson_ratio;
  const double h = stage.values[kHoopStrain][i];
  const double p_h = s.pressure_slope[i];
  const double p = s.pressure_offset[i] + p_h * h;
  const double u = p * c.inverse_fc;

  const Sloped peak = peak_flow(c, p);
  const double root_t = 1 / std::sqrt(peak.value);
  const double root = t * root_t;
  const double root_p = -0.5 * root * peak.slope * (root_t * root_t);
  const double q = s.is_free[i] * root + s.held_root[i];
  const double x = q * q;

  // k = top/(1 + x), and one division gives both that and its inverse.
  const double top = (1 + x) - s.hardening[i] * (1 - q) * (1 - q);
  const double both = 1 / (top * (1 + x));
  const double w = top * both;
  const double k = top * w;
  const double inverse_k = (1 + x) * (1 + x) * both;
  const double k_q = 2 * s.hardening[i] * (1 - x) * w * w;
  const auto [sine, cosine] = numerics::sine_cosine(s.angle_offset[i] + s.angle_slope[i] * x);
  const double r = 0.5 + 0.5 * cosine;
  const double r_q = -sine * s.angle_slope[i] * q;

  const Meridian surface = Meridian::at(u, k, inverse_k, r, s.inverse_t[i]);
  const double steepness = surface.steepness();
  const double shared = 1 / (steepness * surface.a2);
  const double g = 0.5 * (steepness - surface.a1) * (steepness * shared);
  const double inverse_steepness = surface.a2 * shared;
  const double trace = g + 3 * u;
  const double g_q = ((inverse_k * inverse_k * (kA / 3 * g * g + kCap * trace * trace) + r) * k_q +
                      (trace * s.inverse_t[i] + k) * r_q) *
                     inverse_steepness;
  const double f_root = s.is_free[i] * s.fc[i] * g_q;
  const double f_t = f_root * root_t;
  const double f_p = 1 - surface.pressure_slope(u, g) * inverse_steepness + f_root * root_p;

  const double dilation = s.dilation_offset[i] + s.dilation_slope[i] * x;
  const double spreading = t * (kAxialFlow + 2 * kInverseRoot3 * dilation);
  const double dh = (nu * c.inverse_modulus * f_t + spreading) /
                    (1 - p_h * c.inverse_modulus * (nu * f_p - (1 - nu)));
  const double dp = p_h * dh;
  const double df = f_t + f_p * dp;

  // Axial plus hoop strain is free of the volumetric flow.
  const double shear_compliance = (1 + nu) * c.inverse_modulus;
  stage.values[kStrain][i] = shear_compliance * s.fc[i] * g + 1.5 * kAxialFlow * t * t - h;
  stage.values[kStress][i] = p + s.fc[i] * g;
  stage.values[kFreeRoot][i] = root;
  stage.slopes[kHoopStrain][i] = dh;
  stage.slopes[kStrain][i] = shear_compliance * (df - dp) + 3 * kAxialFlow * t - dh;
  stage.slopes[kStress][i] = df;
  stage.slopes[kFreeRoot][i] = root_t + root_p * dp;
}

/// Fits the interpolants, and sums their errors. The method's own estimate says little about the
/// inside of a step, so the interpolants are also held against the stage at its middle.
template <int Width>
[[gnu::always_inline]] inline void interpolate(const std::array<Stage<Width>, kStages + 1>& stages,
                                               Steps<Width>& __restrict s) {
  const Stage<Width>& first = stages[0];
  const Stage<Width>& last = stages[kStages - 1];
  const Stage<Width>& middle = stages[kStages];
  std::array<std::array<double, Width>, kQuantities> errors;
  for (int f = 0; f < kQuantities; ++f) {
#pragma GCC unroll 1
    for (int i = 0; i < Width; ++i) {
      double error = 0;
      double bulge = 0;
#pragma GCC unroll 7
      for (int n = 0; n < kStages; ++n) {
        error += kError[n] * stages[n].slopes[f][i];
        bulge += kBulge[n] * stages[n].slopes[f][i];
      }
      const double length = s.length[i];
      const double change = last.values[f][i] - first.values[f][i];
      const double at_start = length * first.slopes[f][i];
      const double at_end = length * last.slopes[f][i];
      const double cubic = first.values[f][i] + change / 2 + (at_start - at_end) / 8;
      const double quartic = 16 * (middle.values[f][i] - cubic);
      s.interpolants[f][0][i] = first.values[f][i];
      s.interpolants[f][1][i] = at_start;
      s.interpolants[f][2][i] = 3 * change - 2 * at_start - at_end + quartic;
      s.interpolants[f][3][i] = at_start + at_end - 2 * change - 2 * quartic;
      s.interpolants[f][4][i] = quartic;
      // A quintic that mended the slope at the middle would move the curve by a seventh of that.
      const double tilt = length * middle.slopes[f][i] - (1.5 * change - (at_start + at_end) / 4);
      errors[f][i] = std::abs(length * error) + std::abs(quartic - length * bulge) / 16 +
                     std::abs(tilt) * (1.0 / 7);
    }
  }
#pragma GCC unroll 1
  for (int i = 0; i < Width; ++i) {
    s.error[i] = (errors[kHoopStrain][i] + errors[kStrain][i]) / middle.values[kStrain][i] +
                 errors[kStress][i] * s.inverse_fc[i] + errors[kFreeRoot][i];
  }
}

template <int Width>
[[gnu::always_inline]] inline void attempt_lanes(Steps<Width>& s) {
  std::array<Stage<Width>, kStages + 1> stages;
#pragma GCC unroll 1
  for (int n = 0; n <= kStages; ++n) {
    std::array<double, Width> mix{};
    for (int earlier = 0; earlier < n; ++earlier) {
#pragma GCC unroll 1
      for (int i = 0; i < Width; ++i) {
        mix[i] += kMixes[n][earlier] * stages[earlier].slopes[kHoopStrain][i];
      }
    }
    for (int i = 0; i < Width; ++i) {
      stages[n].values[kHoopStrain][i] = s.hoop_strain[i] + s.length[i] * mix[i];
      evaluate(s, i, s.start[i] + kTimes[n] * s.length[i], stages[n]);
    }
  }
  interpolate(stages, s);
}

void attempt_wide(Steps<kColumnLanes>& steps) { attempt_lanes(steps); }

}  // namespace

void attempt(Steps<1>& steps) { attempt_lanes(steps); }
void attempt(Steps<kColumnLanes>& steps) { simd::run<attempt_wide>(steps); }

}  // namespace ductilis::confinement
