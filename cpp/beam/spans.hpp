#pragma once

/// The spans and supports of a beam. `Beam` is any struct with `spans` and two `ends`, since each
/// analysis has installed types of its own. Supports count from 0 at the left end, and a free end
/// keeps its number.

#include <cstddef>
#include <numeric>

namespace ductilis::beam {

template <class End>
[[nodiscard]] constexpr bool is_free(End end) {
  return end == End::free;
}

template <class End>
[[nodiscard]] constexpr bool is_fixed(End end) {
  return end == End::fixed;
}

template <class Beam>
[[nodiscard]] double total_length(const Beam& beam) {
  return std::accumulate(beam.spans.begin(), beam.spans.end(), 0.0);
}

/// Support forces and fixing moments. Two make the beam statically determinate.
template <class Beam>
[[nodiscard]] int restraint_count(const Beam& beam) {
  int count = static_cast<int>(beam.spans.size()) - 1;
  for (const auto end : beam.ends) count += (is_free(end) ? 0 : 1) + (is_fixed(end) ? 1 : 0);
  return count;
}

/// Whether the beam can have a bending moment at a support. It can at all but a pinned or free end.
template <class Beam>
[[nodiscard]] bool holds_moment(const Beam& beam, std::size_t support) {
  return (support > 0 || is_fixed(beam.ends[0])) &&
         (support < beam.spans.size() || is_fixed(beam.ends[1]));
}

template <class Beam>
[[nodiscard]] bool is_overhang(const Beam& beam, std::size_t span) {
  return (span == 0 && is_free(beam.ends[0])) ||
         (span + 1 == beam.spans.size() && is_free(beam.ends[1]));
}

/// Whether statics leaves the moment at a support unknown. It gives that at an overhang's root.
template <class Beam>
[[nodiscard]] bool is_redundant(const Beam& beam, std::size_t support) {
  return holds_moment(beam, support) && !(support == 1 && is_free(beam.ends[0])) &&
         !(support + 1 == beam.spans.size() && is_free(beam.ends[1]));
}

/// One end of a span.
struct Support {
  double x = 0;
  bool holds_deflection = true;  ///< False at a free end.
  bool holds_rotation = false;
};

/// Calls `visit(index, support)` from left to right.
template <class Beam, class Visit>
void for_each_support(const Beam& beam, const Visit& visit) {
  const auto [left, right] = beam.ends;
  const std::size_t last = beam.spans.size();
  visit(std::size_t{0}, Support{0, !is_free(left), is_fixed(left)});
  double x = 0;
  for (std::size_t index = 1; index <= last; ++index) {
    x += beam.spans[index - 1];
    visit(index, index < last ? Support{x} : Support{x, !is_free(right), is_fixed(right)});
  }
}

}  // namespace ductilis::beam
