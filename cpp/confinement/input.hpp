#pragma once

#include <vector>

#include "ductilis/confined_column.hpp"

namespace ductilis::confinement {

/// Checks each key and how the keys fit together; a size that a design varies is left out.
void check_keys(const ConfinedColumn& input);

/// Adds the warnings that a solved column deserves, and sets `within_range`.
void add_warnings(const ConfinedColumn& input, ColumnResult& result);

/// Those that the concrete of a material point deserves.
[[nodiscard]] std::vector<Warning> warnings_of(const Concrete& concrete);

}  // namespace ductilis::confinement
