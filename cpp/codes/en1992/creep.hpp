#pragma once

/// The formulas of EN 1992-1-1:2004, 3.1.4 and Annex B. Those that take only numbers have no
/// branch, so that a loop over members or ages is vectorised.

#include <array>
#include <cmath>
#include <cstddef>
#include <span>

#include "ductilis/creep.hpp"
#include "numerics/elementary.hpp"
#include "numerics/inverse_root.hpp"

namespace ductilis::codes::en1992 {

using creep::CementClass;
using creep::Environment;
using creep::Period;
using creep::Section;

/// Creep is linear up to this fraction of the characteristic strength; 3.1.4(4).
inline constexpr double kLinearLimit = 0.45;

/// The factor on creep under a stress of `ratio` times the characteristic strength; (3.7).
[[nodiscard]] inline double nonlinear_creep_factor(double ratio) {
  return ratio > kLinearLimit ? std::exp(1.5 * (ratio - kLinearLimit)) : 1;
}

/// Cylinder strengths.
struct Strengths {
  double characteristic;
  double mean;
};

struct Cement {
  double drying;           ///< 220 + 110 alpha_ds1 of (B.11).
  double drying_decay;     ///< alpha_ds2
  double hardening_power;  ///< alpha of (B.9): -1, 0 or 1.
};

[[nodiscard]] inline const Cement& cement_of(CementClass name) {
  static constexpr std::array<Cement, 3> kCements{
      {{550, 0.13, -1}, {660, 0.12, 0}, {880, 0.11, 1}}};
  return kCements.at(static_cast<std::size_t>(name));
}

/// (B.6), unless the size is given.
[[nodiscard]] inline double notional_size(const Section& section) {
  if (section.notional_size) return *section.notional_size;
  return 2 * section.area.value_or(0) / section.exposed_perimeter.value_or(1);
}

/// The temperature-adjusted age (B.10).
[[nodiscard]] inline double maturity(std::span<const Period> history, double age) {
  double sum = history.empty() ? age : 0;
  for (const Period& period : history) {
    const double time = &period == &history.back() || age < period.duration ? age : period.duration;
    sum += time * std::exp(13.65 - 4000 / (273 + period.temperature));
    age -= time;
  }
  return sum;
}

[[nodiscard, gnu::always_inline]] inline double positive_part(double x) {
  return 0.5 * (x + std::abs(x));
}
[[nodiscard, gnu::always_inline]] inline double capped(double x, double most) {
  return most - positive_part(most - x);
}
[[nodiscard, gnu::always_inline]] inline double floored(double x, double least) {
  return least + positive_part(x - least);
}

/// x^(-1/5), kept finite at zero.
[[nodiscard, gnu::always_inline]] inline double inverse_fifth_root(double x) {
  return numerics::inverse_root<5>(x + 1e-100);
}

/// (B.9), before its floor of half a day.
[[nodiscard, gnu::always_inline]] inline double cement_adjusted(double maturity, double power) {
  const double root = inverse_fifth_root(maturity);
  const double scaled = maturity * (root * root);
  const double base = 2 + scaled * scaled;
  return maturity * ((base + 9 * positive_part(power)) / (base + 9 * positive_part(-power)));
}

inline constexpr double kLeastLoadingAge = 0.5;

/// beta(t0) of (B.5).
[[nodiscard, gnu::always_inline]] inline double age_factor(double adjusted_age) {
  const double root = inverse_fifth_root(adjusted_age);
  return root / (0.1 * root + 1);
}

/// What creep owes to the member and its air, whatever the age at loading.
struct CreepScale {
  double size;       ///< phi_RH beta(fcm), (B.3) and (B.4).
  double half_time;  ///< beta_H, (B.8).
};

[[nodiscard, gnu::always_inline]] inline CreepScale creep_scale(double mean_strength,
                                                                double humidity, double size) {
  const double over_root = 1 / std::sqrt(mean_strength);
  const double alpha_2 = numerics::inverse_root<5>(floored(mean_strength * (1.0 / 35), 1));
  constexpr double kRootOf35 = 5.916079783099616;
  const double alpha_3 = capped(kRootOf35 * over_root, 1);
  const double dryness = 0.1 * (100 - humidity) * numerics::inverse_root<3>(size);

  const double wet = 0.012 * humidity;
  const double wet_3 = wet * wet * wet;
  const double wet_9 = wet_3 * wet_3 * wet_3;
  return {(1 + dryness * (alpha_2 * alpha_3)) * (alpha_2 * 16.8 * over_root),
          capped(1.5 * (1 + wet_9 * wet_9) * size + 250 * alpha_3, 1500 * alpha_3)};
}

/// beta_c of (B.7), and zero before loading.
[[nodiscard, gnu::always_inline]] inline double creep_progress(double elapsed, double half_time) {
  const double time = positive_part(elapsed);
  const double share = time / (half_time + time);
  return std::sqrt(share) * inverse_fifth_root(share);
}

/// (3.11) to (3.13).
[[nodiscard, gnu::always_inline]] inline double autogenous_shrinkage(double characteristic_strength,
                                                                     double age) {
  return 2.5e-6 * (characteristic_strength - 10) * (1 - numerics::decay(0.2 * std::sqrt(age)));
}

struct DryingScale {
  double final_strain;  ///< k_h of Table 3.3, times (B.11).
  double half_time;
};

[[nodiscard, gnu::always_inline]] inline DryingScale drying_scale(double drying,
                                                                  double drying_decay,
                                                                  double mean_strength,
                                                                  double humidity, double size) {
  const double within = capped(size, 500);
  const double k_h = 1 - 0.0015 * positive_part(within - 100) +
                     0.0005 * positive_part(within - 200) + 0.00075 * positive_part(within - 300);
  const double beta_rh = 1.55e-6 * (1e6 - humidity * humidity * humidity);
  return {0.85e-6 * drying * k_h * beta_rh * numerics::decay(0.1 * drying_decay * mean_strength),
          0.04 * size * std::sqrt(size)};
}

/// (3.9) and (3.10), and zero before drying starts.
[[nodiscard, gnu::always_inline]] inline double drying_shrinkage(const DryingScale& scale,
                                                                 double elapsed) {
  const double time = positive_part(elapsed);
  return scale.final_strain * time / (time + scale.half_time);
}

/// The linear creep of one member, for any age at loading. It borrows the temperature history.
class CreepLaw {
 public:
  CreepLaw(double mean_strength, CementClass cement, double humidity, double size,
           std::span<const Period> history)
      : scale_(creep_scale(mean_strength, humidity, size)),
        power_(cement_of(cement).hardening_power),
        history_(history) {}

  [[nodiscard]] double half_time() const { return scale_.half_time; }

  /// phi_0 of (B.2).
  [[nodiscard]] double notional(double loading_age) const {
    const double adjusted = cement_adjusted(maturity(history_, loading_age), power_);
    return scale_.size * age_factor(floored(adjusted, kLeastLoadingAge));
  }

  /// phi of (B.1).
  [[nodiscard]] double operator()(double age, double loading_age) const {
    return notional(loading_age) * creep_progress(age - loading_age, scale_.half_time);
  }

 private:
  CreepScale scale_;
  double power_;
  std::span<const Period> history_;
};

/// The free shrinkage of one member.
class ShrinkageLaw {
 public:
  ShrinkageLaw(const Strengths& strengths, const Cement& cement, const Environment& air,
               double size)
      : strength_(strengths.characteristic),
        drying_start_(air.drying_start),
        scale_(drying_scale(cement.drying, cement.drying_decay, strengths.mean,
                            air.relative_humidity, size)) {}

  [[nodiscard]] double operator()(double age) const {
    return autogenous_shrinkage(strength_, age) + drying_shrinkage(scale_, age - drying_start_);
  }

 private:
  double strength_;
  double drying_start_;
  DryingScale scale_;
};

}  // namespace ductilis::codes::en1992
