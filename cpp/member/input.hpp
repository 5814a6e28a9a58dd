#pragma once

/// What the range checks of hinges and beams share.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "ductilis/member.hpp"

namespace ductilis::member {

/// The keys `fck` and `hardening_ratio`, in these tables.
void check_materials(const char* concrete_table, const std::optional<double>& fck,
                     const char* steel_table, const std::optional<double>& hardening_ratio);

/// All do but a pinned or a free end.
[[nodiscard]] inline bool holds_moment(const Beam& beam, std::size_t support) {
  return (support > 0 || beam.ends[0] == End::fixed) &&
         (support < beam.spans.size() || beam.ends[1] == End::fixed);
}

[[nodiscard]] inline bool is_overhang(const Beam& beam, std::size_t span) {
  return (span == 0 && beam.ends[0] == End::free) ||
         (span + 1 == beam.spans.size() && beam.ends[1] == End::free);
}

/// Whether statics alone leaves its moment open, as it does not at the root of an overhang.
[[nodiscard]] inline bool is_redundant(const Beam& beam, std::size_t support) {
  return holds_moment(beam, support) && !(support == 1 && beam.ends[0] == End::free) &&
         !(support + 1 == beam.spans.size() && beam.ends[1] == End::free);
}

[[nodiscard]] inline bool has_upward_load(const ContinuousBeam& input) {
  return std::ranges::any_of(input.loads, [](const Load& load) { return load.value < 0; });
}

/// All of `validate` but the cross-sections, which a solve checks as it reads them.
void check_own_keys(const PlasticHinge& input);
void check_own_keys(const ContinuousBeam& input);

void warn_of_strains(const PlasticHinge& input, std::vector<Warning>& warnings);

}  // namespace ductilis::member
