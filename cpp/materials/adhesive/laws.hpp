#pragma once

/// The list of adhesive laws, and all that the solvers ask of them.

#include <cmath>

#include "materials/adhesive/bilinear.hpp"
#include "materials/adhesive/cubic.hpp"
#include "materials/adhesive/elastoplastic.hpp"
#include "materials/adhesive/linear.hpp"

namespace ductilis::adhesive {

/// Calls go straight to each law's own code, which is inlined.
template <class First, class... Rest>
struct LawList {
  template <class Work>
  [[gnu::always_inline]] static void for_each(Work work) {
    work(First{});
    (work(Rest{}), ...);
  }

  /// Calls `work` with the struct of `law`, and is false if there is none. The later laws take
  /// longer, so they are tested first.
  template <class Work>
  [[gnu::always_inline]] static bool with(Law law, Work work) {
    if constexpr (sizeof...(Rest) > 0) {
      if (LawList<Rest...>::with(law, work)) return true;
    }
    if (law != First::kLaw) return false;
    work(First{});
    return true;
  }
};

using Laws = LawList<Linear, Cubic, Elastoplastic, Bilinear>;

[[nodiscard]] inline bool takes(Law law, const Parameter& parameter) {
  bool found = false;
  Laws::with(law, [&](auto one) {
    for (const Parameter* own : one.kParameters) found = found || own == &parameter;
  });
  return found;
}

/// Checks the keys of the shear law, in the table `adhesive` of `owner`, if any. Throws InputError.
void check_law(const schema::Key& owner, const Adhesive& adhesive);

/// Safe to call before `check_law`, when the numbers in it may mean nothing.
[[nodiscard, gnu::always_inline]] inline Behaviour behaviour_of(const Adhesive& adhesive) {
  Behaviour found;
  Laws::with(adhesive.law, [&](auto law) { found = law.behaviour(adhesive); });
  return found;
}

/// The same layer, with a law that keeps its initial slope.
[[nodiscard]] Adhesive linearised(const Adhesive& adhesive);

/// The same layer, made ideally plastic unless it can yield already. The caller sets the yield
/// stress.
[[nodiscard]] Adhesive made_to_yield(const Adhesive& adhesive);

/// Throws InputError.
[[nodiscard]] PointLaw point_law_of(const Adhesive& adhesive);

/// Takes a material point through an increment of strain, exactly for one of any size. `next` may
/// be `old`. In a header, since a second call on the way from C would add a fifth to its time.
[[nodiscard, gnu::always_inline]] inline PointStatus update(const PointLaw& law,
                                                            const AdhesiveState& old,
                                                            double increment, AdhesiveState& next,
                                                            double* tangent) noexcept {
  const double strain = old.strain + increment;
  const double plastic = old.plastic_strain;
  const double energy = old.dissipated_energy;
  if (!(std::abs(strain) + std::abs(plastic) + std::abs(energy) + std::abs(old.stress) <=
        schema::kHuge)) {
    return PointStatus::bad_input;
  }
  Response trial{{law.modulus * (strain - plastic), strain, plastic, energy}, law.modulus};
  Laws::with(law.kind, [&](auto one) __attribute__((always_inline)) { one.respond(law, trial); });
  next = trial.state;
  if (tangent != nullptr) *tangent = trial.tangent;
  return PointStatus::ok;
}

}  // namespace ductilis::adhesive
