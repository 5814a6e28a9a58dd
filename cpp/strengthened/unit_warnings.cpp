#include "strengthened/unit_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "keys/unit_warnings.hpp"

namespace ductilis::strengthened {

void warn_of_units(const Case& input, const section::Model& /*model*/,
                   std::vector<Warning>& warnings) {
  const keys::Doubts doubts(warnings);
  doubts.length(keys::item("beam.spans", 0), input.beam.spans[0], 50);
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const keys::Key key = keys::item("strips", i);
    doubts.modulus(key / "modulus", input.strips[i].modulus);
    doubts.small(key / "strength", input.strips[i].strength, 20, "plain stresses are in MPa");
    doubts.small(key / "adhesive.shear_modulus", input.strips[i].adhesive.shear_modulus, 5,
                 "plain moduli are in MPa");
  }
}

}  // namespace ductilis::strengthened
