#pragma once

/// The start of most histories, in which hinges form only at supports and none locks again. Each
/// parts the beam, so an event changes nothing beyond the nearest hinge on either side.

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "member/structure.hpp"

namespace ductilis::member {

class SupportHinges {
 public:
  /// Goes from the elastic beam to its last event of that kind, and gives the load factor there.
  /// Fills the support moments and then the rotations into `state`, and notes the locations that
  /// form.
  [[nodiscard]] double run(const Structure& structure, std::span<double> state,
                           std::span<std::optional<Formation>> formed);

 private:
  /// As a function of the load factor.
  struct Line {
    double base = 0;
    double rate = 0;

    [[nodiscard]] double at(double factor) const { return base + factor * rate; }
    /// From `factor` on.
    void change_rate(double factor, double change) {
      base -= factor * change;
      rate += change;
    }
  };
  struct Joint {
    Line moment;
    Line rotation;
    bool is_free = false;
    double carry_over = 0;  ///< From its neighbour on the side of the newest hinge.
  };

  /// The factor at which a location reaches its capacity at the present rates, or that of collapse.
  [[nodiscard]] double yield_factor(const HingeLocation& location);
  /// Passes on a change in the rate of a hinge's moment, and gives the last support that it
  /// reaches. `direction` is 1 or -1.
  std::size_t distribute(std::size_t hinge, int direction, double change, double factor);

  const Structure* structure_ = nullptr;
  std::vector<Joint> joints_;          ///< For each support.
  std::vector<double> yield_factors_;  ///< For each location.
  std::vector<double> moments_;
};

}  // namespace ductilis::member
