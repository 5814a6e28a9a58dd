#pragma once

/// Warnings of a hoop field's keys that are probably in other units, or that do nothing.

#include <optional>
#include <vector>

#include "ductilis/hoop_field.hpp"
#include "schema/unit_warnings.hpp"
#include "schema/unused_keys.hpp"

namespace ductilis::confinement {

/// Of the keys `hoops.bar_diameter` and `hoops.pitch`, which a confined column has too.
void warn_of_round_hoops(const std::optional<double>& diameter, const std::optional<double>& pitch,
                         const schema::UnitWarnings& warn);

void warn_of_units(const HoopField& input, std::vector<Warning>& warnings);
void warn_of_unused_keys(const HoopField& input, const schema::UnusedKeys& unused);

}  // namespace ductilis::confinement
