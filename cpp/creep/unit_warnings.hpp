#pragma once

/// Warnings of valid input that was probably written in other units.

#include <vector>

#include "ductilis/creep.hpp"
#include "schema/unit_warnings.hpp"

namespace ductilis::creep {

struct ModelInputs;

/// Of the strengths, size and humidity. `warn` in range_checks.hpp calls it only for unusual ones.
void warn_of_units(const ModelInputs& input, std::vector<Warning>& warnings);

/// Of a member's stress.
void warn_of_units(const Creep& input, std::vector<Warning>& warnings);

/// `greatest` is the greatest sum of its loads.
void warn_of_units(const LongTermColumn& input, double greatest, std::vector<Warning>& warnings);

// These are inline because a row of a batch takes only tens of nanoseconds. MemberColumns sends a
// row here by the same bounds.
[[gnu::always_inline]] inline void warn_of_units(const Concrete& concrete, const Environment& air,
                                                 std::vector<Warning>& warnings) {
  const schema::UnitWarnings warn(warnings);
  warn.check(schema::top_level("concrete.modulus"), concrete.modulus,
             schema::likely::kConcreteModulus);
  warn.check(schema::top_level("environment.drying_start"), air.drying_start,
             schema::likely::kDryingAge);
}

[[gnu::always_inline]] inline void warn_of_loading_age(const schema::Key& key, double age,
                                                       std::vector<Warning>& warnings) {
  schema::UnitWarnings(warnings).check(key, age, schema::likely::kLoadingAge);
}

}  // namespace ductilis::creep
