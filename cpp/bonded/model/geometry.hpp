#pragma once

/// Questions about a case that validation and the solver must answer alike.

#include <numeric>
#include <utility>

#include "ductilis/bonded.hpp"

namespace ductilis::bonded {

/// Points closer than this share of the beam's length are one point, so that rounding in a sum of
/// spans or in a change of unit moves nothing off the beam or off a support.
inline constexpr double kSamePoint = 1e-10;

[[nodiscard]] inline double beam_length(const Beam& beam) {
  return std::accumulate(beam.spans.begin(), beam.spans.end(), 0.0);
}

/// Support forces and fixing moments. Two make the beam statically determinate.
[[nodiscard]] inline int restraint_count(const Beam& beam) {
  int count = static_cast<int>(beam.spans.size()) - 1;
  for (const End end : beam.ends) count += (end != End::free ? 1 : 0) + (end == End::fixed ? 1 : 0);
  return count;
}

[[nodiscard]] inline bool is_point(LoadKind kind) {
  return kind == LoadKind::point || kind == LoadKind::point_axial || kind == LoadKind::point_moment;
}

/// Where a load starts and ends: the same place, for a point load.
[[nodiscard]] inline std::pair<double, double> extent(const Case& input, const Load& load,
                                                      double length) {
  if (load.at) return {*load.at, *load.at};
  if (!load.strip) return {load.start.value_or(0), load.end.value_or(length)};
  const Strip& strip = input.strips[*load.strip];
  return {load.start.value_or(strip.start), load.end.value_or(strip.end)};
}

}  // namespace ductilis::bonded
