#pragma once

/// What an adhesive's shear law tells the solvers. A law is a struct in a file of its own, listed
/// in laws.hpp, with these static members:
///
///     kLaw, kName     its value of `Law`, and its spelling in a case
///     kParameters     the keys that it needs besides `shear_modulus`
///     behaviour       what the bonded beam has to know of it
///     prepare         sets its constants in a `PointLaw`
///     respond         its stress and tangent at a material point
///
/// Stresses are in MPa, and a strain is the engineering shear strain.

#include <cmath>
#include <optional>

#include "ductilis/adhesive_point.hpp"
#include "schema/checks.hpp"

namespace ductilis::adhesive {

using bonded::Adhesive;
using bonded::AdhesiveState;
using bonded::Law;

/// The constants of `respond`. The type is installed because `AdhesivePoint` holds one.
using PointLaw = bonded::detail::ShearLaw;

/// A key that some laws need and the others refuse.
struct Parameter {
  const char* path;
  bool (*is_given)(const Adhesive& adhesive);
  void (*check)(const schema::Key& key, const Adhesive& adhesive);  ///< Throws InputError.
};

/// Flow at a yield stress, with linear kinematic hardening or none.
struct Plasticity {
  double yield_stress = 0;
  double hardening_ratio = 0;    ///< The slope while yielding, over the elastic one.
  double hardening_modulus = 0;  ///< Back stress over plastic strain.

  [[nodiscard]] bool is_ideal() const { return hardening_ratio == 0; }
};

/// The nonlinear elastic term of G gamma = tau + k tau^3, with k = 1 / reference_stress^2.
struct CubicTerm {
  double reference_stress = 0;

  /// k times `factor`. With 1 / G as the factor, that is the coefficient of tau^3 in the strain.
  [[nodiscard]] double coefficient(double factor = 1) const {
    return factor / (reference_stress * reference_stress);
  }

  /// The initial modulus over the tangent one.
  [[nodiscard]] double modulus_ratio(double squared_shear) const {
    return 1 + coefficient(3 * squared_shear);
  }
};

/// How a law departs from its initial straight line.
struct Behaviour {
  std::optional<Plasticity> plasticity{};
  std::optional<CubicTerm> cubic{};

  [[nodiscard]] bool is_linear() const { return !plasticity && !cubic; }
  [[nodiscard]] bool can_yield() const { return plasticity.has_value(); }
  [[nodiscard]] bool is_ideally_plastic() const { return plasticity && plasticity->is_ideal(); }

  [[nodiscard]] std::optional<double> yield_stress() const {
    return plasticity ? std::optional(plasticity->yield_stress) : std::nullopt;
  }
};

/// A material point at the end of an increment. `respond` is given the elastic trial, and corrects
/// it.
struct Response {
  AdhesiveState state;
  double tangent;
};

}  // namespace ductilis::adhesive
