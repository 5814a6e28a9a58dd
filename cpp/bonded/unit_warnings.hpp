#pragma once

#include <vector>

#include "ductilis/bonded.hpp"

namespace ductilis::bonded {

/// Warns of valid input that no real beam has, which is most often a slip of unit.
void warn_of_units(const Case& input, std::vector<Warning>& warnings);

}  // namespace ductilis::bonded
