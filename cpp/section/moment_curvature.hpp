#pragma once

#include <optional>
#include <span>
#include <vector>

#include "section/profile.hpp"

namespace ductilis::section {

/// A plane of strain in equilibrium with the axial force.
struct State : Plane {
  double moment = 0;
  double stiffness = 0;     ///< Of the moment by the curvature, at that force.
  double strain_slope = 0;  ///< Of the strain, likewise.

  [[nodiscard]] double strain_near(double other) const {
    return strain + strain_slope * (other - curvature);
  }
};

/// The moment-curvature relation of a profile under one axial force, for curvatures of zero or
/// more.
///
/// A simple profile's end is found directly, along its strain limits. Any other is followed from no
/// curvature in steps of its own, so nothing depends on which points a caller asks for. Where its
/// state turns unstable, it goes on from the next stable one.
class MomentCurvature {
 public:
  /// Finds the ultimate state and the peak. `range` must hold the force, and `profile` must outlive
  /// its use. `hint` is the ultimate curvature at a similar force, if one is known.
  void start(const Profile& profile, const AxialRange& range, double force, double hint = 0);

  [[nodiscard]] const State& ultimate() const { return ultimate_; }
  [[nodiscard]] const State& peak() const { return peak_; }
  [[nodiscard]] Limit limit() const { return limit_; }
  [[nodiscard]] bool peaks_at_cracking() const { return peaks_at_cracking_; }

  /// For a curvature up to the ultimate. `guess` is a strain, which only a simple profile heeds.
  /// Throws SolveError.
  [[nodiscard]] State at(double curvature, std::optional<double> guess = std::nullopt) const;

  /// The first state that reaches one of `bounds`.
  [[nodiscard]] std::optional<State> first_reaching(std::span<const Bound> bounds) const;

 private:
  /// Empty if the force cannot be carried, short of going far past a limit.
  [[nodiscard]] std::optional<State> find_equilibrium(double curvature, double guess,
                                                      double ceiling = kInfinity) const;
  /// The first state that carries the force on the way from `from` to the limits, however narrow
  /// the hump of the force that holds it.
  [[nodiscard]] std::optional<State> next_stable(Plane from) const;
  [[noreturn]] static void throw_no_equilibrium(double curvature);
  [[nodiscard]] State unbent() const;
  bool find_end_directly(double hint);

  // Following the curve; see curvature_stepping.cpp.
  void follow_curve();
  /// Adds a state to `steps_`, and says whether the curve goes on. `step` is the one to try.
  [[nodiscard]] bool take_step(double& step, double moment_range);
  void end_at_limit(const State& beyond);
  void end_at_moment(double floor);
  /// Adds the top of the curve between two neighbouring steps, if there is one, and returns it.
  std::optional<State> add_maximum(State from, State to);
  /// Searches the steps from `first` to `last` for maxima wherever they come near `level`, which
  /// may rise meanwhile. None is sought beside the curvature `known_maximum`.
  void refine_maxima(std::size_t first, std::size_t last, const double& level, double moment_range,
                     double known_maximum);
  /// The first state found below `floor` strictly between two states of one step.
  [[nodiscard]] std::optional<State> dip_below(double floor, const State& from, const State& to,
                                               double moment_range) const;
  void insert(const State& state);
  [[nodiscard]] State between_steps(double curvature) const;
  [[nodiscard]] double limit_excess(Plane plane) const;

  const Profile* profile_ = nullptr;
  AxialRange range_;
  double force_ = 0;
  std::vector<State> steps_;  ///< Empty if the end was found directly.
  State ultimate_;
  State peak_;
  Limit limit_ = Limit::concrete;
  bool peaks_at_cracking_ = false;
};

/// From the most compressed face. Empty with no curvature.
[[nodiscard]] inline std::optional<double> depth_of_neutral_axis(const Profile& profile,
                                                                 Plane plane) {
  if (plane.curvature == 0) return std::nullopt;
  return plane.at(profile.extent.high) / plane.curvature;
}

/// The named points of the curve. `sense` is -1 for a profile that compresses the bottom.
void describe_curve(const Profile& profile, const MomentCurvature& bending, double sense,
                    Curve& curve);

}  // namespace ductilis::section
