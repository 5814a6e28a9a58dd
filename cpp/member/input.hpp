#pragma once

/// What the range checks of hinges and beams share.

#include <cstddef>
#include <optional>
#include <vector>

#include "ductilis/member.hpp"

namespace ductilis::member {

/// The keys `fck` and `hardening_ratio`, in these tables.
void check_materials(const char* concrete_table, const std::optional<double>& fck,
                     const char* steel_table, const std::optional<double>& hardening_ratio);

[[nodiscard]] inline bool is_pinned(const Beam& beam, std::size_t support) {
  return (support == 0 && beam.ends[0] == End::pinned) ||
         (support == beam.spans.size() && beam.ends[1] == End::pinned);
}

/// All of `validate` but the cross-sections, which a solve checks as it reads them.
void check_own_keys(const PlasticHinge& input);
void check_own_keys(const ContinuousBeam& input);

void warn_of_strains(const PlasticHinge& input, std::vector<Warning>& warnings);

}  // namespace ductilis::member
