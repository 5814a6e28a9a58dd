#pragma once

/// Warnings of values that can be solved, but are probably in the wrong unit.

#include <vector>

#include "ductilis/confined_column.hpp"

namespace ductilis::confinement {

void warn_of_units(const ConfinedColumn& input, std::vector<Warning>& warnings);

}  // namespace ductilis::confinement
