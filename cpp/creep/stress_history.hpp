#pragma once

/// The step-by-step method. The concrete's stress is piecewise linear in time, and at each node
///
///     strain(t) = integral of (1 + phi(t, tau)) / Ec d stress(tau) + shrinkage(t),
///     Ac stress(t) + Ks strain(t) = force(t).
///
/// Steps grow geometrically from casting, from the start of drying and from each load. An age that
/// is asked for is one more step from the node before it, and is not kept, so no result depends on
/// the other ages or on later loads.

#include <atomic>
#include <span>
#include <vector>

#include "creep/condensed_history.hpp"
#include "creep/strengths.hpp"

namespace ductilis::creep {

struct Column {
  en1992::CreepLaw phi;
  en1992::ShrinkageLaw shrinkage;
  double concrete_modulus;
  double concrete_area;    ///< Ac
  double steel_stiffness;  ///< Ks
  double drying_start;
};

class StressHistory {
 public:
  /// `loads` are in order of age. `column` must outlive the calls of `strain_at`.
  void start(const Column& column, std::span<const Load> loads);

  /// Ages must not fall from call to call. Throws SolveError if interrupted.
  [[nodiscard]] double strain_at(double age, const std::atomic<bool>* interrupt);

 private:
  struct Step {
    double stress_change;
    double strain;
  };

  [[nodiscard]] Step step_to(double age, double force) const;
  void advance_to(double age, double force);

  const Column* column_ = nullptr;
  std::vector<Load> events_;  ///< The loads, and the start of drying as one of no force.
  std::size_t next_event_ = 0;
  double origin_ = 0;   ///< The age of the last event.
  double elapsed_ = 0;  ///< From there to the next node.
  double age_ = 0;
  double force_ = 0;
  double stress_ = 0;
  CondensedHistory condensed_;  ///< Each step adds two Gauss points.
};

}  // namespace ductilis::creep
