#pragma once

#include <optional>
#include <vector>

#include "strengthened/mesh.hpp"

namespace ductilis::strengthened {

/// The unknowns, or a change in them.
struct BeamState {
  std::vector<Vec2> planes;     ///< Of each node.
  std::vector<Vec2> slips;      ///< Of each element's strips, bottom and top.
  std::vector<double> moments;  ///< At each support, and a zero.

  /// The step in slip across a node. Beyond the beam's ends there is none.
  [[nodiscard]] Vec2 slip_across(std::size_t node) const {
    return (node < slips.size() ? slips[node] : Vec2{}) - (node > 0 ? slips[node - 1] : Vec2{});
  }

  void zero(const Mesh& mesh);
  /// this = from + share * change
  void move(const BeamState& from, double share, const BeamState& change);
};

/// The linear equations of a Newton step.
///
/// Each node's plane is condensed out, which leaves a tridiagonal system in the slips. The support
/// moments follow from the slope being continuous over each support.
class Tangent {
 public:
  struct Node {
    Mat2 stiffness;  ///< Of the section without its strips.
    Vec2 strips;     ///< E A of the strip on each face, or zero.
    Vec2 levels;     ///< y of each.
    Vec2 residual;   ///< The forces on the whole section, less those that it resists.
  };
  struct Element {
    Vec2 stiffness;  ///< Of the adhesive on each face, by the slip; 1 where there is none.
    Vec2 residual;   ///< The rise in each strip's force, less what the adhesive passes on.
  };

  /// `only_face` is empty if both faces have strips.
  void resize(const Mesh& mesh, std::optional<int> only_face);

  /// Must follow a change in the stiffnesses.
  void factor();

  /// The change that takes away the residuals, and the gaps in slope that `state` has.
  void solve(const Mesh& mesh, const BeamState& state, BeamState& change);

  std::vector<Node> nodes;
  std::vector<Element> elements;

 private:
  struct OneFace {
    static constexpr bool kBoth = false;
    using Transfer = Vec2;
    using Spring = double;
  };
  struct BothFaces {
    static constexpr bool kBoth = true;
    using Transfer = Mat2;
    using Spring = Mat2;
  };
  template <class Faces>
  struct Factors {
    struct Condensed {
      Mat2 flexibility;
      typename Faces::Transfer transfer;  ///< The strips' forces from the forces on the section.
      typename Faces::Spring spring;      ///< Those from the step in slip across the node.
    };
    std::vector<Condensed> nodes;
    std::vector<typename Faces::Spring> pivots;  ///< Inverted.
  };

  template <class Faces>
  void factor(Factors<Faces>& factors) const;
  template <class Faces>
  void substitute(const Factors<Faces>& factors, BeamState& change) const;
  /// `change` comes with the residuals in place of planes and slips.
  void substitute(BeamState& change) const;

  std::optional<int> only_face_;
  Factors<OneFace> one_;
  Factors<BothFaces> both_;
  std::vector<double> inverse_lengths_;
  std::vector<BeamState> unit_responses_;
  std::vector<double> gaps_;
};

}  // namespace ductilis::strengthened
