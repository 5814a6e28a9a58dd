#pragma once

/// Questions about a case that validation and the solver must answer alike.

#include "beam/axis.hpp"
#include "ductilis/bonded.hpp"

namespace ductilis::bonded {

using beam::is_point;

/// Of the beam's length: places that are closer are one place.
inline constexpr double kPlaceTolerance = 1e-10;

[[nodiscard]] inline beam::Axis axis_of(double length) { return {length, kPlaceTolerance}; }

/// By default a load covers the beam, or the strip that it acts on.
[[nodiscard]] inline beam::Extent extent(const Case& input, const Load& load, double length) {
  if (!load.strip) return beam::extent_of(load, {0, length});
  const Strip& strip = input.strips[*load.strip];
  return beam::extent_of(load, {strip.start, strip.end});
}

}  // namespace ductilis::bonded
