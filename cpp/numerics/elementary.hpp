#pragma once

/// Elementary functions without branches or calls, so that a loop over them is vectorised and
/// gives the same bits at any vector width. They are good to about 1e-13.

#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>

namespace ductilis::numerics {
namespace detail {

/// Adding this rounds to a whole number, and leaves that number in the lowest bits.
inline constexpr double kRounder = 0x1.8p52;

inline constexpr auto kInverseFactorials = [] {
  std::array<double, 20> values{1};
  for (std::size_t n = 1; n < values.size(); ++n)
    values[n] = values[n - 1] / static_cast<double>(n);
  return values;
}();

/// 1/First! + x/(First + Stride)! + ... + x^n/Last!
template <int First, int Stride, int Last>
[[gnu::always_inline]] inline double taylor(double x) {
  if constexpr (First == Last) {
    return kInverseFactorials[Last];
  } else {
    return kInverseFactorials[First] + x * taylor<First + Stride, Stride, Last>(x);
  }
}

}  // namespace detail

struct SineCosine {
  double sine;
  double cosine;
};

[[nodiscard, gnu::always_inline]] inline SineCosine sine_cosine(double angle) {
  const double rounded = angle * std::numbers::inv_pi + detail::kRounder;
  const double rest = angle - (rounded - detail::kRounder) * std::numbers::pi;
  const auto odd_turns = std::bit_cast<std::uint64_t>(rounded) << 63;
  const auto sign = std::bit_cast<double>(odd_turns | std::bit_cast<std::uint64_t>(1.0));
  const double square = -rest * rest;
  return {sign * rest * detail::taylor<1, 2, 17>(square), sign * detail::taylor<0, 2, 18>(square)};
}

/// exp(-x) for x >= 0. It stops falling at exp(-120), which keeps products clear of subnormals.
/// `LowLatency` takes more operations, but fewer wait for each other. That suits a short loop.
template <bool LowLatency = false>
[[nodiscard, gnu::always_inline]] inline double decay(double x) {
  constexpr double kMost = 120;
  const double power = 0.5 * ((kMost - x) + std::abs(kMost - x)) - kMost;
  const double rounded = power * std::numbers::log2e + detail::kRounder;
  const double rest = power - (rounded - detail::kRounder) * std::numbers::ln2;
  const auto scale = std::bit_cast<double>((std::bit_cast<std::uint64_t>(rounded) + 1023) << 52);
  if constexpr (LowLatency) {
    const double square = rest * rest;
    const double fourth = square * square;
    const double low = detail::taylor<0, 4, 8>(fourth) + rest * detail::taylor<1, 4, 9>(fourth);
    const double high = detail::taylor<2, 4, 10>(fourth) + rest * detail::taylor<3, 4, 11>(fourth);
    return scale * (low + square * high);
  }
  return scale * detail::taylor<0, 1, 11>(rest);
}

}  // namespace ductilis::numerics
