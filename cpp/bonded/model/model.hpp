#pragma once

/// A case, cut at joints into regions of constant stiffness and load.
///
/// Each strip has two stress functions: its force N, and P = M_b + e_b N. Equilibrium gives every
/// other force from them, and they obey (docs/theory/bonded-beam.md)
///
///     a N'''' - (c gamma)' + (K U - F)_N = 0,    d P'''' + (K U - F)_P = 0,
///
/// where U lists N and P of each strip in the region. A top strip is described in its own mirrored
/// axes, so that the same equations hold on both faces.

#include <algorithm>
#include <array>
#include <type_traits>
#include <vector>

#include "ductilis/bonded.hpp"
#include "materials/adhesive/interface.hpp"
#include "materials/laminate.hpp"

namespace ductilis::bonded {

inline constexpr int kNone = -1;

/// A region has a slot for each of its strips: at most one a face.
inline constexpr int kSlots = 2;

/// Calls `work` with a number of slots as a constant, so that loops over them unroll.
template <class Work>
void with_slots(int slots, Work work) {
  if (slots == 1) {
    work(std::integral_constant<int, 1>{});
  } else if (slots == 0) {
    work(std::integral_constant<int, 0>{});
  } else {
    work(std::integral_constant<int, 2>{});
  }
}

/// The state at a section: four quantities of the whole section, then eight for each slot. Those
/// with even numbers keep their sign when x is reversed, and the others change it.
namespace state {
inline constexpr int kMoment = 0;
inline constexpr int kShearForce = 1;
inline constexpr int kDeflection = 2;
inline constexpr int kSlope = 3;
inline constexpr int kOfBeam = 4;

inline constexpr int kForce = 0;          ///< N
inline constexpr int kShear = 1;          ///< tau
inline constexpr int kShearGradient = 2;  ///< tau'
inline constexpr int kSlip = 3;           ///< s
inline constexpr int kCouple = 4;         ///< P
inline constexpr int kStripShear = 5;     ///< V_b
inline constexpr int kOpening = 6;        ///< w_b - w_t
inline constexpr int kOpeningSlope = 7;
inline constexpr int kOfStrip = 8;

inline constexpr int kMost = kOfBeam + kSlots * kOfStrip;

[[nodiscard]] constexpr int of(int slot, int quantity) {
  return kOfBeam + slot * kOfStrip + quantity;
}
}  // namespace state

using State = std::array<double, state::kMost>;

/// A strip and its adhesive.
struct Layer {
  double start = 0;
  double end = 0;
  double side = 1;  ///< +1 on the bottom face, -1 on the top.
  double width = 0;
  double beam_arm = 0;   ///< e_t: from the beam's centroid to the middle of the adhesive.
  double strip_arm = 0;  ///< e_b: from there to the middle of the strip.
  materials::StripCompliance compliance;

  adhesive::Behaviour law;
  Edge edge = Edge::square;
  double thickness = 0;  ///< c, of the adhesive.
  double modulus = 0;
  double shear_modulus = 0;

  double gradient_compliance = 0;  ///< a = c^3 / (12 Ea b)
  double peel_compliance = 0;      ///< d = c / (Ea b)

  /// Rough lengths over which the elastic adhesive's three kinds of disturbance decay.
  double edge_length = 0;
  double peel_length = 0;
  double transfer_length = 0;

  [[nodiscard]] double arm() const { return beam_arm + strip_arm; }

  /// About the shear stress that a unit mismatch in a quantity of the strip's state causes.
  [[nodiscard]] double scale(int quantity) const {
    switch (quantity) {
      case state::kForce:
        return 1 / (width * transfer_length);
      case state::kShear:
        return 1;
      case state::kShearGradient:
        return edge_length;
      case state::kSlip:
        return shear_modulus / thickness;
      case state::kCouple:
        return 1 / (width * (strip_arm * transfer_length + peel_length * peel_length));
      case state::kStripShear:
        return 1 / (width * (strip_arm + peel_length));
      case state::kOpening:
        return modulus / thickness;
      default:
        return modulus * peel_length / thickness;
    }
  }

  /// Only for an adhesive that can yield, as are the two that follow.
  [[nodiscard]] const adhesive::Plasticity& plasticity() const { return *law.plasticity; }
  [[nodiscard]] double yield_stress() const { return plasticity().yield_stress; }
  [[nodiscard]] double hardening_modulus() const { return plasticity().hardening_modulus; }
};

/// c[0] + c[1] x + c[2] x^2, with x from the start of a region.
using Parabola = std::array<double, 3>;

/// The same parabola, with its origin moved to x.
[[nodiscard]] inline Parabola shifted(const Parabola& c, double x) {
  return {c[0] + x * (c[1] + x * c[2]), c[1] + 2 * x * c[2], c[2]};
}

struct Region {
  double start = 0;
  double end = 0;
  double axial_compliance = 0;
  double bending_compliance = 0;
  int slots = 0;
  std::array<int, kSlots> layer{};
  std::array<std::array<double, 2 * kSlots>, 2 * kSlots> flexibility{};  ///< K

  /// What the beam had already taken when the strips were bonded, and the adhesive does not feel.
  Parabola strain_at_bonding{};
  Parabola curvature_at_bonding{};

  [[nodiscard]] double middle() const { return 0.5 * (start + end); }

  [[nodiscard]] int slot_of(int wanted) const {
    for (int slot = 0; slot < slots; ++slot) {
      if (layer[slot] == wanted) return slot;
    }
    return kNone;
  }
};

struct Joint {
  double x = 0;
  bool supported = false;
  bool clamped = false;
  int hinge = kNone;
};

/// Region i lies between joints i and i + 1.
struct Model {
  const Case* input = nullptr;
  double length = 0;
  std::vector<Joint> joints;
  std::vector<Region> regions;
  std::vector<Layer> layers;  ///< Empty before bonding.
  int first_support = 0;

  bool determinate = false;
  /// Whether the moment and deflection are solved together with the strips. If not, statics gives
  /// the one before, and integration the other afterward.
  bool coupled = false;

  /// Keeps a pointer to `source`, which must be valid.
  void build(const Case& source, bool bonded);

  [[nodiscard]] int slot_of(int region, int layer) const { return regions[region].slot_of(layer); }

  [[nodiscard]] bool has_yielding_adhesive() const {
    return std::ranges::any_of(layers, [](const Layer& layer) { return layer.law.can_yield(); });
  }

  [[nodiscard]] int nearest_joint(double x) const;

  /// The joint that x stands for, or x itself.
  [[nodiscard]] double snapped(double x) const;

  /// About the elastic rotation of a span under a hinge's moment: the scale of its plastic
  /// rotation.
  [[nodiscard]] double yield_rotation(int hinge) const {
    const Beam& beam = input->beam;
    return input->hinges[hinge].moment * length /
           (4 * beam.bending_stiffness * static_cast<double>(beam.spans.size()));
  }

  /// The moment in the concrete alone.
  [[nodiscard]] double beam_moment(const Region& region, const State& at) const;
};

}  // namespace ductilis::bonded
