#pragma once

#include <optional>
#include <vector>

namespace ductilis::numerics {

/// |coefficients . x + constant| <= bound. A zero bound makes it an equation.
struct Constraint {
  std::vector<double> coefficients;
  double constant = 0;
  double bound = 0;
};

/// The largest x[0] for which some x lies within all the constraints: infinity if there is no
/// limit, and nothing if no x does. Two-phase dense simplex, for problems of up to a few hundred
/// constraints.
[[nodiscard]] std::optional<double> maximise_first(const std::vector<Constraint>& constraints);

}  // namespace ductilis::numerics
