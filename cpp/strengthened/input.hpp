#pragma once

/// The checks of a case. Those that refuse it throw InputError.

#include <vector>

#include "ductilis/strengthened.hpp"

namespace ductilis::strengthened {

/// All but the rules of the section, which building it checks.
void check_keys(const Case& input);

void check_strips_fit(const Case& input, double section_width, double section_depth);

void warn_of_design_strength(const Case& input, std::vector<Warning>& warnings);

}  // namespace ductilis::strengthened
