#pragma once

/// Warnings of values that can be solved, but are probably in the wrong unit.

#include <vector>

#include "ductilis/confined_column.hpp"
#include "ductilis/hoop_field.hpp"

namespace ductilis::confinement {

void warn_of_units(const ConfinedColumn& input, std::vector<Warning>& warnings);
void warn_of_units(const HoopField& input, std::vector<Warning>& warnings);

}  // namespace ductilis::confinement
