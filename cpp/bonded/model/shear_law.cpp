#include "bonded/model/shear_law.hpp"

#include <limits>
#include <numbers>

#include "bonded/model/geometry.hpp"

namespace ductilis::bonded {

void check_shear_law(const schema::Key& owner, const Adhesive& adhesive) {
  constexpr double kLeastHardening = 1e-5;
  const auto key = [&](const char* name) {
    return owner.parent != nullptr ? owner / name : schema::top_level(name);
  };
  schema::check_positive(key("adhesive.shear_modulus"), adhesive.shear_modulus);
  const schema::Key reference = key("adhesive.reference_stress");
  schema::check_given_only_if(reference, adhesive.reference_stress, adhesive.law == Law::cubic,
                              "law = \"cubic\"");
  schema::check_positive(reference, adhesive.reference_stress);
  const schema::Key yield = key("adhesive.yield_stress");
  schema::check_given_only_if(yield, adhesive.yield_stress, can_yield(adhesive.law),
                              R"(law = "elastoplastic" or "bilinear")");
  schema::check_positive(yield, adhesive.yield_stress);
  const schema::Key hardening = key("adhesive.hardening_ratio");
  schema::check_given_only_if(hardening, adhesive.hardening_ratio, adhesive.law == Law::bilinear,
                              "law = \"bilinear\"");
  const double ratio = adhesive.hardening_ratio.value_or(0);
  if (ratio != 0 && !(ratio >= kLeastHardening && ratio < 1)) {
    schema::refuse(hardening, ratio,
                   "must be 0, or at least " + schema::text(kLeastHardening) + " and below 1");
  }
}

detail::ShearLaw shear_law_of(const Adhesive& adhesive) {
  check_shear_law({}, adhesive);
  const double modulus = adhesive.shear_modulus;
  const double ratio = adhesive.hardening_ratio.value_or(0);
  const auto& reference = adhesive.reference_stress;
  return {
      .modulus = modulus,
      .yield_stress = adhesive.yield_stress.value_or(std::numeric_limits<double>::infinity()),
      .hardening = modulus * ratio / (1 - ratio),
      .flow_rate = (1 - ratio) / modulus,
      .second_slope = ratio * modulus,
      .softening = reference ? 1.5 * std::numbers::sqrt3 / *reference : 0,
  };
}

AdhesivePoint::AdhesivePoint(const Adhesive& adhesive) : law_(shear_law_of(adhesive)) {}

PointStatus AdhesivePoint::update(const AdhesiveState& old, double strain_increment,
                                  AdhesiveState& next, double* tangent) const noexcept {
  return update_shear(law_, old, strain_increment, next, tangent);
}

}  // namespace ductilis::bonded
