#pragma once

#include <array>
#include <span>

#include "bonded/segment/segment.hpp"
#include "simd/lanes.hpp"

namespace ductilis::bonded {

/// Lobatto's points: with both ends among them, the strain is continuous between segments.
inline constexpr numerics::Interpolation<kNodes> kLobatto({-1, -0.8717401485096066,
                                                           -0.5917001814331423, -0.2092992179024789,
                                                           0.2092992179024789, 0.5917001814331423,
                                                           0.8717401485096066, 1});

/// The order of a segment's unknowns: the nodes of each cubic slot, the amplitudes of its modes,
/// force and slip for each ideally plastic slot, and the four quantities of a coupled beam.
struct Unknowns {
  static constexpr int kMost = 2 * kMostModes + state::kOfBeam + kSlots * kNodes;

  int nodes = 0;
  int first_constant = 0;
  int count = 0;

  Unknowns() = default;
  Unknowns(const Model& model, const Segment& segment);
};

/// The states at a segment's ends, and the shear at its nodes, as linear functions of its unknowns.
/// The unknown of a node is the bond's `strain` there.
class Propagator {
 public:
  /// A coefficient for each unknown, and after the last of them the constant term.
  using Row = std::array<double, simd::padded(Unknowns::kMost + 1)>;

  void build(const Model& model, const RegionLoads& loads, const Segment& segment);

  [[nodiscard]] const Unknowns& unknowns() const { return unknowns_; }
  [[nodiscard]] const Row& at_start(int quantity) const { return ends_[0][quantity]; }
  [[nodiscard]] const Row& at_end(int quantity) const { return ends_[1][quantity]; }
  [[nodiscard]] const Row& shear(int slot, int node) const { return nodes_[slot][node]; }

 private:
  void add_modes(const Segment& segment);
  void add_modes_at_nodes(const Segment& segment, int slot);
  void add_polynomial_part(const Segment& segment, const PolynomialPart& polynomial_part,
                           int column);
  void add_known_strain(const Segment& segment);
  void add_unknown_strain(const Segment& segment, int slot, int first_column);

  Unknowns unknowns_;
  int first_quantity_ = 0;
  alignas(sizeof(simd::Lanes)) std::array<std::array<Row, state::kMost>, 2> ends_{};
  std::array<std::array<Row, kNodes>, kSlots> nodes_{};
  PolynomialPart scratch_{};
};

/// Gives a segment the solution that its unknowns describe.
void adopt(const Model& model, const RegionLoads& loads, std::span<const double> unknowns,
           Segment& segment);

}  // namespace ductilis::bonded
