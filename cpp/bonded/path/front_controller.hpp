#pragma once

#include <optional>
#include <span>
#include <vector>

#include "bonded/system/plastic_state.hpp"

namespace ductilis::bonded {

/// An edge of a plastic zone, and how far it is from meeting its condition. In a list, the fronts
/// of a strip are together and in order of x.
struct FrontResidual {
  int layer = 0;
  int zone = 0;
  int outward = 0;   ///< +1 at a zone's end, -1 at its start.
  double value = 0;  ///< Positive where the front should move toward +x.
  /// Whether the elastic gap outside it may vanish: up to a fillet, or to a zone of the same sign.
  bool gap_can_close = false;
};

/// The next front of the same strip, toward +x or -x as `way` is 1 or -1.
[[nodiscard]] inline int next_front(std::span<const FrontResidual> fronts, int i, int way) {
  const int j = i + way;
  return j >= 0 && j < std::ssize(fronts) && fronts[j].layer == fronts[i].layer ? j : kNone;
}

/// Safeguards Newton's method on the places of the yield fronts. It solves nothing: it is given
/// residuals and proposed steps, and moves the zones of an active set.
///
/// Each front has a trust radius, which shrinks once the front has stepped across its root. Fronts
/// never pass each other, and zones merge or vanish where their fronts meet.
class FrontController {
 public:
  /// Forgets the steps taken so far. A `cautious` search starts with short steps, and closes an
  /// interval only once it has shrunk to nothing.
  void restart(bool cautious) {
    regions_.clear();
    cautious_ = cautious;
  }

  /// If the last step overshot by far, takes the fronts most of the way back, and returns true.
  [[nodiscard]] bool backtrack(std::span<const FrontResidual> fronts, ActiveSet& active_set);

  /// Records the present places and residuals, and sets each radius for the step from them.
  void update_radii(std::span<const Layer> layers, std::span<const FrontResidual> fronts,
                    const ActiveSet& active_set);

  [[nodiscard]] double radius(int front) const { return regions_[front].radius; }

  /// Whether the front's root is thought to lie between it and a place that it has been.
  [[nodiscard]] bool is_bracketed(int front) const { return regions_[front].bracket_life > 0; }

  /// Moves all fronts by the same share of their `steps`: up to where the first zone or gap would
  /// become too short. If that one is to close, it closes, and the search restarts.
  void take_steps(std::span<const Layer> layers, std::span<const FrontResidual> fronts,
                  std::span<const double> steps, ActiveSet& active_set);

  /// Puts each bracketed front, once, on the sharpest corner that earlier plastic strain has within
  /// its bracket. Corners below `tolerance` times the yield strain do not count.
  void try_earlier_fronts(std::span<const Layer> layers, std::span<const FrontResidual> fronts,
                          const PlasticState& plastic_state, double tolerance,
                          ActiveSet& active_set);

 private:
  struct TrustRegion {
    double radius = 0;
    double last_place = 0;
    double last_residual = 0;
    double bracket_end = 0;  ///< The nearest place known to lie across the root.
    int bracket_life = 0;    ///< For how many more steps that is relied on; other fronts move too.
    std::optional<double> tried_corner;
  };

  bool cautious_ = false;
  std::vector<TrustRegion> regions_;
};

}  // namespace ductilis::bonded
