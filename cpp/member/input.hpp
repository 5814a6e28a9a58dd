#pragma once

/// The checks of a case, and the questions about it that its checks and its solve share.

#include <algorithm>
#include <vector>

#include "beam/spans.hpp"
#include "ductilis/member.hpp"

namespace ductilis::member {

using beam::holds_moment;
using beam::is_overhang;
using beam::is_redundant;

[[nodiscard]] inline bool has_upward_load(const ContinuousBeam& input) {
  return std::ranges::any_of(input.loads, [](const Load& load) { return load.value < 0; });
}

/// All of `validate` but the cross-sections, which a solve checks as it reads them.
void check_own_keys(const PlasticHinge& input);
void check_own_keys(const ContinuousBeam& input);

void warn_if_brittle(const PlasticHinge& input, std::vector<Warning>& warnings);

}  // namespace ductilis::member
