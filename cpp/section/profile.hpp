#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "section/model.hpp"
#include "section/quadrature.hpp"

namespace ductilis::section {

/// The axial force and the moment about the neutral axis, with their slopes by strain and
/// curvature.
struct Forces {
  double axial = 0;
  double moment = 0;
  double axial_stiffness = 0;
  double coupling = 0;
  double bending_stiffness = 0;
};

/// The strain at u may not pass `strain`: from below if that is positive, else from above.
struct Bound {
  double u = 0;
  double strain = 0;
  Limit cause = Limit::concrete;

  /// Positive once it is passed.
  [[nodiscard]] double excess(Plane plane) const {
    return strain > 0 ? plane.at(u) - strain : strain - plane.at(u);
  }
};

/// The bound that `plane` is nearest to passing, or passes by most. There must be one.
[[nodiscard]] inline const Bound& tightest(std::span<const Bound> bounds, Plane plane) {
  return *std::ranges::max_element(bounds, {},
                                   [&](const Bound& bound) { return bound.excess(plane); });
}

[[nodiscard]] inline double excess_of(std::span<const Bound> bounds, Plane plane) {
  double most = -kInfinity;
  for (const Bound& bound : bounds) most = std::max(most, bound.excess(plane));
  return most;
}

/// Calls `visit(bound)` for the bounds in compression on a material that lies over `reach`, in a
/// section `depth` deep. EN 1992-1-1:2004, Figure 6.1.
template <class Visit>
void for_each_crushing_bound(const ConcreteMaterial& concrete, Extent reach, double depth,
                             const Visit& visit) {
  const auto most = concrete.crushing_strain;
  if (!most) return;
  visit(Bound{reach.high, *most, concrete.confined ? Limit::core : Limit::concrete});
  if (const auto uniform = concrete.uniform_strain) {
    visit(Bound{reach.high - (1 - *uniform / *most) * depth, *uniform});
  }
}

/// What uniform strain can carry.
struct AxialRange {
  double tension = 0;  ///< Negative; the concrete's tensile strength does not count.
  double tension_moment = 0;
  double squash = 0;
  double squash_moment = 0;
  double squash_strain = 0;
  /// Concrete that cracks, with no bars or strips. With no force it carries its cracking moment.
  bool is_plain = false;

  [[nodiscard]] bool holds(double force) const {
    return (force > tension || (is_plain && force == 0)) && force < squash;
  }
};

/// A section as bending in one direction sees it. The bounds serve curvatures of zero or more.
class Profile {
 public:
  /// `model` must outlive its use. `bar_scale` multiplies the area of every bar.
  void orient(const Model& model, Direction direction, double bar_scale = 1);

  [[nodiscard]] Forces forces(Plane plane) const;
  [[nodiscard]] AxialRange axial_range() const;

  Extent extent;
  double farthest_bar = 0;  ///< The least u of a bar, or with no bars of the concrete.
  double peak_strain = 0;   ///< The least of any concrete.
  double residual_ratio = 0;
  /// One concrete, and no stress that falls: each curvature then has a single state.
  bool is_simple = true;
  std::vector<Bound> crushing;
  std::vector<Bound> breaking;
  std::vector<Bound> yielding;
  std::vector<Bound> cracking;

 private:
  /// A signed strip of concrete whose width is linear in u.
  struct Band {
    double low;
    double high;
    double width;  ///< At `low`.
    double flare;
    const StressLaw* law;
  };
  struct Disc {
    double centre;
    double radius;
    double sign;
    const StressLaw* law;
  };

  [[nodiscard]] Forces integrate(Plane plane) const;
  void add_concrete(const Model& model, std::size_t material, Direction direction);
  void add_fibres(const Model& model, Direction direction, double bar_scale);

  std::vector<Band> bands_;
  std::vector<Disc> discs_;
  std::vector<Fibre> layers_;  ///< `at.y` is u.
};

/// The forces and tangent about both axes, where strain grows in `direction`. Allocates nothing.
[[nodiscard]] Response respond(const Model& model, Direction direction, Plane plane,
                               double bar_scale = 1);

}  // namespace ductilis::section
