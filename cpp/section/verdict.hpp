#pragma once

/// Whether a section carries a load, by EN 1992-1-1:2004, 6.1.
///
/// Other analyses that give a verdict call `Model::assume_debonding` and `warn_of_level_axis`.

#include <optional>
#include <vector>

#include "section/biaxial.hpp"

namespace ductilis::section {

/// A load's moment, in whichever way the case gives it.
struct Demand {
  std::optional<double> moment;     ///< Signed if it is about x.
  std::optional<double> direction;  ///< Empty if it is about x.

  [[nodiscard]] static Demand of(const Load& load);
  [[nodiscard]] double about_x() const;
  [[nodiscard]] double about_y() const;
};

/// What the solve of a load has found already, and the verdict need not find again.
struct KnownMoments {
  std::optional<MomentRange> level;  ///< With the neutral axis parallel to x.
  std::optional<BiaxialCapacity::Crossings> along_direction;
};

struct LoadToCheck {
  const Load& load;
  std::size_t index = 0;
  bool held_sideways = false;
  KnownMoments known;
};

/// Sets `adequate` and `utilisation`, and adds to `checks` unless that is null.
void give_verdict(const Model& model, const AxialRange& range, const LoadToCheck& given,
                  BiaxialCapacity& biaxial, LoadResult& result, std::vector<Check>* checks);

}  // namespace ductilis::section
