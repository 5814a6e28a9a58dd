#pragma once

/// A cylinder of unit radius under the surface pressure cos kz, for real or complex k.

#include "numerics/bessel.hpp"

namespace ductilis::confinement {

/// Amplitudes of cos kz; those of `shear` and `shortening` are of sin kz.
template <class Number>
struct Amplitudes {
  Number radial;
  Number hoop;
  Number axial;
  Number shear;
  Number shortening;  ///< The modulus times the integral of the axial strain along z.
};

/// The usual formulas hold g = k I0(k)/I1(k) and cancel for large k. These use g - k and I0 - I1.
template <class Number>
class Harmonic {
 public:
  using Bessel = numerics::ScaledBessel<Number>;

  Harmonic() = default;
  explicit Harmonic(Number wave_number)
      : Harmonic(wave_number, numerics::scaled_bessel(wave_number)) {}
  Harmonic(Number wave_number, const Bessel& surface)
      : k_(wave_number),
        inverse_k_(1.0 / wave_number),
        k_over_i1_(1.0 / surface.i1_over_z),
        lead_(surface.excess * k_over_i1_) {}

  [[nodiscard]] Number wave_number() const { return k_; }

  /// Δ. The modulus times the hoop strain of the surface is 2(1 - ν²)/Δ.
  [[nodiscard]] Number determinant(double poisson_ratio) const {
    return lead_ * (2.0 * k_ + lead_) - 2 * (1 - poisson_ratio);
  }

  /// At `depth` below the surface.
  [[nodiscard]] Amplitudes<Number> at(double depth, double poisson_ratio) const {
    if (depth == 0) return combine(0, poisson_ratio, {1.0, lead_}, 1.0);
    return at(depth, poisson_ratio, numerics::scaled_bessel(k_ * (1 - depth)),
              std::exp(-k_ * depth));
  }

  /// The same, given the Bessel functions of kr, and exp(-k depth) times any weight.
  [[nodiscard, gnu::always_inline]] Amplitudes<Number> at(double depth, double poisson_ratio,
                                                          const Bessel& bessel,
                                                          Number decay) const {
    return combine(depth, poisson_ratio, bessel, k_over_i1_ * decay);
  }

 private:
  [[nodiscard, gnu::always_inline]] Amplitudes<Number> combine(double depth, double poisson_ratio,
                                                               const Bessel& bessel,
                                                               Number factor) const {
    const Number x = k_ * (1 - depth);
    const auto [i1_over_x, excess] = bessel;
    const Number i1 = x * i1_over_x;
    const Number g = k_ + lead_;
    const Number gap = lead_ + k_ * depth;  // g - x
    const Number spread = (2 * (1 - poisson_ratio) + g) * i1_over_x;
    const Number scale = factor / determinant(poisson_ratio);

    const Number radial = scale * ((1.0 + g) * excess + (1.0 + gap) * i1 - spread);
    const Number hoop = scale * ((2 * poisson_ratio - 1) * (i1 + excess) + spread);
    const Number axial = scale * ((2.0 - g) * excess + (2.0 - gap) * i1);
    return {radial, hoop, axial, scale * (x * excess - gap * i1),
            (axial - poisson_ratio * (radial + hoop)) * inverse_k_};
  }

  Number k_;
  Number inverse_k_;
  Number k_over_i1_;
  Number lead_;  ///< g - k
};

}  // namespace ductilis::confinement
