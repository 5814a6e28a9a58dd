#pragma once

/// Warnings of valid input that was probably written in other units.

#include <vector>

#include "ductilis/strengthened.hpp"

namespace ductilis::strengthened {

/// Of all but the section, of which `model` has been built.
void warn_of_units(const Case& input, const section::Model& model, std::vector<Warning>& warnings);

}  // namespace ductilis::strengthened
