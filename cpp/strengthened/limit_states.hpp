#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "strengthened/equilibrium.hpp"

namespace ductilis::strengthened {

/// The greatest of some values along the beam, and its place. It is negative until there is one.
struct Peak {
  double value = -1;
  double x = 0;

  void update(double other, double at) {
    // Of equal values, such as those between two point loads, the first keeps the place.
    constexpr double kEqual = 1e-6;
    if (other > value + kEqual) x = at;
    value = std::max(value, other);
  }
};

/// How near each event is: 1 when it happens, and negative if it is not checked. The failure modes
/// come first, in the order of `Mode`, and then the events that a beam survives.
using Utilisations = std::array<Peak, 8>;
inline constexpr std::size_t kModes = 5;
inline constexpr std::size_t kCracking = 5;
inline constexpr std::size_t kSteelYield = 6;
inline constexpr std::size_t kAdhesiveYield = 7;

/// Finds how near a state of the beam is to each event.
class LimitStates {
 public:
  struct Limits {
    std::optional<double> debonding_strain;
    double rupture_strain = 0;
    double anchorage_length = 0;
    double bond_strength = 0;         ///< Of half the strip.
    double end_shear_force = 0;       ///< Zero if no bars are near the strip's face.
    bool is_wider_than_face = false;  ///< It is wider than its face.
  };

  /// `elastic` is the state of the uncracked beam under the loads that grow.
  void start(const Structure& structure, const BeamState& elastic);

  [[nodiscard]] Utilisations utilisations(const Equilibrium& beam, const BeamState& state,
                                          const Level& level) const;

  std::vector<Limits> limits;  ///< Of each strip.

 private:
  [[nodiscard]] double peak_to_end(const Bond& bond, const BeamState& elastic) const;
  void check_end(const Equilibrium& beam, std::size_t strip, int end, const BeamState& state,
                 const Level& level, Peak& utilisation) const;

  const Structure* structure_ = nullptr;
};

}  // namespace ductilis::strengthened
