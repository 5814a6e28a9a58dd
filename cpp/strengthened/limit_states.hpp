#pragma once

#include <array>
#include <optional>
#include <vector>

#include "strengthened/equilibrium.hpp"

namespace ductilis::strengthened {

/// How near an event is, and where: 1 when it happens, and negative if it is not watched.
struct Utilisation {
  double usage = -1;
  double x = 0;

  void offer(double other, double at) {
    // Of equal ones, such as those between two point loads, the first stays.
    if (other > usage + 1e-6) x = at;
    usage = std::max(usage, other);
  }
};

/// The failure modes in the order of `Mode`, and then the events that a beam lives through.
using Readings = std::array<Utilisation, 8>;
inline constexpr std::size_t kModes = 5;
inline constexpr std::size_t kCracking = 5;
inline constexpr std::size_t kSteelYield = 6;
inline constexpr std::size_t kAdhesiveYield = 7;

/// Reads a beam's nearness to each event from its shape.
class LimitStates {
 public:
  struct Limits {
    std::optional<double> debonding_strain;
    double rupture_strain = 0;
    double anchorage_length = 0;
    double bond_strength = 0;    ///< Of half the strip.
    double end_shear_force = 0;  ///< Zero if no bars are near the strip's face.
    bool overhangs = false;      ///< It is wider than its face.
  };

  /// `elastic` is the shape of the uncracked beam under the loads that grow.
  void start(const Structure& structure, const Shape& elastic);

  [[nodiscard]] Readings read(const Equilibrium& beam, const Shape& shape,
                              const Level& level) const;

  std::vector<Limits> limits;  ///< Of each strip.

 private:
  [[nodiscard]] double peak_to_end(const Bond& bond, const Shape& elastic) const;
  void read_end(const Equilibrium& beam, std::size_t strip, int end, const Shape& shape,
                const Level& level, Utilisation& reading) const;

  const Structure* structure_ = nullptr;
};

}  // namespace ductilis::strengthened
