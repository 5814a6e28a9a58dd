#pragma once

/// One step of the plasticity model in axisymmetric compression, for one column or for several in
/// SIMD lanes.
///
/// With t the square root of the plastic strain κ, the curve is smooth between events, and all of
/// it follows from one equation for the hoop strain h(t). Which branch of each law applies is
/// written into coefficients, so the step has no branches and every lane does the same sums.

#include <array>

namespace ductilis::confinement {

/// What a step follows. `free_root` is t/√κp: the root of the progress, unless that is held.
enum Quantity : unsigned char { kHoopStrain, kStrain, kStress, kFreeRoot, kQuantities };

template <int Width>
struct alignas(32) Steps {
  using Lanes = std::array<double, Width>;

  // The concrete; see detail::Constants.
  Lanes fc, inverse_fc, inverse_modulus, poisson_ratio, flow_gain, inverse_t, peak_strain,
      cracking_strain, cracking_slope;

  // The branch.
  Lanes pressure_offset, pressure_slope;  ///< p, in h.
  Lanes is_free, held_root;               ///< √x = is_free t/√κp + held_root.
  Lanes hardening;                        ///< 1 - k0 before the peak, and then 0.
  Lanes angle_offset, angle_slope;        ///< The angle in r, in x.
  Lanes dilation_offset, dilation_slope;  ///< α, in x.

  // The step.
  Lanes start, hoop_strain, length;

  // What it gives: polynomials in the share of the step, and the sum of its relative errors.
  std::array<std::array<Lanes, 5>, kQuantities> interpolants;
  Lanes error;
};

inline constexpr int kColumnLanes = 8;

/// A Dormand-Prince step of order five. Both give the same bits.
void attempt(Steps<1>& steps);
void attempt(Steps<kColumnLanes>& steps);

}  // namespace ductilis::confinement
