#pragma once

/// How support moments X and hinge rotations change with the load factor. With the influences of
/// the turning hinges as the columns of N, and their free moments as m,
///
///     (N' F^-1 N) rotation rates = N' X_elastic + m
///     X rates = X_elastic - F^-1 N rotation rates
///
/// That matrix is full, but all that lies left of a span reaches it through one support moment. So
/// its Cholesky factors take one sweep along the beam, as in a Kalman filter with covariance F^-1.
///
/// Hinges may depend on each other, as a pair in a symmetric beam does. The moments are unique even
/// so, and a slight stiffening of each hinge shares the rotation evenly.

#include <cstddef>
#include <span>
#include <vector>

#include "member/structure.hpp"

namespace ductilis::member {

class Rates {
 public:
  /// Leaves no hinge turning, and no values until the first choice.
  void start(const Structure& structure);

  /// Decides which of the locations at their capacity turn: each either turns forward at constant
  /// moment, or is locked under a moment that does not grow.
  void choose(std::span<const std::size_t> at_capacity, double factor,
              std::span<const double> moments);

  /// Moves the turning hinges to the peaks of this state.
  void follow(double factor, std::span<const double> moments);

  /// Of the support moments, and then of each location's rotation.
  [[nodiscard]] const std::vector<double>& values() const { return values_; }
  [[nodiscard]] bool turns(std::size_t location) const { return turns_[location] != 0; }

  /// The moment that a unit kink at a location takes from it.
  [[nodiscard]] double stiffness(std::size_t location) const;

 private:
  /// A turning hinge, in the beam where only those before it turn.
  struct Pivot {
    double compliance;  ///< The kink that takes a unit moment from it,
    double left;        ///< and the moments which that kink takes from the ends of its span.
    double right;
    double kink;  ///< Of the correction under way.
  };

  /// False if a hinge depends on those before it.
  bool factorise(double stiffening);
  void add_correction();
  void solve();
  void lock_reversing_hinges();

  const Structure* structure_ = nullptr;
  std::vector<std::size_t> turning_;   ///< The locations that turn, from left to right.
  std::vector<char> turns_;            ///< For each location, whether it is among those.
  std::vector<Influence> influences_;  ///< For each location.
  std::vector<double> values_;
  std::vector<double>
      feasible_rates_;         ///< Rotation rates, none of them negative, on the way to a choice.
  std::vector<Pivot> pivots_;  ///< For each turning hinge.
  std::vector<double> kinks_;  ///< For each support.
};

}  // namespace ductilis::member
