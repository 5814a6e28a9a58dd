#pragma once

/// A length of one region over which each adhesive follows one straight line,
///
///     gamma = tau / modulus + offset + strain(x),
///
/// or is ideally plastic. The polynomial `strain` holds plastic strain from earlier loads, or what
/// a cubic law adds to the line. The equations then have an exact solution: modes that decay from
/// each end, plus a polynomial.

#include <algorithm>
#include <array>
#include <cmath>

#include "bonded/model/loading.hpp"
#include "bonded/segment/modes.hpp"
#include "numerics/exponential_sum.hpp"
#include "simd/lanes.hpp"

namespace ductilis::bonded {

/// A cubic law is met at this many points of a segment.
inline constexpr int kNodes = 8;

struct Bond {
  int direction = 0;  ///< Of plastic flow; zero while elastic.
  int zone = kNone;
  double modulus = 0;
  double offset = 0;
  numerics::Polynomial strain;
  bool collocated = false;                ///< Whether `strain` is unknown, for a cubic law.
  std::array<double, kNodes> stresses{};  ///< At the nodes, if so.

  [[nodiscard]] bool ideally_plastic() const { return modulus == 0; }

  [[nodiscard]] double largest_stress() const {
    double largest = 0;
    for (const double stress : stresses) largest = std::max(largest, std::abs(stress));
    return largest;
  }
};

/// Values at a segment's middle that no mode can change.
struct Constants {
  std::array<double, state::kOfBeam> beam{};
  std::array<double, kSlots> force{};  ///< Where the adhesive is ideally plastic.
  std::array<double, kSlots> slip{};
};

/// For each quantity of the state, a quartic in the distance from the segment's middle.
using Quartic = std::array<double, 5>;
using PolynomialPart = std::array<Quartic, state::kMost>;

[[nodiscard]] inline double evaluate(const Quartic& c, double u) {
  return c[0] + u * (c[1] + u * (c[2] + u * (c[3] + u * c[4])));
}

struct Segment {
  int region = 0;
  int slots = 0;
  double start = 0;
  double end = 0;
  std::array<Bond, kSlots> bonds;
  const Modes* modes = nullptr;
  std::array<Complex, kMostModes> across;  ///< How far each mode decays over the segment.

  std::array<Complex, kMostModes> left;  ///< Amplitudes of the modes that decay from the start.
  std::array<Complex, kMostModes> right;
  PolynomialPart polynomial_part{};

  [[nodiscard]] double half() const { return 0.5 * (end - start); }
  [[nodiscard]] int quantities() const { return state::of(slots, 0); }
  [[nodiscard]] bool strained() const { return bonds[0].strain.size + bonds[1].strain.size > 0; }

  /// The part of the solution that follows the loads and the constants. Without `loads`, the part
  /// that follows the constants alone.
  void find_polynomial_part(const Model& model, const RegionLoads* loads,
                            const Constants& constants, PolynomialPart& found) const;

  [[nodiscard]] simd::Pair polynomial_part_at_ends(int quantity) const {
    const Quartic& c = polynomial_part[quantity];
    const simd::Pair u = simd::Pair{-1, 1} * half();
    return c[0] + u * (c[1] + u * (c[2] + u * (c[3] + u * c[4])));
  }

  /// Adds the response to the bonds' `strain`, at -1 <= t <= 1.
  void add_strain_response(double t, State& sum) const;
  void add_strain_response_at_ends(std::array<State, 2>& sums) const;

  [[nodiscard]] State at(double x) const;

  /// One quantity at the start and at the end.
  [[nodiscard]] std::array<double, 2> at_ends(int quantity) const;

  struct Displacement {
    double deflection;
    double slope;
  };
  [[nodiscard]] std::array<Displacement, 2> beam_ends() const;

  [[nodiscard]] numerics::ExponentialSum profile(int quantity) const;

  /// The plastic strain of a slot that is yielding.
  [[nodiscard]] numerics::ExponentialSum plastic_strain(const Layer& layer, int slot) const;

  [[nodiscard]] double shear_strain(const Layer& layer, int slot, double x,
                                    const State& here) const;

 private:
  template <int Slots>
  void find_polynomial_part_for(const Model& model, const RegionLoads* loads,
                                const Constants& constants, PolynomialPart& found) const;
};

/// Above this |rate * half|, Y'' - mu Y = g is solved by a polynomial of g's degree. Below it that
/// polynomial would be huge, so Y is the Taylor series that starts from rest at the middle.
inline constexpr double kLongSegment = 2;

/// How many pairs of powers that series needs beyond those of g, for a given |rate * half|^2.
[[nodiscard]] constexpr int taylor_pairs(double squared_decay) {
  constexpr double kVeryShort = 0.01;
  constexpr double kShort = 0.5;
  return squared_decay < kVeryShort ? 3 : squared_decay < kShort ? 6 : 9;
}

}  // namespace ductilis::bonded
