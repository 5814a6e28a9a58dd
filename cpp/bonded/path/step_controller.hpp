#pragma once

#include "numerics/shooting.hpp"

namespace ductilis::bonded {

/// Chooses the load steps from one level to the next, as shares of the way from 0 to 1. It solves
/// nothing: the caller tries `target()`, and says how that went.
///
/// The error of a step grows as its length squared, so the next length follows the square root of
/// the last error, as in an adaptive integrator of first order.
class StepController {
 public:
  struct Options {
    double first_step = 1;
    double tolerance = 0;   ///< The case's. The tighter it is, the more steps count as usual.
    double work_limit = 0;  ///< In the unit of `spend`.
    /// How far the load had already gone the same way, as a multiple of this way's length.
    double lead_in = 0;
  };

  explicit StepController(const Options& options);

  [[nodiscard]] bool finished() const { return continuation_.finished(); }
  [[nodiscard]] double reached() const { return continuation_.reached(); }
  [[nodiscard]] double target() const { return continuation_.target(); }
  [[nodiscard]] double step() const { return continuation_.step(); }

  /// Whether there have been too many failures, or too much work, to go on.
  [[nodiscard]] bool exhausted() const;

  /// Whether solves have failed often enough to distrust the last solution as a first guess.
  [[nodiscard]] bool wants_cold_start() const;

  /// Counts the work of a trial. That of one that was `solved` counts for less.
  void spend(double work, bool solved);

  /// For a trial in which something abrupt happened, such as a hinge forming. True if the step has
  /// been halved to close in on it, and false if it is short enough to keep.
  [[nodiscard]] bool close_in_on_event();

  /// For a trial that could not be solved. Gives the step another length.
  void fail();

  /// For a solved trial, with its error over what is allowed. True if the step is taken, and false
  /// if it has been shortened. A step that can be no shorter is taken whatever its error.
  [[nodiscard]] bool accept(double error);

 private:
  [[nodiscard]] double shortest_step() const;

  numerics::Continuation continuation_;
  double work_limit_;
  double lead_in_;
  double doublings_per_trial_;  ///< Of the shortest step.
  double doublings_by_trials_ = 0;
  double doublings_by_failures_ = 0;
  double work_ = 0;
  int failures_ = 0;
};

}  // namespace ductilis::bonded
