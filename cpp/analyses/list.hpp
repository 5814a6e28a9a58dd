#pragma once

#include <span>
#include <string_view>

#include "batch/analysis.hpp"

namespace ductilis::analyses {

/// Every analysis, in the order in which Python, C and the manual list them.
[[nodiscard]] std::span<const batch::Analysis* const> all();

/// Throws InputError, with the nearest name, if there is none called `name`.
[[nodiscard]] const batch::Analysis& named(std::string_view name);

}  // namespace ductilis::analyses
