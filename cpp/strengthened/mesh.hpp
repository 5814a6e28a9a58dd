#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "ductilis/strengthened.hpp"
#include "strengthened/vec2.hpp"

namespace ductilis::strengthened {

/// How much of the loads of each `bonded::Stage` acts.
using Level = std::array<double, 3>;

[[nodiscard]] constexpr std::size_t index_of(bonded::Stage stage) {
  return static_cast<std::size_t>(stage);
}

/// A place that needs a node, and the lengths of the elements beside it.
struct KeyPoint {
  double x = 0;
  double before = 0;  ///< The length of the element before it.
  double after = 0;
  bool is_peak = false;  ///< Of the moment, so that a hinge may form.
};

/// Sections along the beam, and the forces on them from statics.
///
/// Each node stands for the beam halfway to its neighbours. Where a force jumps there are two nodes
/// in one place. The unknown moments at supports add to the loads' own along straight lines.
class Mesh {
 public:
  struct Node {
    double x = 0;
    double tributary_length = 0;
    std::array<Vec2, 3> loads{};  ///< Compression and sagging moment, for each stage.
    /// It takes `share.a` of the moment at the support `support`, and `share.b` of the next one's.
    std::size_t support = 0;
    Vec2 share;
  };

  /// No element is longer than `longest`, nor than its span over the case's count of elements, but
  /// for those beside a point load or a support. A hinge there has all its rotation in one node,
  /// which therefore stands for `hinge_length` however fine the rest is.
  void build(const Case& input, std::span<const KeyPoint> key_points, double longest,
             double hinge_length);

  /// `moments` has one for each support, and one more that is zero.
  [[nodiscard]] Vec2 forces(std::size_t node, const Level& level,
                            std::span<const double> moments) const {
    const Node& at = nodes[node];
    return level[0] * at.loads[0] + level[1] * at.loads[1] + level[2] * at.loads[2] +
           Vec2{0, dot(at.share, {moments[at.support], moments[at.support + 1]})};
  }

  [[nodiscard]] double length(std::size_t element) const {
    return nodes[element + 1].x - nodes[element].x;
  }
  [[nodiscard]] std::size_t nearest(double x) const;
  /// The node of a hinge that x lies within.
  [[nodiscard]] std::optional<std::size_t> hinge_around(double x) const;
  /// Between the nodes' `values`.
  [[nodiscard]] double value_at(double x, std::span<const double> values) const;

  /// Integrates the planes' curvatures.
  void deflect(std::span<const Vec2> planes, std::span<double> deflections) const;

  std::vector<Node> nodes;
  std::vector<double> supports;
  /// The half-open range of the supports whose moments statics does not give.
  std::size_t first_redundant = 0;
  std::size_t end_redundant = 0;

 private:
  /// One side of a peak.
  struct Hinge {
    double peak;
    double edge;
  };

  void merge_key_points();
  void add_hinges(double hinge_length, double longest, double length);
  void find_tributary_lengths();
  void divide(const KeyPoint& from, const KeyPoint& to, double longest, double growth);
  void apply_loads(const Case& input);

  std::vector<KeyPoint> key_points_;
  std::vector<Hinge> hinges_;
  std::vector<double> sizes_;
  double tolerance_ = 0;
};

}  // namespace ductilis::strengthened
