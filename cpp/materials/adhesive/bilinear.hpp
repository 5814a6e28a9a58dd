#pragma once

#include <array>

#include "materials/adhesive/elastoplastic.hpp"

namespace ductilis::adhesive {

/// Less hardening than this is to be given as none: the beam's equations divide by it.
inline constexpr double kLeastHardeningRatio = 1e-5;

inline constexpr Parameter kHardeningRatio{
    "adhesive.hardening_ratio",
    [](const Adhesive& adhesive) { return adhesive.hardening_ratio.has_value(); },
    [](const schema::Key& key, const Adhesive& adhesive) {
      const double ratio = *adhesive.hardening_ratio;
      if (ratio == 0 || (ratio >= kLeastHardeningRatio && ratio < 1)) return;
      schema::refuse(
          key, ratio,
          "must be 0, or at least " + schema::text(kLeastHardeningRatio) + " and below 1");
    }};

/// Linear kinematic hardening: the slope is G up to yield_stress, and then hardening_ratio times G.
struct Bilinear {
  static constexpr Law kLaw = Law::bilinear;
  static constexpr const char* kName = "bilinear";
  static constexpr std::array kParameters{&kYieldStress, &kHardeningRatio};

  [[nodiscard]] static Behaviour behaviour(const Adhesive& adhesive) {
    const double ratio = adhesive.hardening_ratio.value_or(0);
    return {.plasticity = Plasticity{adhesive.yield_stress.value_or(schema::kHuge), ratio,
                                     adhesive.shear_modulus * ratio / (1 - ratio)}};
  }

  static void prepare(const Adhesive& adhesive, PointLaw& law) {
    const auto [yield_stress, ratio, hardening_modulus] = *behaviour(adhesive).plasticity;
    law.yield_stress = yield_stress;
    law.hardening = hardening_modulus;
    law.flow_rate = (1 - ratio) / law.modulus;
    law.second_slope = ratio * law.modulus;
  }

  [[gnu::always_inline]] static void respond(const PointLaw& law, Response& trial) {
    if (!return_to_yield(law, law.hardening * trial.state.plastic_strain, trial)) return;
    trial.state.stress += law.hardening * trial.state.plastic_strain;
  }
};

}  // namespace ductilis::adhesive
