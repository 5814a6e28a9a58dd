#pragma once

#include <optional>

#include "section/moment_curvature.hpp"

namespace ductilis::section {

/// The signed moments that a section carries along one line. Both may have the same sign.
struct MomentRange {
  double least = 0;
  double most = 0;
};

/// The peak moments of a section under one axial force, as the neutral axis turns.
class BiaxialCapacity {
 public:
  /// Where a line through the origin meets the contour.
  struct Crossings {
    std::optional<Biaxial> far;        ///< Empty unless it does so on the positive side.
    std::optional<MomentRange> range;  ///< Empty if it misses.
  };

  /// `range` must hold the force, and be that with the bars' areas multiplied by `bar_scale`.
  void start(const Model& model, const AxialRange& range, double force, double bar_scale = 1);

  void trace(std::size_t points, Contour& contour);

  /// Along the line of moments at `degrees`, or the one beside it with the moment `across`.
  [[nodiscard]] Crossings along(double degrees, double across = 0);

  /// With the neutral axis kept square to `degrees`, whatever moment that leaves across.
  [[nodiscard]] MomentRange held(double degrees);

  /// With the neutral axis turned until no moment is left across. Empty if there is no such state.
  [[nodiscard]] std::optional<MomentRange> free(double degrees);

 private:
  /// `turn` is the angle in a section squeezed to a square, which spreads the points evenly.
  [[nodiscard]] Biaxial at(double turn);

  const Model* model_ = nullptr;
  AxialRange range_;
  double force_ = 0;
  double bar_scale_ = 1;
  double aspect_ = 1;
  double hint_ = 0;
  Profile profile_;
  MomentCurvature bending_;
};

}  // namespace ductilis::section
