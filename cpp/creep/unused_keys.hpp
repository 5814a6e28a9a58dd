#pragma once

#include "ductilis/creep.hpp"
#include "schema/unused_keys.hpp"

namespace ductilis::creep {

// Inline, because a row of a batch takes only tens of nanoseconds.

inline constexpr const char* kSizeIsGiven = "section.notional_size takes the place of 2A/u";

[[gnu::always_inline]] inline void warn_of_unused_keys(const Creep& input,
                                                       const schema::UnusedKeys& unused) {
  if (input.section.notional_size) {
    unused("section.area", input.section.area, kSizeIsGiven);
    unused("section.exposed_perimeter", input.section.exposed_perimeter, kSizeIsGiven);
  }
  if (input.loading.stress) return;
  const char* why = "there is no loading.stress";
  unused("concrete.modulus", input.concrete.modulus, why);
  unused("loading.fck_at_loading", input.loading.fck_at_loading, why);
}

inline void warn_of_unused_keys(const LongTermColumn& input, const schema::UnusedKeys& unused) {
  const ColumnSection& section = input.section;
  unused("section.exposed_perimeter", section.notional_size && section.exposed_perimeter,
         kSizeIsGiven);
}

}  // namespace ductilis::creep
