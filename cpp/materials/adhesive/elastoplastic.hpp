#pragma once

#include <array>
#include <cmath>

#include "materials/adhesive/interface.hpp"

namespace ductilis::adhesive {

inline constexpr Parameter kYieldStress{
    "adhesive.yield_stress",
    [](const Adhesive& adhesive) { return adhesive.yield_stress.has_value(); },
    [](const schema::Key& key, const Adhesive& adhesive) {
      schema::check_positive(key, adhesive.yield_stress);
    }};

/// Returns a trial stress that is beyond yield to the yield limit, which is centred on
/// `back_stress`, and adds the plastic flow. It is exact for linear hardening. The stress that it
/// leaves is measured from the new back stress. False, with nothing changed, if the trial is
/// elastic.
[[nodiscard, gnu::always_inline]] inline bool return_to_yield(const PointLaw& law,
                                                              double back_stress, Response& trial) {
  // Rounding leaves a yielded point on either side of its limit, and must not make it flow.
  constexpr double kRounding = 1e-10;
  const double relative = trial.state.stress - back_stress;
  const double excess = std::abs(relative) - law.yield_stress;
  if (excess <= kRounding * law.yield_stress) return false;
  const double flow = excess * law.flow_rate;
  trial.state.plastic_strain += std::copysign(flow, relative);
  trial.state.dissipated_energy += law.yield_stress * flow;
  trial.state.stress = std::copysign(law.yield_stress, relative);
  trial.tangent = law.second_slope;
  return true;
}

/// Ideally plastic: gamma = tau / G + gamma_p, with |tau| <= yield_stress.
struct Elastoplastic {
  static constexpr Law kLaw = Law::elastoplastic;
  static constexpr const char* kName = "elastoplastic";
  static constexpr std::array kParameters{&kYieldStress};

  [[nodiscard]] static Behaviour behaviour(const Adhesive& adhesive) {
    return {.plasticity = Plasticity{adhesive.yield_stress.value_or(schema::kHuge)}};
  }

  static void prepare(const Adhesive& adhesive, PointLaw& law) {
    law.yield_stress = *adhesive.yield_stress;
    law.flow_rate = 1 / law.modulus;
  }

  [[gnu::always_inline]] static void respond(const PointLaw& law, Response& trial) {
    static_cast<void>(return_to_yield(law, 0, trial));
  }
};

}  // namespace ductilis::adhesive
