#pragma once

/// The response of one mode to the polynomial strains of a segment's bonds.

#include <algorithm>
#include <array>

#include "bonded/segment/segment.hpp"
#include "numerics/complex_pair.hpp"

namespace ductilis::bonded {

/// 1 / ((n + 1) (n + 2)), which integrates t^n twice.
inline constexpr auto kTwiceIntegrated = [] {
  std::array<double, numerics::Polynomial::kCapacity> factors{};
  for (int n = 0; n < numerics::Polynomial::kCapacity; ++n) factors[n] = 1 / ((n + 2.0) * (n + 1));
  return factors;
}();

/// Y of a mode, in powers of t, for the weighted sum of the bonds' strains.
template <bool Paired>
struct Response {
  using Terms = numerics::ComplexPair<Paired>;  ///< Those of an even power and the next.
  using Pair = simd::Pair;

  int size = 0;
  std::array<Terms, numerics::Polynomial::kCapacity / 2> y;

  // NOLINTNEXTLINE(*-member-init): set as far as `size`.
  Response(const Segment& segment, const Mode& mode) {
    const double scale = segment.half() * segment.half();
    const Complex square = numerics::times(mode.rate, mode.rate) * scale;
    const std::array weight{mode.weight[0] * scale, mode.weight[1] * scale};
    const auto forcing = [&](int k) {
      const auto of_slot = [&](int slot) {
        const Pair strain = simd::pair_at(&segment.bonds[slot].strain.coefficients[2 * k]);
        return Terms{weight[slot].real() * strain, weight[slot].imag() * strain};
      };
      return segment.slots == 1 ? of_slot(0) : of_slot(0) + of_slot(1);
    };
    const int forced =
        (std::max(segment.bonds[0].strain.size, segment.bonds[1].strain.size) + 1) / 2;
    const double squared_decay = numerics::squared_magnitude(mode.rate) * scale;
    Terms last{};
    if (squared_decay > kLongSegment * kLongSegment) {
      size = forced;
      const Complex reciprocal = -numerics::inverse(square);
      for (int k = size - 1; k >= 0; --k) {
        const Pair power = Pair{2, 3} + 2 * k;
        y[k] = last = (last * (power * (1 - power)) + forcing(k)) * reciprocal;
      }
      return;
    }
    size = std::min(numerics::Polynomial::kCapacity / 2, forced + taylor_pairs(squared_decay));
    y[0] = last;
    int k = 0;
    for (; k < forced; ++k) {
      y[k + 1] = last = (last * square + forcing(k)) * simd::pair_at(&kTwiceIntegrated[2 * k]);
    }
    for (; k + 1 < size; ++k)
      y[k + 1] = last = last * square * simd::pair_at(&kTwiceIntegrated[2 * k]);
  }

  /// Y and its slope by t.
  [[nodiscard]] std::array<Complex, 2> at(double t) const {
    const Pair square = Pair{} + t * t;
    Terms value{};
    Terms slope{};
    for (int k = size - 1; k >= 0; --k) {
      slope = slope * square + value;
      value = value * square + y[k];
    }
    return {value.first() + t * value.second(),
            value.second() + 2 * t * (slope.first() + t * slope.second())};
  }

  /// The same at t = -1 and t = 1.
  [[nodiscard]] std::array<std::array<Complex, 2>, 2> at_ends() const {
    Terms value{};
    Terms slope{};
    Pair power{0, 1};
    for (int k = 0; k < size; ++k, power += 2) {
      value = value + y[k];
      slope = slope + y[k] * power;
    }
    return {{{value.first() - value.second(), slope.second() - slope.first()},
             {value.first() + value.second(), slope.second() + slope.first()}}};
  }
};

template <class Work>
void with_response(const Segment& segment, const Mode& mode, Work work) {
  if (mode.paired) {
    work(Response<true>(segment, mode));
  } else {
    work(Response<false>(segment, mode));
  }
}

}  // namespace ductilis::bonded
