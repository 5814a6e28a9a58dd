// Each law in the list must tell the bonded beam and the material point the same thing.

#include <algorithm>
#include <cmath>
#include <string>

#include "checks.hpp"
#include "materials/adhesive/laws.hpp"

namespace {

using namespace ductilis::adhesive;  // NOLINT(google-build-using-namespace)

constexpr double kModulus = 400;

Adhesive example_of(Law law) {
  Adhesive adhesive;
  adhesive.law = law;
  adhesive.shear_modulus = kModulus;
  if (takes(law, kReferenceStress)) adhesive.reference_stress = 1.5;
  if (takes(law, kYieldStress)) adhesive.yield_stress = 2;
  if (takes(law, kHardeningRatio)) adhesive.hardening_ratio = 0.25;
  return adhesive;
}

AdhesiveState loaded_to(const Adhesive& adhesive, double strain, double* tangent = nullptr) {
  AdhesiveState state;
  static_cast<void>(update(point_law_of(adhesive), state, strain, state, tangent));
  return state;
}

void check_point_against_behaviour(Checks& check, const Adhesive& adhesive,
                                   const std::string& name) {
  const Behaviour law = behaviour_of(adhesive);
  for (const double strain : {0.001, -0.004, 0.03, -0.2}) {
    double tangent = 0;
    const AdhesiveState state = loaded_to(adhesive, strain, &tangent);
    const double cubic = law.cubic ? law.cubic->coefficient(1 / kModulus) : 0;
    check.near(state.stress / kModulus + cubic * std::pow(state.stress, 3) + state.plastic_strain,
               strain, 1e-14, name + ": the strain that its stress implies");
    const bool yields = law.can_yield() && kModulus * std::abs(strain) > *law.yield_stress();
    check.that(yields == (state.plastic_strain != 0), name + " flows only beyond yield");
    if (yields) {
      check.near(state.stress - law.plasticity->hardening_modulus * state.plastic_strain,
                 std::copysign(*law.yield_stress(), strain), 1e-12, name + ": its yield condition");
    }
    const double rise =
        loaded_to(adhesive, strain + 1e-7).stress - loaded_to(adhesive, strain - 1e-7).stress;
    check.near(tangent, rise / 2e-7, 1e-5, name + ": its tangent");
  }
}

}  // namespace

int main() {
  Checks check;
  Laws::for_each([&](auto law) {
    const Adhesive adhesive = example_of(law.kLaw);
    const std::string name = law.kName;
    check_point_against_behaviour(check, adhesive, name);
    check.near(loaded_to(linearised(adhesive), 0.1).stress, 40, 1e-12, name + ", linearised");

    Adhesive yielding = made_to_yield(adhesive);
    yielding.yield_stress = 4;
    // It yields at a strain of 0.01, and a bilinear law keeps its second slope of 100.
    check.near(loaded_to(yielding, 0.02).stress, adhesive.hardening_ratio ? 5 : 4, 1e-12,
               name + ", made to yield");
  });

  Adhesive flat = example_of(Law::bilinear);
  check.that(!behaviour_of(flat).is_ideally_plastic(), "a law that hardens is not ideally plastic");
  flat.hardening_ratio = 0;
  check.that(behaviour_of(flat).is_ideally_plastic(), "one whose second slope is zero is");
  return check.exit_code();
}
