#pragma once

#include <array>
#include <span>
#include <vector>

#include "section/profile.hpp"
#include "strengthened/vec2.hpp"

namespace ductilis::strengthened {

/// The section as a beam needs it: uncracked or cracked, with bars that keep their plastic strain.
///
/// A plane is the strain at the centroid and the curvature, and forces are the axial force and the
/// moment, all with the section's signs: compression and sagging are positive.
///
/// A stress that falls with strain would gather all deformation in one element, however short. So a
/// cracked section has no tension at all, and a compression curve that falls before crushing is cut
/// level at the stress that keeps its area.
class BeamSection {
 public:
  struct Layer {
    double y;
    double area;
    section::FibreLaw law;
  };

  /// Throws InputError.
  void build(const section::Section& section, const section::Concrete& concrete,
             const section::Steel& steel);

  /// Of the concrete alone.
  [[nodiscard]] section::Forces concrete(Vec2 plane, bool cracked) const {
    return profiles_[cracked ? 1 : 0].forces({plane.a, plane.b});
  }

  /// The stress stays between the two branches of the bar's law, and is elastic inside them.
  static void bar_stress(const Layer& layer, double strain, double plastic_strain, double& stress,
                         double& slope);

  /// About what the bars alone carry, over the cracking moment. `sense` is 1 for sagging, or -1.
  [[nodiscard]] double reserve_after_cracking(double sense) const;

  /// The width of the concrete at height y.
  [[nodiscard]] double width_at(double y) const;

  /// Warns if the level neutral axis of `plane` needs a moment about y that nothing supplies.
  void warn_of_level_axis(Vec2 plane, std::vector<Warning>& warnings) const;

  [[nodiscard]] const section::Model& model() const { return models_[0]; }

  std::vector<Layer> layers;
  section::Extent extent;
  bool can_crack = true;
  Mat2 elastic;  ///< The stiffness of the uncracked concrete at no strain.
  // Each bound is reached when the strain at u is `strain`, for either sign of curvature.
  std::vector<section::Bound> crushing;
  std::vector<section::Bound> rupturing;
  std::vector<section::Bound> yielding;
  std::vector<section::Bound> cracking;

 private:
  void find_bounds();

  std::array<section::Model, 2> models_;
  std::array<section::Profile, 2> profiles_;
  bool may_bend_sideways_ = false;
  section::Model as_given_;  ///< With its bars and its true laws; built only if it may.
};

/// The greatest share of a bound that a plane has reached.
[[nodiscard]] inline double strain_ratio(std::span<const section::Bound> bounds, Vec2 plane) {
  double most = 0;
  for (const section::Bound& bound : bounds) {
    most = std::max(most, (plane.a + plane.b * bound.u) / bound.strain);
  }
  return most;
}

}  // namespace ductilis::strengthened
