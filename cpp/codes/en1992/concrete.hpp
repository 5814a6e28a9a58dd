#pragma once

/// The properties of concrete by EN 1992-1-1:2004, Table 3.1.

#include <algorithm>
#include <cmath>

namespace ductilis::codes::en1992 {

inline constexpr const char* kEdition = "EN 1992-1-1:2004";
inline constexpr double kMeanOverCharacteristic = 8;  ///< fcm - fck
inline constexpr double kConcreteFactor = 1.5;        ///< Recommended, in Table 2.1N.
inline constexpr double kStrongestOrdinary = 50;      ///< The fck up to which strains are constant.

// From the mean strength.
[[nodiscard]] inline double secant_modulus(double fc) { return 22000 * std::pow(fc / 10, 0.3); }
[[nodiscard]] inline double mean_peak_strain(double fc) {
  return std::min(0.7 * std::pow(fc, 0.31), 2.8) / 1000;
}
[[nodiscard]] inline double mean_crushing_strain(double fc) {
  return fc < 58 ? 0.0035 : 0.0028 + 0.027 * std::pow(std::max(0.98 - fc / 100, 0.0), 4);
}
[[nodiscard]] inline double mean_tensile_strength(double fc) {
  return fc <= 58 ? 0.3 * std::pow(std::max(fc - 8, 0.0), 2.0 / 3) : 2.12 * std::log(1 + fc / 10);
}

/// fctm from the characteristic strength.
[[nodiscard]] inline double tensile_strength(double fck) {
  return fck <= 50 ? 0.3 * std::cbrt(fck * fck) : 2.12 * std::log(1 + (fck + 8) / 10);
}

/// The parabola and rectangle of 3.1.7.
struct Parabola {
  double eps_c2 = 0.002;
  double eps_cu = 0.0035;
  double exponent = 2;
};

[[nodiscard]] inline Parabola parabola(double fck) {
  if (fck <= kStrongestOrdinary) return {};
  const double strength = std::min(fck, 90.0);
  const double spare = std::pow((90 - strength) / 100, 4);
  return {0.002 + 0.000085 * std::pow(strength - 50, 0.53), 0.0026 + 0.035 * spare,
          1.4 + 23.4 * spare};
}

/// 6.1(4)
[[nodiscard]] inline double least_eccentricity(double depth) { return std::max(depth / 30, 20.0); }

}  // namespace ductilis::codes::en1992
