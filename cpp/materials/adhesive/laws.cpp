#include "materials/adhesive/laws.hpp"

#include <limits>
#include <string>

namespace ductilis::adhesive {
namespace {

/// For a parameter that is `given` to a law that does not take it, or missing from one that does.
[[noreturn]] void refuse_parameter(const schema::Key& key, const Parameter& parameter, bool given) {
  std::string users;
  Laws::for_each([&](auto law) {
    if (!takes(law.kLaw, parameter)) return;
    users += std::string(users.empty() ? "law = \"" : " or \"") + law.kName + '"';
  });
  schema::refuse(key, (given ? "is used only by " : "is missing, and is needed by ") + users);
}

}  // namespace

void check_law(const schema::Key& owner, const Adhesive& adhesive) {
  const auto key = [&](const char* name) {
    return owner.parent != nullptr ? owner / name : schema::top_level(name);
  };
  schema::check_positive(key("adhesive.shear_modulus"), adhesive.shear_modulus);
  Laws::for_each([&](auto law) {
    for (const Parameter* parameter : law.kParameters) {
      const bool given = parameter->is_given(adhesive);
      if (given != takes(adhesive.law, *parameter)) {
        refuse_parameter(key(parameter->path), *parameter, given);
      }
      if (given) parameter->check(key(parameter->path), adhesive);
    }
  });
}

Adhesive linearised(const Adhesive& adhesive) {
  Adhesive linear;
  linear.thickness = adhesive.thickness;
  linear.modulus = adhesive.modulus;
  linear.shear_modulus = adhesive.shear_modulus;
  linear.edge = adhesive.edge;
  return linear;
}

Adhesive made_to_yield(const Adhesive& adhesive) {
  if (behaviour_of(adhesive).can_yield()) return adhesive;
  Adhesive plastic = linearised(adhesive);
  plastic.law = Law::elastoplastic;
  return plastic;
}

PointLaw point_law_of(const Adhesive& adhesive) {
  check_law({}, adhesive);
  PointLaw constants{};
  constants.kind = adhesive.law;
  constants.modulus = adhesive.shear_modulus;
  constants.yield_stress = std::numeric_limits<double>::infinity();
  Laws::with(adhesive.law, [&](auto law) { law.prepare(adhesive, constants); });
  return constants;
}

}  // namespace ductilis::adhesive
