#pragma once

#include <vector>

#include "materials/concrete_law.hpp"

namespace ductilis::section {

/// Gives `material` the curve of a confined column whose core is `region`. Errors name keys inside
/// the region.
void confine(ConcreteMaterial& material, const Concrete& concrete, const Region& region,
             std::vector<Warning>& warnings);

}  // namespace ductilis::section
