#pragma once

#include <optional>

#include "bonded/path/load_path.hpp"

namespace ductilis::bonded {

/// Fills a step from the level that `path` has reached, and adds to `warnings` any kind of warning
/// that is not yet there for the same strip. Throws SolveError if a number is not finite.
void fill_result(const LoadPath& path, const Wanted& wanted, Step& step,
                 std::vector<Warning>& warnings);

/// The adhesive's peel stress, `depth` from the concrete.
[[nodiscard]] inline double peel(const Layer& layer, double opening, double shear_gradient,
                                 double depth) {
  return layer.modulus * opening / layer.thickness + shear_gradient * (layer.thickness / 2 - depth);
}

[[nodiscard]] inline double peel(const Layer& layer, const State& here, int slot, double depth) {
  return peel(layer, here[state::of(slot, state::kOpening)],
              here[state::of(slot, state::kShearGradient)], depth);
}

/// Reads a strip at x, from inside it at its ends.
struct StripState {
  const Segment* segment = nullptr;  ///< None where the strip is absent.
  int slot = 0;
  const State* state = nullptr;

  /// `beam` is the segment that holds x, and `beam_state` the state there, which must outlive
  /// this.
  StripState(const Model& model, const Segmentation& segmentation, int layer, double x,
             const Segment& beam, const State& beam_state);
  StripState(const StripState&) = delete;
  StripState& operator=(const StripState&) = delete;
  ~StripState() = default;

 private:
  std::optional<State> inside_;
};

}  // namespace ductilis::bonded
