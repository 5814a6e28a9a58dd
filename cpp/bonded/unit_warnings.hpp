#pragma once

/// Warnings of valid input that was probably written in other units.

#include <span>
#include <vector>

#include "beam/unit_warnings.hpp"
#include "ductilis/bonded.hpp"

namespace ductilis::bonded {

void warn_of_units(const Case& input, std::vector<Warning>& warnings);

/// Of a material point, which reads only the shear law.
[[nodiscard]] std::vector<Warning> warnings_of(const Adhesive& adhesive);

/// Roughly what a beam carries, and the greatest factor that its growing loads are known to get.
struct LoadScale {
  double moment = 0;  ///< Zero if it is not known, since the beam's own keys are unlikely.
  double axial_force = 0;
  double factor = 1;
};

// These serve the strengthened beam too.
void warn_of_strip(const Strip& strip, const schema::Key& key, double first_span,
                   const beam::UnitWarnings& warn);
void warn_of_loads(std::span<const Load> loads, const LoadScale& scale,
                   const beam::UnitWarnings& warn);

}  // namespace ductilis::bonded
