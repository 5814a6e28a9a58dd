#pragma once

/// Where a load lies, and how it acts. `Load` is any struct with `kind`, `value`, `at`, `start` and
/// `end`.

#include "ductilis/bonded.hpp"
#include "ductilis/member.hpp"

namespace ductilis::beam {

[[nodiscard]] constexpr bool is_point(member::LoadKind kind) {
  return kind == member::LoadKind::point;
}

[[nodiscard]] constexpr bool is_point(bonded::LoadKind kind) {
  using enum bonded::LoadKind;
  return kind == point || kind == point_axial || kind == point_moment;
}

/// The forces and the moment of a load, positive downward, toward +x and clockwise. Those of a
/// uniform load are for each mm.
struct Actions {
  double transverse = 0;
  double axial = 0;
  double couple = 0;

  Actions& operator+=(const Actions& more) {
    transverse += more.transverse;
    axial += more.axial;
    couple += more.couple;
    return *this;
  }
};

/// A change of temperature has none.
[[nodiscard]] constexpr Actions actions_of(bonded::LoadKind kind, double value) {
  using enum bonded::LoadKind;
  if (kind == uniform || kind == point) return {value, 0, 0};
  if (kind == uniform_axial || kind == point_axial) return {0, value, 0};
  return kind == temperature ? Actions{} : Actions{0, 0, value};
}

/// A length of the beam, measured from its left end.
struct Extent {
  double start = 0;
  double end = 0;

  [[nodiscard]] double length() const { return end - start; }
};

/// A point load starts and ends in one place. Any other covers `whole` unless it says otherwise.
template <class Load>
[[nodiscard]] Extent extent_of(const Load& load, const Extent& whole) {
  if (load.at) return {*load.at, *load.at};
  return {load.start.value_or(whole.start), load.end.value_or(whole.end)};
}

}  // namespace ductilis::beam
