#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include "materials/adhesive/interface.hpp"

namespace ductilis::adhesive {

inline constexpr Parameter kReferenceStress{
    "adhesive.reference_stress",
    [](const Adhesive& adhesive) { return adhesive.reference_stress.has_value(); },
    [](const schema::Key& key, const Adhesive& adhesive) {
      schema::check_positive(key, adhesive.reference_stress);
    }};

/// Nonlinear elastic: gamma = (tau / G) (1 + (tau / reference_stress)^2). Rabinovitch and Hamed
/// (2004) use a cubic law; this form of it is inferred from their text.
struct Cubic {
  static constexpr Law kLaw = Law::cubic;
  static constexpr const char* kName = "cubic";
  static constexpr std::array kParameters{&kReferenceStress};

  [[nodiscard]] static Behaviour behaviour(const Adhesive& adhesive) {
    return {.cubic = CubicTerm{adhesive.reference_stress.value_or(schema::kHuge)}};
  }

  static void prepare(const Adhesive& adhesive, PointLaw& law) {
    law.softening = 1.5 * std::numbers::sqrt3 / *adhesive.reference_stress;
  }

  /// Cardano's root of the cubic, in a form that does not cancel.
  [[gnu::always_inline]] static void respond(const PointLaw& law, Response& trial) {
    const double size = law.softening * std::abs(trial.state.stress);
    const double root = std::cbrt(size + std::sqrt(1 + size * size));
    const double secant_ratio = 3 / (root * root + 1 + 1 / (root * root));
    trial.state.stress *= secant_ratio;
    trial.tangent *= secant_ratio / (3 - 2 * secant_ratio);
  }
};

}  // namespace ductilis::adhesive
