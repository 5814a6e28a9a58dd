#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "strengthened/limit_states.hpp"

namespace ductilis::strengthened {

/// Loads a beam stage by stage, in steps that end on each event.
class LoadPath {
 public:
  struct Point {
    double load_factor = 0;
    double moment = 0;
    double curvature = 0;
    double strip_force = 0;
    double displacement = 0;  ///< The one on which the load factor does work.
  };
  /// Where an event that the beam survives first happened.
  struct EventPoint {
    std::size_t point = 0;
    double x = 0;
    double moment = 0;  ///< At `x`.
  };
  /// The least and the greatest force that a strip has had anywhere.
  struct ForceRange {
    Peak compression{0, 0};
    double tension = 0;
  };

  /// Up to the first failure, or to the load factor `until`. Throws SolveError.
  void run(const Structure& structure, double until, const std::atomic<bool>* interrupt);

  /// Back to the held loads, from where the run ended.
  void unload();

  [[nodiscard]] const Equilibrium& beam() const { return beam_; }
  [[nodiscard]] const LimitStates& limit_states() const { return limit_states_; }
  [[nodiscard]] double load_factor() const {
    return beam_.level()[index_of(bonded::Stage::scaled)];
  }
  [[nodiscard]] std::span<const double> deflections(std::size_t point) const;
  /// In the present state.
  [[nodiscard]] double moment_at(double x) const;

  std::vector<Point> points;
  std::vector<ForceRange> strip_forces;
  std::optional<std::size_t> held_point;  ///< The point under the held loads, if it is reached.
  std::optional<Mode> failure;            ///< At the last point of the run.
  double failure_x = 0;
  Utilisations utilisations;  ///< At the last point of the run.
  std::array<std::optional<EventPoint>, std::tuple_size_v<Utilisations>> events;
  double most_adhesive_utilisation = 0;

 private:
  /// A level that has been tried, and lies past an event.
  struct Bracket {
    double level = section::kInfinity;
    std::optional<Utilisations> utilisations;  ///< For one try at interpolating.
  };

  void advance(bonded::Stage stage, double to);
  /// Also tells whether the step should end on a failure.
  [[nodiscard]] double next_step(bonded::Stage stage, double most, bool& ends_on_failure);
  [[nodiscard]] double step_within(Bracket& bracket, double level, double step) const;
  /// Keeps a step. Records the events reached, and tells whether there were any.
  bool accept(bonded::Stage stage, const Level& level);
  void move_onto_limit(bonded::Stage stage, Level& level);
  void record();
  /// That on which the loads of a stage do work.
  [[nodiscard]] double displacement(bonded::Stage stage, const BeamState& state) const;

  const Structure* structure_ = nullptr;
  const std::atomic<bool>* interrupt_ = nullptr;
  double strain_step_ = 0;  ///< The share by which the next step may add to the greatest strain.
  Equilibrium beam_;
  LimitStates limit_states_;
  BeamState rate_;
  BeamState limit_rate_;
  BeamState trial_;
  std::vector<double> deflections_;
};

}  // namespace ductilis::strengthened
