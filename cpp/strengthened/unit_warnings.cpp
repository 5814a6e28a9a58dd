#include "strengthened/unit_warnings.hpp"

#include <algorithm>

#include "beam/unit_warnings.hpp"
#include "bonded/unit_warnings.hpp"
#include "section/model.hpp"
#include "section/unit_warnings.hpp"

namespace ductilis::strengthened {

void warn_of_units(const Case& input, const section::Model& model, std::vector<Warning>& warnings) {
  namespace likely = schema::likely;
  using schema::top_level;
  const Beam& beam = input.beam;
  const beam::UnitWarnings warn(warnings, beam);
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const schema::Key key = schema::item("strips", i);
    bonded::warn_of_strip(input.strips[i], key, beam.spans[0], warn);
    warn.check(key / "strength", input.strips[i].strength, likely::kStripStrength);
  }
  const section::Scale scale = section::scale_of(model);
  bonded::warn_of_loads(input.loads,
                        {warn.spans_are_likely() ? scale.moment : 0, scale.squash_load}, warn);
  warn.place(top_level("deflection_at"), input.deflection_at, warn.length());
  warn.check(top_level("debonding.crack_factor"), input.debonding.crack_factor, likely::kFactor);
  warn.check(top_level("debonding.end_factor"), input.debonding.end_factor, likely::kFactor);
  if (input.design) {
    warn.check(top_level("design.upper_factor"), input.design->upper_factor, likely::kFactor);
  }
}

}  // namespace ductilis::strengthened
