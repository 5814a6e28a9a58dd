#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "bonded/segment/segment.hpp"
#include "numerics/piecewise.hpp"

namespace ductilis::bonded {

/// A length of adhesive in plastic flow. An edge that is not an end of the strip is a front.
struct Zone {
  double start = 0;
  double end = 0;
  int direction = 0;
};

/// The shear of a cubic adhesive at the nodes of a segment.
struct NodalShear {
  double start = 0;
  double end = 0;
  std::array<double, kNodes> values{};
};

/// Which branch of its law every part of the beam is on. A solve starts from a guess at this, and
/// corrects it.
struct ActiveSet {
  struct Adhesive {
    std::vector<Zone> zones;
    /// For a cubic law: where segments meet, and the latest shear. Without them it acts as linear.
    std::vector<double> mesh;
    std::vector<NodalShear> shear;
  };
  std::vector<Adhesive> adhesives;
  std::vector<int> hinges;  ///< The direction in which each rotates, or zero.

  void clear_meshes() {
    for (Adhesive& adhesive : adhesives) adhesive.mesh.clear();
  }

  void clear() {
    for (Adhesive& adhesive : adhesives) adhesive.zones.clear();
    clear_meshes();
    std::ranges::fill(hinges, 0);
  }

  [[nodiscard]] bool flowing() const {
    return std::ranges::any_of(hinges, [](int direction) { return direction != 0; }) ||
           std::ranges::any_of(adhesives, [](const Adhesive& one) { return !one.zones.empty(); });
  }
};

/// The plastic strains and rotations that the loads so far have left.
struct PlasticState {
  struct Adhesive {
    numerics::Piecewise plastic_strain;
    double dissipated_energy = 0;
  };
  struct Hinge {
    double rotation = 0;
    double rotation_at_bonding = 0;
    double dissipated_energy = 0;
  };
  std::vector<Adhesive> adhesives;
  std::vector<Hinge> hinges;
};

}  // namespace ductilis::bonded
