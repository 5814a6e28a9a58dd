#pragma once

#include <array>
#include <ranges>
#include <span>
#include <vector>

#include "materials/adhesive/laws.hpp"
#include "strengthened/beam_section.hpp"
#include "strengthened/mesh.hpp"

namespace ductilis::strengthened {

/// A strip in the mesh.
struct Bond {
  const Strip* strip;
  adhesive::PointLaw adhesive;
  int face;          ///< 0 at the bottom and 1 at the top.
  double thickness;  ///< Of the strip.
  double stiffness;  ///< E b t
  double y;          ///< Of its mid-plane, above the centroid.
  /// The bonded beam's peak of shear at an end, over that of a strip that only stretches.
  double end_peak_ratio = 1;
  std::size_t first = 0;  ///< Its end nodes.
  std::size_t last = 0;
  /// At its start and end. An anchored strip goes on into a fixed end; other ends have no force.
  std::array<bool, 2> built_in{};

  [[nodiscard]] adhesive::Behaviour law() const { return adhesive::behaviour_of(strip->adhesive); }

  /// The nodes at which it has a force.
  [[nodiscard]] auto force_nodes() const {
    return std::views::iota(first + (built_in[0] ? 0 : 1), last + (built_in[1] ? 1 : 0));
  }

  /// The length over which a step in force spreads.
  [[nodiscard]] double decay_length() const;
};

/// All that stays the same while a beam is loaded. The case must outlive its use.
class Structure {
 public:
  /// Throws InputError.
  void build(const Case& given);

  /// Meshes the beam for `strips`, which need not be the case's and must outlive their use.
  void attach(std::span<const Strip> strips);

  const Case* input = nullptr;
  BeamSection section;
  Mesh mesh;
  std::vector<Bond> bonds;

 private:
  [[nodiscard]] double end_peak_ratio(const Bond& bond);

  std::vector<KeyPoint> key_points_;
  bonded::Solver end_solver_;
  bonded::Case end_case_;
  bonded::Result end_result_;
};

}  // namespace ductilis::strengthened
