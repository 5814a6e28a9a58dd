#pragma once

/// Published limits on the bond of a strip, for mean strengths and with no safety factor.

#include "ductilis/strengthened.hpp"

namespace ductilis::strengthened {

/// What a web resists without stirrups, by AS 3600. `bar_area` is in tension, at `depth`.
[[nodiscard]] double concrete_shear_resistance(double fc, double web_width, double depth,
                                               double bar_area);

}  // namespace ductilis::strengthened
